package org.coilsmith.solver.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.TurnPlanner;
import org.coilsmith.api.result.Figure;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/**
 * The performance measures of Jia et al., from the field of the sheet and of the wires.
 *
 * <p>With g the gradient of the field component at k points, P the power and W the energy:
 *
 * <pre>
 * G = mean |g|,   β_P = G / √P,   β_W = G / √W
 * ν_rms = √(mean |n × ∇|g||² / P),   ν_P = ν_rms / √k
 * </pre>
 *
 * <p>n is the slices' normal. ν_P is the paper's form, which falls as points are added.
 */
@ServiceProvider(service = Metric.class, position = 900)
public final class EncodingMetric implements Metric {
  static final String BETA_P_UNIT = "T/m/√W";
  static final String NU_UNIT = "T/m^2/√W";

  /**
   * A current at the requested strength.
   *
   * @param block its block in result.json
   * @param current in each turn, in A
   */
  record Source(String block, CurrentBasis basis, double[] x, double current) {
    double power() {
      return basis.resistance().value(x);
    }
  }

  @Override
  public String id() {
    return "encoding";
  }

  @Override
  public String description() {
    return "Figures of merit, efficiency and b-values of a gradient that need not be linear.";
  }

  @Override
  public List<String> tables(Design design) {
    return EncodingKeys.of(design).isPresent()
        ? List.of("slices", "sheet-slices", "b-value-01")
        : List.of();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    EncodingKeys.of(job.design()).ifPresent(settings -> measure(outcome, settings, job));
  }

  private static void measure(Outcome outcome, Settings settings, Job job) {
    Problem problem = outcome.problem();
    Target target = problem.primaryTarget();
    Vec3 normal = EncodingKeys.normal(settings, job.design());
    List<Slice> slices = Slice.of(target.sample(), normal, settings.find(EncodingKeys.SLICES));
    List<Source> sources = new ArrayList<>();
    if (problem.model().surface().isPresent()) {
      double[] x = outcome.solution().x();
      double current =
          new TurnPlanner(problem, job).range(x) / problem.judge().contours(outcome.solution());
      Source sheet = new Source("sheet", problem.basis(), x, current);
      sources.add(sheet);
      job.report(
          Figure.of("sheet.resistance_ohm", "Resistance", sheet.power() / (current * current), "Ω")
              .lowerIsBetter());
    }
    outcome
        .coils()
        .forEach(
            (block, coil) ->
                sources.add(
                    new Source(
                        block, coil.basis(), coil.currents(), Math.abs(coil.drive().current()))));
    for (int k = 0; k < sources.size(); k++) {
      Source source = sources.get(k);
      GradientProbe probe =
          new GradientProbe(source.basis, source.x, target.direction(), job.progress());
      merits(source, probe, target.points(), normal, job);
      extremes(source, probe, target.sample(), problem.judge(), job);
      SliceReport report = new SliceReport(slices, probe, source, settings);
      report.figures().forEach(job::report);
      if (k == sources.size() - 1) {
        job.report(report.table("slices", "Gradient of the wires by slice"));
        report.maps(normal).forEach(job::report);
      } else if (source.block.equals("sheet")) {
        job.report(report.table("sheet-slices", "Gradient of the sheet by slice"));
      }
    }
  }

  private static void merits(
      Source source, GradientProbe probe, Points points, Vec3 normal, Job job) {
    Points gradients = probe.gradients(points);

    double unevenness =
        Math.sqrt(
            probe.slopes(points, gradients).stream()
                .mapToDouble(slope -> Math.pow(slope.cross(normal).norm(), 2))
                .average()
                .orElse(0));
    double mean = gradients.stream().mapToDouble(Vec3::norm).average().orElse(0);
    double rootPower = Math.sqrt(source.power());
    double rootEnergy = Math.sqrt(source.basis.energy(source.x, job.progress()));
    double nu = unevenness / rootPower;
    String key = source.block + ".";
    Stream.of(
            Figure.of(key + "mean_gradient_T_per_m", "Mean gradient", mean, "T/m"),
            Figure.of(
                    key + "beta_P", "Resistive figure of merit, β_P", mean / rootPower, BETA_P_UNIT)
                .higherIsBetter(),
            Figure.of(key + "beta_W", "Inductive figure of merit, β_W", mean / rootEnergy, "T/m/√J")
                .higherIsBetter(),
            Figure.of(
                    key + "nu_P",
                    "Unevenness within slices, ν_P",
                    nu / Math.sqrt(points.size()),
                    NU_UNIT)
                .lowerIsBetter(),
            Figure.of(key + "nu_rms", "The same for any number of points, ν_rms", nu, NU_UNIT)
                .lowerIsBetter(),
            Figure.of(
                    key + "variation_per_m",
                    "Relative slope of the gradient within slices",
                    unevenness / mean,
                    "/m")
                .lowerIsBetter())
        .forEach(job::report);
  }

  /**
   * |g| is greatest on the boundary. Its least may lie inside too, where the samples stand for it.
   */
  private static void extremes(
      Source source, GradientProbe probe, Sample region, Judge judge, Job job) {
    Function<Points, double[]> size =
        points -> probe.gradients(points).stream().mapToDouble(Vec3::norm).toArray();
    Points strongest = judge.peaks(region, size);
    Points weakest =
        judge.peaks(region, points -> Arrays.stream(size.apply(points)).map(g -> 1 / g).toArray());
    DoubleSummaryStatistics sizes =
        Arrays.stream(size.apply(Points.concat(List.of(region.points(), strongest, weakest))))
            .summaryStatistics();
    String key = source.block + ".";
    Stream.of(
            Figure.of(
                    key + "min_efficiency_T_per_m_per_A",
                    "Least efficiency",
                    sizes.getMin() / source.current,
                    "T/m/A")
                .higherIsBetter(),
            Figure.of(
                key + "max_efficiency_T_per_m_per_A",
                "Greatest efficiency",
                sizes.getMax() / source.current,
                "T/m/A"))
        .forEach(job::report);
  }
}
