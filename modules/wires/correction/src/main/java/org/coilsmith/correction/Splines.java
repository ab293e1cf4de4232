package org.coilsmith.correction;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.numerics.api.SparseMatrix;

/**
 * Each loop's sideways move as a cubic B-spline, whose coefficients are the unknowns. It is
 * periodic round a whole loop, and even about both ends of an arc between mirror planes. Images
 * share the coefficients of their leaders.
 */
final class Splines {
  private static final int VERTICES_PER_KNOT = 8;
  private static final int FEWEST_KNOTS = 6;
  private static final int MOST_KNOTS = 48;
  private static final int FEWEST_SPANS = 2;
  private static final int ORDER = 4;

  private final Ring ring;
  private final Orbits orbits;
  private final int[] columns;
  private final double[] weights;
  private int unknowns;

  private Splines(Ring ring, Orbits orbits) {
    this.ring = ring;
    this.orbits = orbits;
    this.columns = new int[ORDER * ring.size()];
    this.weights = new double[columns.length];
  }

  /** One row for each vertex, with the four weights that give its move. */
  static SparseMatrix of(Ring ring, Orbits orbits) {
    Splines splines = new Splines(ring, orbits);
    IntStream.range(0, ring.loopCount()).forEach(splines::addLoop);
    SparseMatrix.Builder rows = SparseMatrix.builder(ring.size(), splines.unknowns);
    for (int k = 0; k < splines.columns.length; k++) {
      int entry = ORDER * orbits.leader(k / ORDER) + k % ORDER;
      if (splines.weights[entry] != 0) {
        rows.add(k / ORDER, splines.columns[entry], splines.weights[entry]);
      }
    }
    return rows.build();
  }

  private void addLoop(int loop) {
    int first = ring.first(loop);
    int count = ring.count(loop);
    int knots = Math.max(FEWEST_KNOTS, Math.min(MOST_KNOTS, count / VERTICES_PER_KNOT));
    if (IntStream.range(first, first + count).allMatch(orbits::isFixed)) {
      return;
    } else if (IntStream.range(first, first + count).allMatch(orbits::leads)) {
      for (int k = 0; k < count; k++) {
        set(first + k, (double) k * knots / count, knot -> (knot + 1) % knots);
      }
      unknowns += knots;
      return;
    }
    for (int start = first; start < first + count; start++) {
      if (orbits.leads(start) && !orbits.leads(ring.ahead(start, -1))) {
        int pieces = 0;
        while (orbits.leads(ring.ahead(start, pieces + 1))) {
          pieces++;
        }
        addArc(start, pieces, Math.max(FEWEST_SPANS, Math.round((float) knots * pieces / count)));
      }
    }
  }

  private void addArc(int start, int pieces, int spans) {
    for (int k = 0; k <= pieces; k++) {
      set(
          ring.ahead(start, k),
          (double) k * spans / Math.max(1, pieces),
          knot -> spans - Math.abs(spans - Math.abs(knot)));
    }
    unknowns += spans + 1;
  }

  /** The knots about a position start one before its span. */
  private void set(int vertex, double position, IntUnaryOperator coefficient) {
    int span = (int) position;
    double t = position - span;
    double s = 1 - t;
    double[] four = {s * s * s, 4 - 3 * t * t * (2 - t), 4 - 3 * s * s * (2 - s), t * t * t};
    for (int j = 0; j < ORDER; j++) {
      columns[ORDER * vertex + j] = unknowns + coefficient.applyAsInt(span + j - 1);
      weights[ORDER * vertex + j] = four[j] / 6;
    }
  }
}
