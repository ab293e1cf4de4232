package org.coilsmith.solver.targetfield;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Solver;
import org.openide.util.lookup.ServiceProvider;

/**
 * Turner's methods: basic (1986), minimum inductance (1988) and minimum power (1993). Each
 * azimuthal order of the wanted field is inverted by itself in Fourier-Bessel space.
 *
 * <p>{@link WaveSpectrum} gives the azimuthal current j_φ of each {@link Mode}. The axial current
 * follows from ∂j_z/∂z = −(1/a) ∂j_φ/∂φ on the radius a, and {@link Projection} brings both into
 * the basis. Romero et al. compare their coils with these three methods.
 */
@ServiceProvider(service = Solver.class, position = 600)
public final class TargetFieldSolver implements Solver {
  private static final String BASIC = "basic";
  private static final String POWER = "minimum-power";
  private static final String INDUCTANCE = "minimum-inductance";

  /** Each circle is a row of the decomposition, and close ones add nothing but ill conditioning. */
  private static final int MOST_POINTS = 100;

  /**
   * The series of the Bessel functions holds while the target's radius is at most this share of the
   * coil's.
   */
  private static final double WIDEST = 0.9;

  /** A current at the ends above this share of the peak is worth a warning. */
  private static final double CUT_OFF = 0.1;

  /** So is a wanted field with more than this share of its peak in orders that are left out. */
  private static final double LEFT_OUT = 1e-3;

  /** About so many of the target's points are searched for those orders. */
  private static final int ORDER_PROBES = 200;

  /** At so many fade lengths the factor is exp(−43), below rounding. */
  private static final double FADE_END = 1.6;

  /**
   * High, so that the fade is flat within and soon over; smooth, so that it adds no short waves.
   */
  private static final int FADE_POWER = 8;

  /** It also sets in at least so many taper lengths away. Further takes more samples. */
  private static final int FADE_TAPERS = 3;

  /**
   * The fade sets in at least so many reaches of the coil away, where it does not shape the
   * current.
   */
  private static final int FADE_REACHES = 2;

  /** A mode below this share of the peak at all of them is rounding. */
  private static final double ABSENT = 1e-9;

  /** Steps along the target at which a mode is looked for, before the work of inverting it. */
  private static final int PROBES = 16;

  /**
   * In reaches of the coil. A longer taper is taken for a wrong unit, and would need very many
   * samples.
   */
  private static final int LONGEST_TAPER = 10;

  /** The coil's radius over the usual h. A longer h damps more ripple, and bends the field more. */
  private static final int APODISATIONS_PER_RADIUS = 20;

  /**
   * Exact circles in one radius of the coil. Closer ones hold the field better between them, and
   * are worse conditioned.
   */
  private static final int SPACINGS_PER_RADIUS = 10;

  /** The share of the length at each end in which the cut-off current is read. */
  private static final double RIM = 0.01;

  /**
   * The usual ratio of the two cylinders. A wider inner one holds the field further out, and a
   * narrower one amplifies short waves more.
   */
  private static final int COIL_OVER_INNER_RADIUS = 4;

  private static final Range SIZE = Range.between(1e-6, 1e3);
  private static final Parameter<String> VARIANT =
      Parameter.choice(
              "variant",
              List.of(BASIC, POWER, INDUCTANCE),
              "By default minimum-power if the objective is the power, and otherwise minimum-inductance.")
          .optional();
  private static final Parameter<Double> RADIUS =
      Parameter.physical(
              "radius",
              "mm",
              SIZE,
              "Of the inner cylinder on which the field is prescribed; by default a quarter of the coil's, or for the basic variant the target's.")
          .optional();
  private static final Parameter<Double> SPACING =
      Parameter.physical(
              "spacing",
              "mm",
              SIZE,
              "Between the circles at which the field is exact; by default a tenth of the coil's radius, or what spreads the given points over the target.")
          .optional();
  private static final Parameter<Integer> POINTS =
      Parameter.whole(
              "points",
              1,
              MOST_POINTS,
              "So many such circles on each side of the middle; by default enough to span the target.")
          .optional();
  private static final Parameter<Double> TAPER_LENGTH =
      Parameter.physical(
              "taper-length",
              "mm",
              SIZE,
              "For the basic variant, d in the taper 1 / (1 + (z/d)^n) of the field; by default the target's length plus the inner cylinder's diameter.")
          .optional();
  private static final Parameter<Integer> TAPER_ORDER =
      Parameter.whole(
              "taper-order", 2, 20, "For the basic variant, the even power n of that taper.")
          .withDefault(6);
  private static final Parameter<Double> APODISATION =
      Parameter.physical(
              "apodisation",
              "mm",
              Range.between(0, 1e3),
              "The length h in the filter exp(-2 k^2 h^2), which damps ripples of the current; by default a twentieth of the coil's radius.")
          .optional();

  @Override
  public String id() {
    return "target-field";
  }

  @Override
  public String description() {
    return "Turner's Fourier-Bessel inversion on a cylinder about B0: basic, minimum power or minimum inductance.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(VARIANT, RADIUS, SPACING, POINTS, TAPER_LENGTH, TAPER_ORDER, APODISATION);
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings, Job job) {
    Target target = problem.primaryTarget();
    Vec3 axis = job.design().axis().unit();
    if (problem.targets().size() > 1) {
      return Optional.of("it takes one target and no shield");
    }
    if (target.field().isEmpty() || !target.direction().equals(axis)) {
      return Optional.of("it needs the field along B0 as a formula");
    }
    return Cylinder.of(problem, axis).isPresent()
        ? Optional.empty()
        : Optional.of(
            "it needs the current on one open circular cylinder along B0, as [[loops]] or as a [[surface]]");
  }

  @Override
  public Solution solve(Problem problem, Settings settings, Job job) {
    Cylinder cylinder = Cylinder.of(problem, job.design().axis().unit()).orElseThrow();
    boolean byPower =
        problem.terms(Cost.Quadratic.class).stream()
            .anyMatch(cost -> cost.form() == problem.basis().resistance());
    String variant = settings.find(VARIANT).orElse(byPower ? POWER : INDUCTANCE);
    checkKeys(variant, settings);
    Inversion inversion = new Inversion(problem.primaryTarget(), cylinder, variant, settings);
    CurrentElements elements = problem.basis().elements();
    Points density = inversion.densityAt(elements.positions(), job.progress());
    if (!Double.isFinite(Vectors.maxAbs(density.coordinates()))) {
      throw settings.error(
          "the field's formula has no value somewhere on the inner cylinder of the target-field method");
    }
    reportEnds(elements.positions(), density, cylinder, job);
    reportHighOrders(problem.primaryTarget(), cylinder, job);
    if (problem.basis() != problem.model().basis()) {
      job.report(
          Note.warning(
              "The target-field method designs for free space. The figures include the surroundings, but the current does not allow for them."));
    }
    return Solution.of(Projection.nearest(elements, density, job.progress()));
  }

  private static void checkKeys(String variant, Settings settings) {
    for (Parameter<?> key :
        variant.equals(BASIC) ? List.of(SPACING, POINTS) : List.of(TAPER_LENGTH, TAPER_ORDER)) {
      if (settings.isWritten(key)) {
        throw settings.error(
            key,
            "the "
                + variant
                + " variant has no use for this key; remove it, or choose another variant");
      }
    }
    if (settings.get(TAPER_ORDER) % 2 == 1) {
      throw settings.error(TAPER_ORDER, "expected an even number");
    }
  }

  private static void reportHighOrders(Target target, Cylinder cylinder, Job job) {
    Points points = target.points();
    int stride = Math.max(1, points.size() / ORDER_PROBES);
    double share =
        IntStream.iterate(0, i -> i < points.size(), i -> i + stride)
                .mapToDouble(
                    i ->
                        Math.abs(
                            Mode.leftOut(target.field().orElseThrow(), cylinder, points.get(i))))
                .filter(Double::isFinite)
                .max()
                .orElse(0)
            / target.peak();
    if (share > LEFT_OUT) {
      job.report(
          Note.warning(
              "The target-field method leaves out azimuthal orders above "
                  + Mode.HIGHEST_ORDER
                  + ", which here make about "
                  + Units.number(100 * share, 2)
                  + " % of the wanted field. Another solver.method would take them in."));
    }
  }

  private static void reportEnds(Points positions, Points density, Cylinder cylinder, Job job) {
    double[] heights = positions.stream().mapToDouble(cylinder::height).toArray();
    var range = Arrays.stream(heights).summaryStatistics();
    double rim = RIM * (range.getMax() - range.getMin());
    double peak = density.stream().mapToDouble(Vec3::norm).max().orElse(0);
    double ends =
        IntStream.range(0, heights.length)
            .filter(i -> heights[i] < range.getMin() + rim || heights[i] > range.getMax() - rim)
            .mapToDouble(i -> density.get(i).norm())
            .max()
            .orElse(0);
    double share = peak > 0 ? ends / peak : 0;
    job.report(
        Figure.of("solver.end_density", "Current density at the ends, of its peak", share, "%")
            .lowerIsBetter());
    if (share > CUT_OFF) {
      job.report(
          Note.warning(
              "The target-field current is cut off where it still has "
                  + Units.format(share, "%")
                  + " of its peak. A longer cylinder would follow it better."));
    }
  }

  /** One problem, with every default settled. */
  private static final class Inversion {
    private final Target target;
    private final Cylinder cylinder;
    private final String variant;
    private final Settings settings;
    private final double radius;
    private final double halfLength;

    Inversion(Target target, Cylinder cylinder, String variant, Settings settings) {
      this.target = target;
      this.cylinder = cylinder;
      this.variant = variant;
      this.settings = settings;
      double a = cylinder.radius();
      double widest = target.points().stream().mapToDouble(cylinder::distance).max().orElse(0);
      radius =
          settings
              .find(RADIUS)
              .orElse(
                  variant.equals(BASIC)
                      ? Math.max(a / COIL_OVER_INNER_RADIUS, Math.min(WIDEST * a, widest))
                      : a / COIL_OVER_INNER_RADIUS);
      halfLength =
          Math.max(
              a / SPACINGS_PER_RADIUS,
              Vectors.maxAbs(target.points().stream().mapToDouble(cylinder::height).toArray()));
      if (radius > WIDEST * a) {
        throw settings.error(
            RADIUS,
            "this must be at most "
                + Units.format(WIDEST * a, "m")
                + ", nine tenths of the coil's radius");
      }
      if (settings.find(TAPER_LENGTH).orElse(0.0) > LONGEST_TAPER * cylinder.reach()) {
        throw settings.error(TAPER_LENGTH, "this is far longer than the coil; check its unit");
      }
    }

    Points densityAt(Points positions, Progress progress) {
      Points sum = positions.map(position -> Vec3.ZERO);
      for (Mode mode : Mode.all()) {
        progress.checkCancelled();
        DoubleUnaryOperator wanted =
            z -> mode.amplitude(target.field().orElseThrow(), cylinder, radius, z);
        if (!IntStream.rangeClosed(0, PROBES)
            .allMatch(
                n ->
                    Math.abs(wanted.applyAsDouble(halfLength * n / PROBES))
                        < ABSENT * target.peak())) {
          Points part = densityOf(mode, wanted, positions, progress);
          sum = Points.ofCoordinates(Vectors.plus(sum.coordinates(), 1, part.coordinates()));
        }
      }
      return sum;
    }

    private Points densityOf(
        Mode mode, DoubleUnaryOperator wanted, Points positions, Progress progress) {
      WaveSpectrum waves = new WaveSpectrum(mode, cylinder, radius);
      double[] amplitudes =
          waves.apodised(
              variant.equals(BASIC)
                  ? tapered(waves, wanted, progress)
                  : cheapest(waves, mode, wanted),
              settings.find(APODISATION).orElse(cylinder.radius() / APODISATIONS_PER_RADIUS));
      Map<Float, WaveSpectrum.Profile> byHeight = new HashMap<>();
      return positions.map(
          position -> {
            WaveSpectrum.Profile profile =
                byHeight.computeIfAbsent(
                    (float) cylinder.height(position), z -> waves.profile(amplitudes, z));
            double azimuth = cylinder.azimuth(position);
            Vec3 round = cylinder.axis().cross(position.minus(cylinder.origin())).unit();
            // The axial current is what keeps the whole free of divergence.
            return round
                .times(profile.density() * mode.round(azimuth))
                .plus(
                    -profile.integral() * mode.roundSlope(azimuth) / cylinder.radius(),
                    cylinder.axis());
          });
    }

    private double[] tapered(WaveSpectrum waves, DoubleUnaryOperator wanted, Progress progress) {
      // The taper is felt inside the cylinder a radius or so before it begins on the wall.
      double d = settings.find(TAPER_LENGTH).orElse(2 * (halfLength + radius));
      int order = settings.get(TAPER_ORDER);
      // A gentle taper never ends, so it is also faded out well beyond the coil.
      double fade = Math.max(FADE_REACHES * cylinder.reach(), FADE_TAPERS * d);
      return waves.matching(
          z ->
              wanted.applyAsDouble(z)
                  / (1 + Math.pow(z / d, order))
                  * Math.exp(-Math.pow(z / fade, FADE_POWER)),
          FADE_END * fade,
          progress);
    }

    private double[] cheapest(WaveSpectrum waves, Mode mode, DoubleUnaryOperator wanted) {
      double spacing =
          settings
              .find(SPACING)
              .orElse(
                  settings
                      .find(POINTS)
                      .map(count -> halfLength / count)
                      .orElse(cylinder.radius() / SPACINGS_PER_RADIUS));
      int count =
          settings
              .find(POINTS)
              .orElse((int) Math.max(1, Math.min(MOST_POINTS, Math.round(halfLength / spacing))));
      double[] heights =
          IntStream.rangeClosed(mode.odd() ? 1 : 0, count).mapToDouble(n -> n * spacing).toArray();
      return waves.cheapest(
          heights, Arrays.stream(heights).map(wanted).toArray(), variant.equals(POWER));
    }
  }
}
