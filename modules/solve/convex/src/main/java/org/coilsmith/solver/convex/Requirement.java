package org.coilsmith.solver.convex;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * A hard limit as the solver holds it.
 *
 * @param term a {@link FieldGoal}, whose value is its error as a share of the peak, or a {@link
 *     Limit}
 * @param bound in the place of the term's own
 * @param origin the limit on the turns that this stands for, if it does
 */
record Requirement(Term term, double bound, Kind kind, boolean elastic, Optional<Origin> origin) {
  /**
   * A limit on the turns.
   *
   * @param asked the design's own bound
   */
  record Origin(TurnLimit.Kind kind, double asked, int contours) {}

  /** What is bounded. */
  enum Kind {
    /** The term's value. */
    PLAIN,
    /** The root mean square of a goal's errors. */
    RMS,
    /** The value, by a bound that grows in proportion to the current in each turn. */
    PER_TURN,
    /** Half the range of the values of an element-wise limit's one component. */
    SWING
  }

  static Requirement of(Limit limit) {
    return of(limit, limit.bound(), Kind.PLAIN);
  }

  static Requirement of(Term term, double bound, Kind kind) {
    return new Requirement(term, bound, kind, false, Optional.empty());
  }

  Requirement withBound(double other) {
    return new Requirement(term, other, kind, elastic, origin);
  }

  /** The same, with a bound that may be stretched. */
  Requirement stretchable() {
    return new Requirement(term, bound, kind, true, origin);
  }

  boolean equality() {
    return bound == 0;
  }

  String label() {
    return kind == Kind.RMS ? "rms " + term.label() : term.label();
  }

  /** Whether users know it as a least value, as they do a spacing. */
  boolean lowerBound() {
    return origin.filter(from -> from.kind == TurnLimit.Kind.SPACING).isPresent();
  }

  /** The limit for people, if it were looser by this factor. */
  String format(double looser) {
    double factor = lowerBound() ? 1 / looser : looser;
    return origin
        .map(from -> Units.format(from.asked * factor, from.kind.unit()))
        .orElseGet(
            () -> Units.format(bound * factor, term instanceof Limit limit ? limit.unit() : "%"));
  }

  /** The dense rows of each component; none if the term has another structure. */
  List<Matrix> denseRows() {
    if (term instanceof FieldGoal goal) {
      return List.of(goal.rows());
    } else if (term instanceof Limit.Rows rows) {
      return List.of(rows.rows());
    } else if (term instanceof Limit.Norm norm) {
      return List.of(norm.rows());
    }
    return term instanceof Limit.Pointwise pointwise ? pointwise.components() : List.of();
  }

  /** Whether each dense row is bounded by itself, so that some may be left out for a while. */
  boolean rowByRow() {
    return kind == Kind.PLAIN
        && !equality()
        && !denseRows().isEmpty()
        && !(term instanceof Limit.Norm);
  }

  /** Whether the free offset is taken from its values. */
  boolean freeOffset() {
    return term instanceof FieldGoal goal && goal.target().freeOffset();
  }

  /** What the bound is a share of, in the rows' unit. */
  double scale() {
    return term instanceof FieldGoal goal ? goal.target().peak() : 1;
  }

  /** The vectors whose lengths are bounded, by component and then by point. The offset is in T. */
  double[][] vectors(double[] x, double offset) {
    if (term instanceof FieldGoal goal) {
      double[] values = goal.rows().times(x);
      double[] wanted = goal.target().wanted();
      double shift = freeOffset() ? offset : 0;
      double peak = scale();
      Arrays.setAll(values, i -> (values[i] - wanted[i] - shift) / peak);
      return new double[][] {values};
    } else if (term instanceof Limit.Norm norm) {
      return Arrays.stream(norm.rows().times(x))
          .mapToObj(v -> new double[] {v})
          .toArray(double[][]::new);
    }
    if (term instanceof Limit.Elementwise limit) {
      return limit.components().stream().map(part -> part.times(x)).toArray(double[][]::new);
    }
    return denseRows().stream().map(component -> component.times(x)).toArray(double[][]::new);
  }

  static double[] lengths(double[][] vectors) {
    double[] lengths = new double[vectors[0].length];
    for (double[] values : vectors) {
      Arrays.setAll(lengths, i -> lengths[i] + values[i] * values[i]);
    }
    Arrays.setAll(lengths, i -> Math.sqrt(lengths[i]));
    return lengths;
  }

  /** The row for the part of a point's vector that lies along its present direction. */
  double[] touching(int point, double[][] vectors) {
    double[] along = Arrays.stream(vectors).mapToDouble(values -> values[point]).toArray();
    // A single component keeps its sign, which a wanted value relies on.
    along = along.length == 1 ? new double[] {1} : Vectors.scaled(along, 1 / Vectors.norm(along));
    if (term instanceof Limit.Norm norm) {
      return norm.rows().transposeTimes(along);
    } else if (term instanceof Limit.Elementwise limit) {
      double[] row = new double[limit.components().get(0).columns()];
      for (int c = 0; c < along.length; c++) {
        SparseMatrix part = limit.components().get(c);
        for (int k = part.start(point); k < part.start(point + 1); k++) {
          row[part.column(k)] += along[c] * part.value(k);
        }
      }
      return row;
    }
    return Matrix.ofRows(denseRows().stream().map(c -> c.row(point)).toArray(double[][]::new))
        .transposeTimes(along);
  }

  /** The length of each vector. */
  double[] sizes(double[] x, double offset) {
    return lengths(vectors(x, offset));
  }

  /** What the bound applies to, computed from the term's own rows. */
  double value(double[] x, double offset) {
    if (kind == Kind.SWING && term instanceof Limit.Elementwise limit) {
      DoubleSummaryStatistics values =
          Arrays.stream(limit.components().get(0).times(x)).summaryStatistics();
      return (values.getMax() - values.getMin()) / 2;
    } else if (term instanceof Limit limit) {
      return limit.value(x);
    }
    double[] sizes = sizes(x, offset);
    return kind == Kind.RMS ? Vectors.norm(sizes) / Math.sqrt(sizes.length) : Vectors.maxAbs(sizes);
  }
}
