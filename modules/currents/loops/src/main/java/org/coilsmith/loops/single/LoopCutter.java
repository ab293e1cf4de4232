package org.coilsmith.loops.single;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.Vectors;

/**
 * Cuts current densities into bands of equal current, from each row's middle outwards, and puts a
 * loop at the median of each. The current is summed with its sign, so a negative lobe gets reversed
 * loops, and ripples too small for a loop cancel.
 *
 * <p>With S(z) the current between the middle and z, and I that of a loop, the loops lie where S /
 * I − ½ is a whole number. I starts as Σ |current| / count.
 */
final class LoopCutter {
  /** The current of a loop is tried in steps of this share, until the count is right. */
  private static final double RESOLUTION = 1e-3;

  /** Alternately above and below, these reach from half to twice the first current. */
  private static final int MOST_TRIALS = 1400;

  private LoopCutter() {}

  /**
   * So many loops, or the nearest number that the density allows; row by row and in rising
   * position.
   *
   * @param currents for each row, those of its candidates
   */
  static List<Loop> cut(List<CandidateRow> rows, List<double[]> currents, int count) {
    double[] all = Vectors.concat(currents);
    double total = Arrays.stream(all).map(Math::abs).sum();
    if (!(total > 0 && Double.isFinite(total))) {
      return List.of();
    }
    List<double[]> sums = currents.stream().map(LoopCutter::sumsFromMiddle).toList();
    // An odd number of loops that mostly turn one way has one in the middle.
    double firstPhase = count % 2 == 1 && Math.abs(Arrays.stream(all).sum()) > total / 2 ? 0 : 0.5;
    double best = total / count;
    long leastMiss = Long.MAX_VALUE;
    for (int trial = 0; trial < MOST_TRIALS && leastMiss > 0; trial++) {
      double step =
          total
              / count
              * Math.exp(RESOLUTION * Math.floorDiv(trial + 1, 2) * (trial % 2 == 0 ? 1 : -1));
      long miss =
          Math.abs(
              count
                  - IntStream.range(0, rows.size())
                      .mapToLong(r -> crossings(sums.get(r), step, r == 0 ? firstPhase : 0.5))
                      .sum());
      best = miss < leastMiss ? step : best;
      leastMiss = Math.min(miss, leastMiss);
    }
    List<Loop> loops = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      place(rows.get(r), sums.get(r), best, r == 0 ? firstPhase : 0.5, loops);
    }
    return loops;
  }

  /** The current between the row's middle and each edge of a candidate. */
  private static double[] sumsFromMiddle(double[] currents) {
    int n = currents.length;
    double[] sums = new double[n + 1];
    for (int band = 0; band < n; band++) {
      sums[band + 1] = sums[band] + currents[band];
    }
    double middle = (sums[n / 2] + sums[(n + 1) / 2]) / 2;
    return Arrays.stream(sums).map(sum -> sum - middle).toArray();
  }

  private static long crossings(double[] sums, double step, double phase) {
    long count = 0;
    for (int band = 1; band < sums.length; band++) {
      count +=
          (long)
              Math.abs(
                  Math.floor(sums[band] / step - phase)
                      - Math.floor(sums[band - 1] / step - phase));
    }
    return count;
  }

  private static void place(
      CandidateRow row, double[] sums, double step, double phase, List<Loop> loops) {
    for (int band = 0; band < row.count(); band++) {
      double from = sums[band] / step - phase;
      double to = sums[band + 1] / step - phase;
      int sense = to > from ? 1 : -1;
      for (int k = 0; k < Math.abs(Math.floor(to) - Math.floor(from)); k++) {
        double level = Math.floor(from) + (sense > 0 ? k + 1 : -k);
        loops.add(
            new Loop(
                row,
                row.position(band) + ((level - from) / (to - from) - 0.5) * row.width(),
                sense));
      }
    }
  }
}
