package org.coilsmith.correction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.SparseMatrix;

/** Each loop's sideways move as a periodic cubic B-spline, whose coefficients are the unknowns. */
final class Splines {
  private static final int VERTICES_PER_KNOT = 8;
  private static final int FEWEST_KNOTS = 6;
  private static final int MOST_KNOTS = 48;

  private Splines() {}

  /** One row for each vertex, with the four weights that give its move. */
  static SparseMatrix of(Ring ring) {
    int[] knots =
        IntStream.range(0, ring.loopCount())
            .map(
                loop ->
                    Math.max(
                        FEWEST_KNOTS, Math.min(MOST_KNOTS, ring.count(loop) / VERTICES_PER_KNOT)))
            .toArray();
    SparseMatrix.Builder weights = SparseMatrix.builder(ring.size(), Arrays.stream(knots).sum());
    int first = 0;
    for (int loop = 0; loop < knots.length; loop++) {
      for (int k = 0; k < ring.count(loop); k++) {
        double position = (double) k * knots[loop] / ring.count(loop);
        int span = (int) position;
        double t = position - span;
        double s = 1 - t;
        double[] four = {s * s * s, 4 - 3 * t * t * (2 - t), 4 - 3 * s * s * (2 - s), t * t * t};
        for (int j = 0; j < 4; j++) {
          weights.add(ring.first(loop) + k, first + (span + j) % knots[loop], four[j] / 6);
        }
      }
      first += knots[loop];
    }
    return weights.build();
  }
}
