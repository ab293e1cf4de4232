package org.coilsmith.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.waveforms.api.Trace;

/** What is reported of a heated wall, for one coil or for several. */
final class HeatFindings {
  static final String WARM_UP = "heat-warm-up";

  /** In K, where nothing else gives a limit. */
  static final double USUAL_LIMIT = 50;

  /** More than this share of the heat off the former is worth a warning. */
  private static final double LEADS = 0.05;

  /** A swing above this share of the rise is worth a warning. */
  private static final double STEADY = 0.05;

  private HeatFindings() {}

  /** The steady figures, the map and the warm-up, with the time to a rise in K. */
  static List<Finding> of(HeatedWall heated, double limit, Progress progress) {
    double[] rises = heated.steady(progress);
    double peak = Vectors.maxAbs(rises);
    double watts = Arrays.stream(heated.watts(rises)).sum();
    Wall wall = heated.wall();
    List<Finding> findings =
        new ArrayList<>(
            List.of(
                Figure.of("heat.peak_rise_K", "Rise at the hot spot", peak, "K").lowerIsBetter(),
                Figure.of(
                        "heat.mean_rise_K",
                        "Mean rise of the former",
                        watts / (wall.cooling().transfer() * wall.former().area()),
                        "K")
                    .lowerIsBetter(),
                Figure.of("heat.power_W", "Heat in the former", watts, "W").lowerIsBetter(),
                Figure.of("heat.limit_K", "Limit of the rise", limit, "K")));
    if (peak > 0) {
      WarmUp warmUp = new WarmUp(heated, peak, progress);
      warmUp
          .timeTo(limit)
          .ifPresent(
              time ->
                  findings.add(
                      Figure.of("heat.time_to_limit_s", "Time to that limit, from cold", time, "s")
                          .higherIsBetter()));
      warmUp
          .timeTo((1 - Math.exp(-1)) * peak)
          .ifPresent(
              time ->
                  findings.add(
                      Figure.of(
                          "heat.time_constant_s", "Time to 63 % of the steady rise", time, "s")));
      findings.add(warmUp.table(WARM_UP));
      int hottest =
          IntStream.range(0, rises.length).filter(k -> rises[k] == peak).findFirst().orElseThrow();
      findings.add(
          new Marker("Hot spot, " + Units.format(peak, "K"), heated.place(hottest), false));
      findings.add(map(heated, rises, progress));
      if (heated.isOnEdge(hottest)) {
        findings.add(
            Note.info(
                "The hot spot is on the former's edge, where heat can spread to one side only. If the former reaches beyond the winding, give its whole shape as cooling.former."));
      }
    }
    if (peak > HeatedWall.MELTING) {
      findings.add(
          Check.caveat(
              "Run without a pause, the conductor would melt; its true rise is no less than the "
                  + Units.format(peak, "K")
                  + " given. Lower the duty cycle, or cool it better."));
    }
    if (heated.elsewhere() > LEADS * (watts + heated.elsewhere())) {
      findings.add(
          Check.caveat(
              "The temperature leaves out "
                  + Units.format(heated.elsewhere(), "W")
                  + " in conductors that lie beyond the former's edge, or further from it than its wall-thickness."));
    }
    return findings;
  }

  /**
   * How far the rise may swing within a waveform. No conductor swings further than if it kept all
   * the heat by which it is ahead of the mean.
   */
  static List<Finding> ripple(HeatedWall heated, List<Trace> currents, Progress progress) {
    double ahead =
        currents.stream()
            .filter(one -> one.peak() > 0)
            .mapToDouble(HeatFindings::lead)
            .max()
            .orElse(0);
    double swing = ahead * heated.sources().stream().mapToDouble(Source::rate).max().orElse(0);
    Figure figure =
        Figure.of("heat.ripple_K", "Greatest swing within the waveform", swing, "K")
            .lowerIsBetter();
    return swing <= STEADY * Vectors.maxAbs(heated.steady(progress))
        ? List.of(figure)
        : List.of(
            figure,
            Check.caveat(
                "The temperature is that of the waveform's mean heat. Its bursts are so long that the conductor may be up to "
                    + Units.format(swing, "K")
                    + " hotter during them."));
  }

  /** The range of the heat's running sum about its mean, in seconds of the mean heat. */
  private static double lead(Trace current) {
    double mean = Math.pow(current.rms(), 2);
    double sum = 0;
    double least = 0;
    double most = 0;
    for (int k = 1; k < current.times().length; k++) {
      double a = current.values()[k - 1];
      double b = current.values()[k];
      sum +=
          (current.times()[k] - current.times()[k - 1])
              * ((a * a + a * b + b * b) / (3 * mean) - 1);
      least = Math.min(least, sum);
      most = Math.max(most, sum);
    }
    return most - least;
  }

  /** Each face shows its hottest place, so that the map has the hot spot. */
  private static Body map(HeatedWall heated, double[] rises, Progress progress) {
    Mesh former = heated.wall().former();
    double[] values =
        heated.at(Points.generate(former.faceCount(), former::centroid), rises, progress);
    for (int k = 0; k < rises.length; k++) {
      int face = former.locator().nearest(heated.place(k)).face();
      values[face] = Math.max(values[face], rises[k]);
    }
    return new Body(
        "Temperature rise",
        former,
        Optional.of(new DataTable.Column("Temperature rise", "K", values)));
  }
}
