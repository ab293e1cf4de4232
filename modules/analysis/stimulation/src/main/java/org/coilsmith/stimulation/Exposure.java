package org.coilsmith.stimulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.waveforms.api.Trace;

/**
 * How near some coils bring the nerves to their threshold, as they play a waveform.
 *
 * <p>A nerve sums the field with the weight c / (c + t)², which for one ramp gives the threshold of
 * {@link Nerves}. That weight is a sum of exponentials, so one pass over the waveform is enough.
 * The coils' fields add as vectors, at each place on the skin.
 */
final class Exposure {
  static final String TABLE = "stimulation-waveform";

  /**
   * The rates of the exponentials, times the chronaxie: so many from the slowest up, by this
   * logarithm.
   */
  private static final int RATES = 16;

  private static final double SLOWEST = 2e-4;
  private static final double STEP = 0.75;

  /** Mixes of the coils that agree to one part in so many have their peak at one place. */
  private static final int MIXES = 32;

  /** The chart has the greatest share in each of so many spans. */
  private static final int SPANS = 2000;

  private final List<Points> fields;
  private final double[] peaks;
  private final Map<List<Long>, Integer> worstPlaces = new HashMap<>();

  /** With each coil's field at the same places, in V/m for each A/s. */
  Exposure(List<Points> fields) {
    this.fields = fields;
    peaks =
        fields.stream()
            .mapToDouble(field -> field.stream().mapToDouble(Vec3::norm).max().orElse(0))
            .toArray();
  }

  /** The greatest share of the threshold, with its time in s, and the chart of it. */
  record Course(double peak, double time, DataTable chart) {}

  /** For each coil's current in A, on the same times. The waveform has been repeating. */
  Course of(List<Trace> currents, Nerves nerves, Progress progress) {
    double[] times = currents.get(0).times();
    double duration = currents.get(0).duration();
    double[] scaled =
        IntStream.range(0, RATES).mapToDouble(k -> SLOWEST * Math.exp(STEP * k)).toArray();
    double[] weights = Arrays.stream(scaled).map(rate -> STEP * rate * Math.exp(-rate)).toArray();
    double[] rates = Vectors.scaled(scaled, 1 / nerves.chronaxie());
    double[][] states = new double[currents.size()][RATES];
    for (int k = 0; k < times.length - 1; k++) {
      progress.checkCancelled();
      advance(states, currents, k, times[k + 1] - times[k], rates);
    }
    for (double[] state : states) {
      Arrays.setAll(state, r -> -state[r] / Math.expm1(-rates[r] * duration));
    }
    double[] shares = new double[SPANS];
    double[] moments = Vectors.filled(SPANS, Double.NaN);
    for (int k = 0; k < times.length - 1; k++) {
      progress.checkCancelled();
      int parts = (int) Math.ceil((times[k + 1] - times[k]) * SPANS / duration);
      for (int part = 1; part <= parts; part++) {
        advance(states, currents, k, (times[k + 1] - times[k]) / parts, rates);
        double time = times[k] + (times[k + 1] - times[k]) * part / parts;
        double share =
            greatest(Stream.of(states).mapToDouble(state -> Vectors.dot(state, weights)).toArray())
                / nerves.rheobase();
        int span = Math.min(SPANS - 1, (int) (time / duration * SPANS));
        if (share >= shares[span]) {
          shares[span] = share;
          moments[span] = time;
        }
      }
    }
    int[] filled = IntStream.range(0, SPANS).filter(span -> !Double.isNaN(moments[span])).toArray();
    int worst =
        IntStream.of(filled)
            .boxed()
            .max(Comparator.comparingDouble(span -> shares[span]))
            .orElseThrow();
    return new Course(
        shares[worst],
        moments[worst],
        new DataTable(
            TABLE,
            "Estimated share of the nerves' threshold",
            DataTable.Style.LINES,
            List.of(
                new DataTable.Column(
                    "Time", "s", IntStream.of(filled).mapToDouble(span -> moments[span]).toArray()),
                new DataTable.Column(
                    "Share of the threshold",
                    "%",
                    IntStream.of(filled).mapToDouble(span -> shares[span]).toArray()))));
  }

  /** The greatest field in V/m, if each coil may change at this rate in A/s either way. */
  double withWorstSigns(double[] slopes) {
    double worst = 0;
    for (int place = 0; place < fields.get(0).size(); place++) {
      // The best signs are those along the sum, which is sought from each coil's own direction.
      for (Points start : fields) {
        Vec3 sum = start.get(place);
        for (int round = 0; round < 3; round++) {
          Vec3 next = Vec3.ZERO;
          for (int coil = 0; coil < slopes.length; coil++) {
            Vec3 part = fields.get(coil).get(place);
            next = next.plus(Math.copySign(slopes[coil], part.dot(sum)), part);
          }
          sum = next;
        }
        worst = Math.max(worst, sum.norm());
      }
    }
    return worst;
  }

  private static void advance(
      double[][] states, List<Trace> currents, int step, double time, double[] rates) {
    for (int r = 0; r < rates.length; r++) {
      double gone = -Math.expm1(-rates[r] * time);
      for (int coil = 0; coil < states.length; coil++) {
        states[coil][r] += (currents.get(coil).slope(step) - states[coil][r]) * gone;
      }
    }
  }

  private double greatest(double[] slopes) {
    double most =
        IntStream.range(0, slopes.length)
            .mapToDouble(k -> Math.abs(slopes[k]) * peaks[k])
            .max()
            .orElse(0);
    if (slopes.length == 1 || most == 0) {
      return most;
    }
    List<Long> mix =
        IntStream.range(0, slopes.length)
            .mapToObj(k -> Math.round(MIXES * slopes[k] * peaks[k] / most))
            .toList();
    return at(worstPlaces.computeIfAbsent(mix, unused -> worstPlace(slopes)), slopes);
  }

  private int worstPlace(double[] slopes) {
    int worst = 0;
    double most = 0;
    for (int place = 0; place < fields.get(0).size(); place++) {
      double field = at(place, slopes);
      if (field > most) {
        most = field;
        worst = place;
      }
    }
    return worst;
  }

  private double at(int place, double[] slopes) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double sum = 0;
      for (int coil = 0; coil < slopes.length; coil++) {
        sum += slopes[coil] * fields.get(coil).get(place, axis);
      }
      squared += sum * sum;
    }
    return Math.sqrt(squared);
  }
}
