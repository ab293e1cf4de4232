package org.coilsmith.correction;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.algorithms.Interval;
import org.coilsmith.algorithms.LeastDistance;
import org.coilsmith.algorithms.VectorRows;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;

/**
 * The limits on one move of the wires, as a {@link LeastDistance} program. Each row is a share of
 * what is allowed, and gives a little, so there is always an answer.
 */
final class MoveProgram {
  /**
   * The rows are only a linear model, so a thousandth is close enough. Most never bind, so one pass
   * over them pays for many tight rows. The caps bound the time of a move that cannot succeed.
   */
  private static final LeastDistance.Effort EFFORT =
      new LeastDistance.Effort(1e-3, 0, 40, 700, 120);

  private static final double SAFE_EXCESS = 0.03;
  private static final double BAND_GIVE = 1e-3;

  private final LeastDistance program = new LeastDistance();
  private final VectorRows rows;
  private final List<Interval> intervals = new ArrayList<>();

  /** The sparse rows that hold if nothing moves. */
  private final List<Integer> kept = new ArrayList<>();

  MoveProgram(double[] centre) {
    rows = new VectorRows(centre);
  }

  /** Asks that |present + row . u| <= width + give u[excess]; all bands share that unknown. */
  void addBand(double[] row, double present, double width, int excess, double give) {
    double[] opposite = Vectors.scaled(row, -1);
    row[excess] = -give;
    opposite[excess] = -give;
    rows.addDense(row);
    intervals.add(Interval.atMost(width - present, BAND_GIVE));
    rows.addDense(opposite);
    intervals.add(Interval.atMost(width + present, BAND_GIVE));
  }

  /** As {@link #addBand}, for a value so near to one side that no step takes it to the other. */
  void addNearSide(double[] row, double present, double width, int excess, double give) {
    double[] outward = Vectors.scaled(row, Math.signum(present));
    outward[excess] = -give;
    rows.addDense(outward);
    intervals.add(Interval.atMost(width - Math.abs(present), BAND_GIVE));
  }

  /** Asks that the values times the unknowns in these columns be at most the bound. */
  void addSparse(int[] columns, double[] values, double bound, double give) {
    int row = rows.addSparse(columns, values);
    intervals.add(Interval.atMost(bound, give));
    if (bound >= 0) {
      kept.add(row);
    }
  }

  /** As {@link #addSparse}, for a row that is known to be broken at the centre. */
  void require(int[] columns, double[] values, double bound, double give) {
    addSparse(columns, values, bound, give);
    program.tighten(intervals.size() - 1, rows, intervals);
  }

  /**
   * The answer; or, if too many rows are tight, the last point on the way to it, which breaks some.
   */
  double[] solve(Progress progress) {
    program.solve(rows, intervals, EFFORT, progress);
    return rows.point(program);
  }

  /** The share of a step from zero that keeps every sparse row that zero keeps, give or take. */
  double safeShare(double[] step) {
    double share = 1;
    for (int row : kept) {
      double allowed = intervals.get(row).upper() + SAFE_EXCESS;
      share = Math.min(share, allowed / Math.max(allowed, rows.dot(row, step)));
    }
    return share;
  }
}
