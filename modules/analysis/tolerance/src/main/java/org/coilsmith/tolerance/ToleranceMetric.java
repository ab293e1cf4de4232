package org.coilsmith.tolerance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/**
 * Measures many imperfect copies of the coil as the engine measured the perfect one.
 *
 * <p>This is a Monte Carlo estimate: the yield is the share of coils that pass, with Wilson's score
 * interval. Each coil has its own seed, so more samples leave the earlier ones as they were.
 */
@ServiceProvider(service = Metric.class, position = 800)
public final class ToleranceMetric implements Metric {
  /** A coil that meets its tolerance exactly must not fail by rounding. */
  private static final double ROUNDING = 1e-6;

  private static final String BLOCK = "build_tolerance.";

  /** One built coil; a figure that the design does not have is NaN. */
  private record Built(
      double error, double leakage, double torque, double efficiency, boolean passes) {}

  @Override
  public String id() {
    return "build-tolerance";
  }

  @Override
  public String description() {
    return "The spread of error, leakage and torque over imperfectly built coils, and the yield.";
  }

  @Override
  public List<String> tables(Design design) {
    return design.root().find(ToleranceKeys.SECTION).isPresent()
        ? List.of(
            "build-tolerance",
            "build-tolerance-max-error",
            "build-tolerance-leakage",
            "build-tolerance-torque")
        : List.of();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    job.design()
        .root()
        .find(ToleranceKeys.SECTION)
        .ifPresent(settings -> simulate(outcome, settings, job));
  }

  private static void simulate(Outcome outcome, Settings settings, Job job) {
    WindingPerturber.Errors errors =
        new WindingPerturber.Errors(
            settings.get(ToleranceKeys.WIRE),
            settings.get(ToleranceKeys.CORRELATION),
            settings.get(ToleranceKeys.SHIFT),
            settings.get(ToleranceKeys.TILT));
    WindingPerturber perturber =
        new WindingPerturber(
            outcome.built().winding(), outcome.problem().model().surface(), errors);
    UnaryOperator<Vec3> mainField = job.mainField();
    job.progress().stage("Build tolerance");
    Built[] coils = new Built[settings.get(ToleranceKeys.SAMPLES)];
    for (int sample = 0; sample < coils.length; sample++) {
      job.progress().checkCancelled();
      job.progress().fraction((double) sample / coils.length);
      // Neighbouring seeds start this generator alike, so they are scrambled first.
      long seed =
          new SplittableRandom((long) settings.get(ToleranceKeys.SEED) << 32 | sample).nextLong();
      coils[sample] =
          inspect(perturber.build(new Well19937c(seed)), outcome.problem(), mainField, settings);
    }
    List<DataTable.Column> columns = new ArrayList<>();
    columns.add(
        new DataTable.Column(
            "Coil", "", IntStream.rangeClosed(1, coils.length).asDoubleStream().toArray()));
    reportYield(coils, settings, job);
    spread("max_error", "Field error", "%", coils, Built::error, job).ifPresent(columns::add);
    spread("leakage", "Leakage", "%", coils, Built::leakage, job).ifPresent(columns::add);
    spread("torque_Nm", "Torque", "N m", coils, Built::torque, job).ifPresent(columns::add);
    DescriptiveStatistics efficiency =
        new DescriptiveStatistics(Arrays.stream(coils).mapToDouble(Built::efficiency).toArray());
    if (Double.isFinite(efficiency.getMean())) {
      job.report(
          Figure.of(
                  BLOCK + "efficiency_spread",
                  "Efficiency as built, deviation",
                  efficiency.getStandardDeviation() / Math.abs(efficiency.getMean()),
                  "%")
              .lowerIsBetter());
    }
    job.report(Figure.of(BLOCK + "layers", "Layers", perturber.layerCount(), ""));
    columns.add(
        new DataTable.Column(
            "Passes",
            "",
            Arrays.stream(coils).mapToDouble(coil -> coil.passes() ? 1 : 0).toArray()));
    job.report(
        new DataTable(
            "build-tolerance",
            "Build tolerance: every coil",
            DataTable.Style.TABLE,
            List.copyOf(columns)));
  }

  private static Built inspect(
      Winding winding, Problem problem, UnaryOperator<Vec3> mainField, Settings settings) {
    Judge.Trial trial = problem.judge().assess(winding);
    double torque =
        Vectors.norm(
            new WireBasis(winding)
                .elements()
                .torque(mainField)
                .times(winding.currents(trial.drive().current())));
    boolean passes =
        torque <= settings.find(ToleranceKeys.MAX_TORQUE).orElse(Double.POSITIVE_INFINITY);
    double peak = problem.targets().stream().mapToDouble(Target::peak).max().orElse(0);
    // Of the targets, and of the shields.
    double[] greatest = {Double.NaN, Double.NaN};
    for (int k = 0; k < problem.targets().size(); k++) {
      Target target = problem.targets().get(k);
      if (target.prescribed()) {
        double own = trial.errors().get(k);
        double overall = own * target.peak() / peak;
        Optional<Double> limit =
            settings.find(target.shield() ? ToleranceKeys.MAX_LEAKAGE : ToleranceKeys.MAX_ERROR);
        passes &=
            limit.isPresent()
                ? overall <= limit.get()
                : own <= target.tolerance().orElse(Double.POSITIVE_INFINITY) * (1 + ROUNDING);
        int kind = target.shield() ? 1 : 0;
        greatest[kind] = greatest[kind] > overall ? greatest[kind] : overall;
      }
    }
    return new Built(greatest[0], greatest[1], torque, trial.drive().efficiency(), passes);
  }

  private static void reportYield(Built[] coils, Settings settings, Job job) {
    int passed = (int) Arrays.stream(coils).filter(Built::passes).count();
    double share = (double) passed / coils.length;
    ConfidenceInterval interval =
        new WilsonScoreInterval().createInterval(coils.length, passed, 0.95);
    double low = Math.max(0, interval.getLowerBound());
    double high = Math.min(1, interval.getUpperBound());
    job.report(Figure.of(BLOCK + "yield", "Yield", share, "%").higherIsBetter());
    job.report(
        Figure.of(
                BLOCK + "yield_low",
                "Yield, low end of the 95 % interval",
                passed == 0 ? 0 : low,
                "%")
            .higherIsBetter());
    job.report(
        Figure.of(BLOCK + "yield_high", "Yield, high end of the 95 % interval", high, "%")
            .higherIsBetter());
    job.report(
        Note.info(
            passed
                + " of "
                + coils.length
                + " simulated builds pass: a yield of "
                + Units.format(share, "%")
                + (job.design().checksRegions() ? "." : ", judged only at the sample points.")));
    settings
        .find(ToleranceKeys.MIN_YIELD)
        .ifPresent(
            least ->
                job.report(
                    Check.atLeast(
                        "The yield",
                        share,
                        least,
                        "%",
                        "Build more exactly, or design to tighter tolerances than a built coil must meet.")));
  }

  /** Reports one quantity's figures and distribution, if the design has it. */
  private static Optional<DataTable.Column> spread(
      String key,
      String label,
      String unit,
      Built[] coils,
      ToDoubleFunction<Built> quantity,
      Job job) {
    double[] values = Arrays.stream(coils).mapToDouble(quantity).toArray();
    if (Double.isNaN(values[0])) {
      return Optional.empty();
    }
    DescriptiveStatistics statistics = new DescriptiveStatistics(values);
    String name = key.replace("_Nm", "");
    String suffix = key.substring(name.length());
    job.report(
        Figure.of(
                BLOCK + name + "_mean" + suffix,
                label + " as built, mean",
                statistics.getMean(),
                unit)
            .lowerIsBetter());
    job.report(
        Figure.of(
                BLOCK + name + "_std" + suffix,
                label + " as built, deviation",
                statistics.getStandardDeviation(),
                unit)
            .lowerIsBetter());
    job.report(
        Figure.of(
                BLOCK + name + "_p95" + suffix,
                label + " as built, 95th percentile",
                statistics.getPercentile(95),
                unit)
            .lowerIsBetter());
    double[] shares =
        IntStream.rangeClosed(1, values.length)
            .mapToDouble(rank -> (double) rank / values.length)
            .toArray();
    job.report(
        new DataTable(
            "build-tolerance-" + name.replace('_', '-'),
            "Build tolerance: " + label.toLowerCase(Locale.ROOT),
            DataTable.Style.LINES,
            List.of(
                new DataTable.Column(label, unit, statistics.getSortedValues()),
                new DataTable.Column("Share of built coils within it", "%", shares))));
    return Optional.of(new DataTable.Column(label, unit, values));
  }
}
