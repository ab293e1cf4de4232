package org.coilsmith.assemblies;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.support.RunView;

/** Solves one member in its place, decoupled from some others. */
final class MemberSolver {
  /**
   * In conductor heights: where links fork and cross they rise less. Anything higher is a lead or a
   * flight.
   */
  private static final double USUAL_RISE = 3.6;

  /** A sheet is solved far more quickly than its wires are corrected and joined. */
  private static final Map<String, String> SHEET_ONLY =
      Map.of("solver.judge", "sheet", "winding.join", "false", "export.formats", "[]");

  private final MemberPlan plan;
  private final Settings root;
  private final Pairs pairs;
  private final Scratch scratch;
  private final Engine engine;
  private final Progress progress;

  /**
   * A run whose inputs name the neighbours' files as they stand anywhere, and not in the scratch
   * folder.
   */
  private record Portable(Run base, Map<String, String> inputs) implements RunView {}

  MemberSolver(
      MemberPlan plan,
      Settings root,
      Pairs pairs,
      Scratch scratch,
      Engine engine,
      Progress progress) {
    this.plan = plan;
    this.root = root;
    this.pairs = pairs;
    this.scratch = scratch;
    this.engine = engine;
    this.progress = new MemberProgress(plan.name(), progress);
  }

  /** The members that a run of this one was decoupled from. */
  List<String> heldBy(Run run) {
    return IntStream.iterate(plan.design().constraints().size() + 1, k -> k + 1)
        .mapToObj(k -> run.inputs().getOrDefault(keyOf(k, CouplingConstraint.WITH), ""))
        .takeWhile(name -> !name.isEmpty())
        .toList();
  }

  /**
   * Which placing a run is of, under the present design and limit; -1 if none.
   *
   * @param placings the overrides that place it, for each position of its leads
   */
  int placingOf(Run run, List<Map<String, String>> placings) {
    Map<String, String> own = new HashMap<>(run.inputs());
    for (int k = 1; k <= heldBy(run).size(); k++) {
      int number = plan.design().constraints().size() + k;
      if (!plan.table().get(AssemblyKeys.DECOUPLE)
          || !limit().equals(own.get(keyOf(number, CouplingConstraint.MAX)))) {
        return -1;
      }
      own.keySet().removeIf(key -> key.startsWith("constraint." + number + "."));
    }
    return placings.stream()
        .map(placing -> Designs.inputs(plan.with(placing)))
        .toList()
        .indexOf(own);
  }

  Run solve(Map<String, String> placing, List<Member> held) {
    return solve(design(placing, held));
  }

  /**
   * The factor by which decoupling raises the sheet's energy or power; infinite if it cannot be
   * met.
   */
  double price(Run present, Map<String, String> placing, List<Member> held) {
    Map<String, String> quick = new LinkedHashMap<>(placing);
    quick.putAll(new TreeMap<>(SHEET_ONLY));
    Run trial = solve(design(quick, held));
    return !trial.met()
        ? Double.POSITIVE_INFINITY
        : Stream.of("sheet.energy_J", "sheet.power_W")
            .filter(key -> trial.figure(key).isPresent() && present.figure(key).isPresent())
            .mapToDouble(key -> trial.value(key) / present.value(key))
            .max()
            .orElse(1);
  }

  /** Whether a point of a run's wire is beyond the edge of its surface, or above the crossovers. */
  static boolean isInTheAir(Vec3 point, Run run) {
    double size = run.driven().winding().wire().height();
    return run.sheet()
        .map(
            sheet -> {
              SurfaceLocator.Hit hit = sheet.mesh().locator().nearest(point);
              return hit.distance() > USUAL_RISE * size
                  || point.minus(hit.point()).cross(sheet.mesh().normal(hit.face())).norm() > size;
            })
        .orElse(false);
  }

  private Run solve(Design design) {
    Map<String, String> inputs = new LinkedHashMap<>(Designs.inputs(design));
    inputs.replaceAll((key, value) -> scratch.portable(value));
    return new Portable(
        plan.blaming(() -> engine.solve(design, progress)), Collections.unmodifiableMap(inputs));
  }

  private Design design(Map<String, String> placing, List<Member> held) {
    Map<String, String> more = new LinkedHashMap<>(placing);
    int number = plan.design().constraints().size();
    for (Member other : held) {
      number++;
      more.put("constraint." + number + ".kind", TomlLiterals.quote("coupling"));
      more.put(keyOf(number, CouplingConstraint.WITH), TomlLiterals.quote(other.name()));
      more.put(
          keyOf(number, CouplingConstraint.FILE),
          TomlLiterals.quote(scratch.wiresOf(other).toString()));
      more.put(keyOf(number, CouplingConstraint.MAX), TomlLiterals.quote(limit()));
      more.put(
          keyOf(number, CouplingConstraint.INDUCTANCE),
          TomlLiterals.quote(Units.number(1e6 * pairs.self(other.run()), 8) + " uH"));
    }
    return plan.with(more);
  }

  private String limit() {
    return Units.number(100 * root.find(AssemblyKeys.MAX_COUPLING).orElse(0.0), 9) + " %";
  }

  private static String keyOf(int constraint, Parameter<?> key) {
    return "constraint." + constraint + "." + key.key();
  }

  private record MemberProgress(String member, Progress whole) implements Progress {
    @Override
    public void stage(String name) {
      whole.stage(member + ": " + name);
    }

    @Override
    public void fraction(double done) {
      whole.fraction(done);
    }

    @Override
    public void log(String line) {
      whole.log(member + ": " + line);
    }

    @Override
    public boolean isCancelled() {
      return whole.isCancelled();
    }
  }
}
