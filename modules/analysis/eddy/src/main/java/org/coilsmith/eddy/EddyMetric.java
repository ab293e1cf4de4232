package org.coilsmith.eddy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** The eddy currents that a step to the requested strength induces. */
@ServiceProvider(service = Metric.class, position = 610)
public final class EddyMetric implements Metric {
  /** Enough for a smooth curve; each takes a product with all the modes. */
  private static final int CHART_POINTS = 121;

  /** Keeps the table to one screen. */
  private static final int LISTED_MODES = 20;

  /** The chart ends after this many time constants of the slowest mode that matters. */
  private static final double CHART_SPAN = 4;

  /** A mode matters if its field is this share of the strongest one's. */
  private static final double MATTERS = 0.01;

  @Override
  public String id() {
    return "eddy";
  }

  @Override
  public String description() {
    return "Residual field, time constants and induced current of the eddy currents.";
  }

  @Override
  public List<String> tables(Design design) {
    return Conductors.areIn(design)
        ? Stream.concat(Stream.of("eddy-modes", "eddy-decay"), ImpulseResponse.TABLES.stream())
            .toList()
        : List.of();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    Conductors.modes(job).ifPresent(modes -> measure(modes, outcome, job));
  }

  private static void measure(EddyModes modes, Outcome outcome, Job job) {
    Progress progress = job.progress();
    Coil coil = outcome.built();
    Judge judge = outcome.problem().judge();
    ResidualField residual = new ResidualField(modes, targets(outcome, job), progress);
    ResidualField.Found whole = residual.search(coil, false, judge);
    ResidualField.Found distortion = residual.search(coil, true, judge);
    double[] amplitudes = modes.excitation(coil.basis(), progress).times(coil.currents());
    double[] density = modes.density(amplitudes);
    double[] fields = whole.byMode(amplitudes);
    double[] constants = modes.timeConstants();
    int[] strongest =
        IntStream.range(0, fields.length)
            .boxed()
            .sorted(Comparator.comparingDouble(mode -> -fields[mode]))
            .limit(LISTED_MODES)
            .mapToInt(Integer::intValue)
            .filter(mode -> fields[mode] >= MATTERS * Vectors.maxAbs(fields))
            .toArray();
    Stream.of(
            Figure.of("eddy.residual", "Residual eddy field", whole.greatest(), "%"),
            Figure.of(
                "eddy.residual_after_pre_emphasis",
                "Eddy field after pre-emphasis",
                distortion.greatest(),
                "%"),
            Figure.of(
                "eddy.max_current_density_A_per_m",
                "Peak induced current density",
                Vectors.maxAbs(density),
                "A/m"),
            Figure.of(
                "eddy.heat_J",
                "Eddy heat of one step",
                Vectors.dot(amplitudes, amplitudes) / 2,
                "J"))
        .forEach(figure -> job.report(figure.lowerIsBetter()));
    if (!job.design().checksRegions()) {
      job.report(
          Figure.of(
                  "eddy.residual_at_points",
                  "Residual eddy field at the points",
                  whole.atPoints(),
                  "%")
              .lowerIsBetter());
    }
    job.report(
        Figure.of(
            "eddy.time_constant_s", "Time constant, strongest mode", constants[strongest[0]], "s"));
    job.report(
        Figure.of(
            "eddy.longest_time_constant_s", "Time constant, slowest mode", constants[0], "s"));
    new ImpulseResponse(residual.shares(amplitudes), constants).report(job);
    Arrays.sort(strongest);
    job.report(decay(modes, whole, distortion, amplitudes, CHART_SPAN * constants[strongest[0]]));
    job.report(
        new DataTable(
            "eddy-modes",
            "Strongest eddy-current modes",
            DataTable.Style.TABLE,
            List.of(
                column("Mode", "", strongest, mode -> mode + 1),
                column("Time constant", "s", strongest, mode -> constants[mode]),
                column("Field just after the step", "%", strongest, mode -> fields[mode]))));
    job.report(
        new Body(
            "Induced current density",
            modes.mesh(),
            Optional.of(new DataTable.Column("Induced current density", "A/m", density))));
  }

  /** Where no field is prescribed, the coil's own takes its place. */
  private static List<Target> targets(Outcome outcome, Job job) {
    List<Target> targets =
        outcome.problem().targets().stream().filter(target -> !target.shield()).toList();
    return targets.stream().allMatch(Target::prescribed)
        ? targets
        : targets.stream().map(target -> asMade(target, outcome, job)).toList();
  }

  private static Target asMade(Target target, Outcome outcome, Job job) {
    Coil coil = outcome.built();
    Function<Points, double[]> made =
        points ->
            coil.basis()
                .fieldOf(coil.currents(), points, job.progress().quiet())
                .along(target.direction());
    Points peaks = outcome.problem().judge().peaks(target.sample(), made);
    return Target.of(target.key(), target.sample(), target.direction(), made.apply(target.points()))
        .withPeak(Vectors.maxAbs(made.apply(Points.concat(List.of(target.points(), peaks)))))
        .withField(point -> made.apply(Points.of(point))[0]);
  }

  private static DataTable decay(
      EddyModes modes,
      ResidualField.Found whole,
      ResidualField.Found distortion,
      double[] amplitudes,
      double span) {
    int[] steps = IntStream.range(0, CHART_POINTS).toArray();
    // Closer at first, where the quick modes die away.
    IntToDoubleFunction time = step -> span * Math.pow(step / (CHART_POINTS - 1.0), 2);
    return new DataTable(
        "eddy-decay",
        "Eddy field after a step",
        DataTable.Style.LINES,
        List.of(
            column("Time", "s", steps, time),
            column(
                "Residual eddy field",
                "%",
                steps,
                k -> whole.at(modes.after(time.applyAsDouble(k), amplitudes))),
            column(
                "After pre-emphasis",
                "%",
                steps,
                k -> distortion.at(modes.after(time.applyAsDouble(k), amplitudes)))));
  }

  private static DataTable.Column column(
      String label, String unit, int[] rows, IntToDoubleFunction value) {
    return new DataTable.Column(label, unit, Arrays.stream(rows).mapToDouble(value).toArray());
  }
}
