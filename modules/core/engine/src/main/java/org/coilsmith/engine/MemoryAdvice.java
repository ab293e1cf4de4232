package org.coilsmith.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.io.InputException;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.numerics.api.TooLargeException;

/** Says what made a design too large for the heap, the mesh or the points, and what would fit. */
final class MemoryAdvice {
  private static final Parameter<Double> SIZE = Parameter.length("element-size", "A side.");

  /** No design is asked to make do with fewer points than this. */
  private static final int FEW_POINTS = 1000;

  /** In bytes: the program itself, and the wires. */
  private static final double BASE = 40e6;

  private static final double PER_VERTEX = 12e3;
  private static final double PER_POINT = 1e3;

  /** For each entry of the field matrix, of which solvers hold several copies. */
  private static final double PER_ENTRY = 8 * 8;

  /** For each entry of an inductance matrix that is kept whole, as it is up to 5,000 unknowns. */
  private static final double PER_COUPLING = 8 * 3;

  private static final double LARGEST_WHOLE = 5000;

  /** The area and the vertices of the surfaces. */
  private record Extent(double area, double vertices) {}

  private final RunningJob job;
  private final Design design;
  private final double heap = 0.8 * Runtime.getRuntime().maxMemory();

  MemoryAdvice(RunningJob job) {
    this.job = job;
    this.design = job.design();
  }

  /** For a {@link TooLargeException} or an {@link OutOfMemoryError}. */
  InputException refusal(Throwable failure) {
    String reason =
        failure instanceof TooLargeException ? failure.getMessage() : "it ran out of memory";
    String tooLarge = "the design is too large: " + reason + ". ";
    Optional<Extent> extent = design.surfaces().isEmpty() ? Optional.empty() : extent();
    Optional<List<Target>> targets = targets();
    if (extent.isEmpty() || targets.isEmpty()) {
      return design
          .root()
          .error(tooLarge + "Use fewer " + (targets.isEmpty() ? "points" : "elements or points"));
    }
    double vertices = extent.get().vertices();
    int points = targets.get().stream().mapToInt(target -> target.points().size()).sum();
    // If the estimate fits, then something that it leaves out did not, such as iron or plug-ins.
    double excess = failure instanceof TooLargeException known ? known.excess() : 1;
    double budget = bytes(vertices, points) > heap ? heap : bytes(vertices, points) / (2 * excess);
    int few = Math.min(points, FEW_POINTS);
    if (bytes(vertices, few) <= budget) {
      Target largest =
          targets.get().stream()
              .max(Comparator.comparingInt(target -> target.points().size()))
              .orElseThrow();
      return new InputException(
          Setup.placeOf(design, largest),
          "with "
              + points
              + " points "
              + tooLarge
              + "Use at most "
              + rounded(greatest(points, m -> bytes(vertices, m) <= budget), RoundingMode.DOWN)
              + " points in all regions together");
    }
    double most = greatest(vertices, n -> bytes(n, few) <= budget);
    String remedy =
        most < 100
            ? "Raise -Xmx in COILSMITH_JAVA_OPTIONS"
            // Equilateral triangles have the most vertices for their size.
            : "Set element-size = \""
                + rounded(1e3 * Math.sqrt(1.25 * extent.get().area() / most), RoundingMode.UP)
                + " mm\" or more"
                + (design.surfaces().size() > 1 ? " on every surface" : "")
                + (bytes(most, points) > 1.1 * budget
                    ? ", and use at most " + few + " points in all regions together"
                    : "")
                + (usesEnergy() ? "; the power objective needs far less memory than energy" : "");
    return design
        .surfaces()
        .get(0)
        .settings()
        .error(
            "with about "
                + rounded(vertices, RoundingMode.HALF_UP)
                + " vertices "
                + tooLarge
                + remedy);
  }

  /** A generous estimate, which never falls as the sizes rise. */
  private double bytes(double vertices, double points) {
    double whole = Math.min(vertices, LARGEST_WHOLE);
    // Only least squares and its kin with one penalty work on the tiles of the factor.
    boolean tiled = design.constraints().isEmpty() && design.objectives().size() < 2;
    double inductance =
        tiled
            ? Math.max(PER_COUPLING * whole * whole, 4 * vertices * (vertices + whole))
            : 2 * PER_COUPLING * vertices * vertices;
    return BASE
        + PER_VERTEX * vertices
        + (PER_POINT + PER_ENTRY * vertices) * points
        + (usesEnergy() ? inductance : 0);
  }

  private boolean usesEnergy() {
    return design.objectives().isEmpty()
        || !design.constraints().isEmpty()
        || design.objectives().stream()
            .anyMatch(objective -> !objective.extension().id().equals("power"));
  }

  /** Meshes that do not fit are measured on coarser ones. */
  private Optional<Extent> extent() {
    for (int coarser = 1; coarser <= 256; coarser *= 16) {
      try {
        List<Mesh> meshes = coarsened(coarser).surfaces().stream().map(job::mesh).toList();
        return Optional.of(
            new Extent(
                meshes.stream().mapToDouble(Mesh::area).sum(),
                meshes.stream().mapToDouble(Mesh::vertexCount).sum() * coarser * coarser));
      } catch (InputException | TooLargeException | OutOfMemoryError stillTooLarge) {
        job.progress().checkCancelled();
      }
    }
    return Optional.empty();
  }

  /** Only the finest surfaces are coarsened, since another could be left with no elements. */
  private Design coarsened(int factor) {
    Map<String, Double> sizes =
        Designs.inputs(design).entrySet().stream()
            .filter(input -> factor > 1 && input.getKey().matches("surface\\..*\\." + SIZE.key()))
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey,
                    input ->
                        Settings.of(List.of(SIZE), Map.of(SIZE.key(), input.getValue()))
                            .get(SIZE)));
    double least = factor * sizes.values().stream().min(Double::compare).orElse(0.0);
    Map<String, String> overrides = new LinkedHashMap<>(design.overrides());
    sizes.forEach(
        (key, size) -> {
          overrides.remove(key);
          overrides.put(key, "\"" + Math.max(size, least) + " m\"");
        });
    return sizes.isEmpty() ? design : Designs.parse(design.text(), design.file(), overrides);
  }

  private Optional<List<Target>> targets() {
    try {
      return Optional.of(new Setup(job).targets());
    } catch (TooLargeException | OutOfMemoryError tooMany) {
      return Optional.empty();
    }
  }

  /** The greatest value up to a limit that fits, by bisection. */
  private static double greatest(double limit, DoublePredicate fits) {
    double low = 0;
    double high = limit;
    while (high - low > 0.5) {
      double middle = (low + high) / 2;
      low = fits.test(middle) ? middle : low;
      high = low == middle ? high : middle;
    }
    return low;
  }

  private static String rounded(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(2, mode))
        .stripTrailingZeros()
        .toPlainString();
  }
}
