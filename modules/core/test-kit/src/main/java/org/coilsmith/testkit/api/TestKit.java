package org.coilsmith.testkit.api;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.SmoothFunction;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Constraint;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.Objective;
import org.coilsmith.spi.Plugins;
import org.coilsmith.spi.Solver;

/**
 * Tries extensions on a small design. Each check covers the extension's declaration and its answer
 * to being cancelled, and returns its result for further assertions. Values are given as a design
 * file holds them: {@code Map.of("length", "400 mm")}.
 */
public final class TestKit {
  private static final String CYLINDER =
      """
      surface = [{ shape = "cylinder", diameter = "400 mm", length = "800 mm", element-size = "80 mm" }]
      target = [{ region = { shape = "sphere", diameter = "160 mm" }, field = "x", strength = "10 mT/m", tolerance = "5 %" }]
      objective = [{ kind = "power" }]
      winding = { contours = 8, wire-diameter = "2 mm" }
      solver = { judge = "sheet" }
      """;

  /** Solvers meet a tolerance only to within their own accuracy. */
  private static final double SLACK = 1e-4;

  private final Design design;
  private final Engine engine = new Engine();
  private final Lazy<Outcome> outcome = Lazy.of(this::solve);

  private TestKit(Design design) {
    this.design = design;
  }

  /** On an X gradient of least power, on a coarse cylinder 0.4 m across and 0.8 m long. */
  public static TestKit onCylinder() {
    return on(Designs.parse(CYLINDER));
  }

  /** On any design. Keep it coarse: it is solved several times. */
  public static TestKit on(Design design) {
    return new TestKit(design);
  }

  /** The design as its own solver solves it. */
  public Outcome outcome() {
    return outcome.get();
  }

  /** For any extension: it is registered, is admitted, and describes itself and its keys. */
  public static <E extends Extension> void checkDeclaration(Class<E> point, E extension) {
    String id = extension.id();
    require(
        Extensions.find(point, id)
            .filter(found -> Plugins.of(found).equals(Plugins.of(extension)))
            .isPresent(),
        "\""
            + id
            + "\" is not installed; annotate it with @ServiceProvider(service = "
            + point.getSimpleName()
            + ".class). "
            + String.join(" ", Plugins.faults()));
    require(!extension.description().isBlank(), "\"" + id + "\" has no description");
    Set<String> keys = new HashSet<>();
    for (Parameter<?> parameter : extension.parameters()) {
      require(
          parameter.key().matches("[a-z0-9]+(-[a-z0-9]+)*"),
          "the key \"" + parameter + "\" is not lower case with dashes");
      require(keys.add(parameter.key()), "the key \"" + parameter + "\" is declared twice");
      require(!parameter.help().isBlank(), "the key \"" + parameter + "\" has no help");
    }
  }

  /** Also {@link #checkMesh}. */
  public Mesh checkGeometry(Geometry geometry, Map<String, ?> values) {
    checkDeclaration(Geometry.class, geometry);
    Settings settings = Settings.of(geometry.parameters(), values);
    Mesh mesh = checkCancellation(job -> geometry.build(settings, job));
    checkMesh(mesh);
    return mesh;
  }

  /**
   * The cost is positive, carries its weight, and has a true gradient or a positive definite form.
   */
  public Cost checkObjective(Objective objective, Map<String, ?> values) {
    checkDeclaration(Objective.class, objective);
    Map<String, Object> written = new HashMap<>(values);
    written.putIfAbsent(Objective.WEIGHT.key(), 3);
    Settings settings =
        Settings.of(
            Stream.concat(objective.parameters().stream(), Stream.of(Objective.WEIGHT)).toList(),
            written);
    CurrentBasis basis = outcome().problem().basis();
    Cost cost = checkCancellation(job -> objective.cost(basis, settings, job));
    require(
        cost.weight() == settings.get(Objective.WEIGHT),
        "the cost does not carry settings.get(WEIGHT)");
    Terms.check(cost, outcome().solution().x());
    return cost;
  }

  /** Each term has the basis's size, and a true gradient or a positive definite form. */
  public List<Term> checkConstraint(Constraint constraint, Map<String, ?> values) {
    checkDeclaration(Constraint.class, constraint);
    Settings settings = Settings.of(constraint.parameters(), values);
    Problem problem = outcome().problem();
    List<Term> terms = checkCancellation(job -> constraint.terms(problem, settings, job));
    terms.forEach(term -> Terms.check(term, outcome().solution().x()));
    return terms;
  }

  /**
   * It meets the design or reports a missed check, objects to a term it cannot know, and can be
   * cancelled.
   */
  public Solution checkSolver(Solver solver, Map<String, ?> values) {
    checkDeclaration(Solver.class, solver);
    Settings settings = Settings.of(solver.parameters(), values);
    Problem problem = outcome().problem();
    Job job = engine.job(design, Progress.NONE);
    solver
        .objection(problem, settings, job)
        .ifPresent(objection -> require(false, "it objects to the kit's design: " + objection));
    List<Term> more = new ArrayList<>(problem.terms());
    more.add(() -> "term of another plug-in");
    require(
        solver.objection(problem.withTerms(more), settings, job).isPresent(),
        "it does not object to a kind of term that it cannot know");
    checkAsks(trial -> solver.solve(problem, settings, trial));
    Solution solution = solver.solve(problem, settings, job);
    require(
        solution.x().length == problem.basis().size()
            && Double.isFinite(Vectors.norm(solution.x())),
        "its solution is not one finite number for each unknown");
    double worst = problem.judge().assessSheet(solution.x()).worst();
    boolean admitted =
        job.findings().stream().anyMatch(finding -> finding instanceof Check check && !check.met());
    require(
        worst <= 1 + SLACK || admitted,
        "its error is " + worst + " times the tolerance, and it reports no missed Check");
    return solution;
  }

  /**
   * It writes into the folder, and the same bytes in a locale that has a decimal comma. Returns the
   * files.
   */
  public List<Path> checkExporter(Exporter exporter, Map<String, ?> values, Path folder)
      throws IOException {
    checkDeclaration(Exporter.class, exporter);
    List<Configured<Exporter>> chosen =
        List.of(new Configured<>(exporter, Settings.of(exporter.parameters(), values)));
    Run run = engine.solve(design, Progress.NONE);
    checkCancellation(job -> Runs.export(run, chosen, folder, job.progress()));
    Map<Path, ByteBuffer> written = contents(folder);
    require(!written.isEmpty(), "it writes no file");
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Runs.export(run, chosen, folder, Progress.NONE);
    } finally {
      Locale.setDefault(usual);
    }
    require(
        contents(folder).equals(written),
        "its files depend on the locale or the time; format with Locale.ROOT");
    return List.copyOf(written.keySet());
  }

  /**
   * Runs any work whole, and then cancelled at the first, middle and last time that it asks. It
   * must then throw {@link java.util.concurrent.CancellationException}, and never use two seconds
   * of CPU without asking.
   */
  public <T> T checkCancellation(Function<Job, T> work) {
    return Cancelling.check(design, work).result();
  }

  /** The gradient agrees with central differences, along seeded random directions at x. */
  public static void checkGradient(SmoothFunction function, double[] x) {
    Terms.checkGradient("the function", function, x);
  }

  /**
   * The mesh is finite, oriented, manifold and welded, with no unused vertex and no face of zero
   * area.
   */
  public static void checkMesh(Mesh mesh) {
    Meshes.check(mesh);
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }

  private void checkAsks(Function<Job, Solution> solve) {
    require(
        Cancelling.check(design, solve).asked() > 0,
        "it never calls job.progress().checkCancelled()");
  }

  private Outcome solve() {
    Job job = engine.job(design, Progress.NONE);
    CurrentModel model =
        Extensions.all(CurrentKind.class).stream()
            .flatMap(kind -> kind.model(job).stream())
            .findFirst()
            .orElseThrow(() -> new AssertionError("the design has nowhere for current to flow"));
    return job.attempt(design, model).outcome();
  }

  private static Map<Path, ByteBuffer> contents(Path folder) throws IOException {
    Map<Path, ByteBuffer> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        // The folder's list of its files is not the exporter's.
        if (!file.endsWith(".coilsmith-files")) {
          contents.put(file, ByteBuffer.wrap(Files.readAllBytes(file)));
        }
      }
    }
    return contents;
  }
}
