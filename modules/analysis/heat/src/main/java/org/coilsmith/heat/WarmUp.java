package org.coilsmith.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * The hot spot against time, from switching on a cold coil.
 *
 * <p>Heat spreads over ρ in the time ρ² ρct / 2κt. Until it has spread over σ the closed form is
 * the whole answer, and the finite elements start only then. The conductor's own heat capacity is
 * left out of the wall's, but it never warms more quickly than if it kept all its heat.
 */
final class WarmUp {
  private static final int EARLY_STEPS = 6;

  /** So many steps share one factorisation, and the next ones are longer by the factor. */
  private static final int STEPS = 8;

  private static final int LONGER = 3;
  private static final int MOST_LENGTHS = 16;

  /** The curve ends at this share of the steady rise. */
  private static final double NEARLY = 0.995;

  private final HeatedWall heated;
  private final Cooling cooling;
  private final double fastest;
  private final List<Double> times = new ArrayList<>(List.of(0.0));
  private final List<Double> peaks = new ArrayList<>(List.of(0.0));
  private double[] rises;

  /** Follows it until it is nearly at its steady peak, which is given in K. */
  WarmUp(HeatedWall heated, double steady, Progress progress) {
    this.heated = heated;
    cooling = heated.wall().cooling();
    fastest = heated.sources().stream().mapToDouble(Source::rate).max().orElse(0);
    rises = new double[heated.sources().size()];
    for (int k = 1; k <= EARLY_STEPS; k++) {
      double distance = heated.reach() * k / EARLY_STEPS;
      SparseMatrix near = heated.near(distance, progress);
      rises = near.times(heated.watts(near.times(heated.watts(rises))));
      note(timeToSpread(distance));
    }
    double time = timeToSpread(heated.wall().blur());
    double step = time / STEPS;
    double end = Math.min(NEARLY * steady, HeatedWall.MELTING);
    double[] far = new double[heated.wall().conduction().areas().length];
    for (int length = 0;
        length < MOST_LENGTHS && Vectors.maxAbs(rises) < end;
        length++, step *= LONGER) {
      BinaryOperator<double[]> stepper =
          heated.wall().conduction().stepper(cooling.capacity() / step, progress);
      for (int k = 0; k < STEPS && Vectors.maxAbs(rises) < end; k++) {
        progress.checkCancelled();
        far = advance(far, stepper);
        time += step;
        note(time);
      }
    }
  }

  /** When the hot spot passes a rise, in s; empty if it does not. */
  OptionalDouble timeTo(double rise) {
    for (int k = 1; k < peaks.size(); k++) {
      if (peaks.get(k) >= rise) {
        // A wire warms as the root of the time at first.
        double share = (rise - peaks.get(k - 1)) / (peaks.get(k) - peaks.get(k - 1));
        double root = (1 - share) * Math.sqrt(times.get(k - 1)) + share * Math.sqrt(times.get(k));
        double alpha = cooling.coefficient();
        return OptionalDouble.of(
            Math.max(root * root, (alpha > 0 ? Math.log1p(alpha * rise) / alpha : rise) / fastest));
      }
    }
    return OptionalDouble.empty();
  }

  DataTable table(String id) {
    double alpha = cooling.coefficient();
    double[] seconds = times.stream().mapToDouble(Double::doubleValue).toArray();
    double[] kelvins = new double[seconds.length];
    Arrays.setAll(
        kelvins,
        k ->
            Math.min(
                peaks.get(k),
                alpha > 0
                    ? Math.expm1(alpha * fastest * seconds[k]) / alpha
                    : fastest * seconds[k]));
    return new DataTable(
        id,
        "Hot spot after switching on",
        DataTable.Style.LINES,
        List.of(
            new DataTable.Column("Time", "s", seconds),
            new DataTable.Column("Temperature rise", "K", kelvins)));
  }

  /** One step, taken again with the heat that the first try ends at. */
  private double[] advance(double[] far, BinaryOperator<double[]> stepper) {
    double[] before = heated.watts(rises);
    double[] after = heated.watts(heated.rises(before, stepper.apply(far, heated.loads(before))));
    double[] next =
        stepper.apply(far, heated.loads(Vectors.scaled(Vectors.plus(before, 1, after), 0.5)));
    rises = heated.rises(after, next);
    return next;
  }

  private double timeToSpread(double distance) {
    return distance * distance * cooling.capacity() / (2 * cooling.conductance());
  }

  private void note(double time) {
    times.add(time);
    peaks.add(Vectors.maxAbs(rises));
  }
}
