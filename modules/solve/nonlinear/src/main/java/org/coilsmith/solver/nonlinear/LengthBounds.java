package org.coilsmith.solver.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/**
 * Bounds on the length of a vector at each of many places.
 *
 * <p>At place i, with vᵢ the vector of the components' values:
 *
 * <pre>
 * cᵢ = |vᵢ(x) − offset · shiftᵢ| / bound(x) − 1 ≤ 0
 * </pre>
 *
 * <p>Each component maps the n unknowns to one value a place. The offset is no variable of the
 * descent: it is found by bisection at each evaluation, and since the penalty is least there it
 * adds nothing to the gradient.
 *
 * @param components each gives one component at every place
 * @param shifts what a free offset of 1 takes from the first component; all zero if there is none
 */
record LengthBounds(
    String label, List<LengthBounds.Rows> components, double[] shifts, Differentiable bound)
    implements Inequalities {
  /** Of the offset's bracket: to 1e-12 of it, so that the line search sees a smooth function. */
  private static final int HALVINGS = 40;

  /** An affine map, and the transpose of its linear part. */
  record Rows(UnaryOperator<double[]> values, UnaryOperator<double[]> transposed) {}

  static LengthBounds ofSparse(String label, List<SparseMatrix> components, Differentiable bound) {
    List<Rows> rows = components.stream().map(a -> new Rows(a::times, a::transposeTimes)).toList();
    return new LengthBounds(label, rows, new double[components.get(0).rows()], bound);
  }

  static LengthBounds ofDense(String label, List<Matrix> components, double bound) {
    List<Rows> rows = components.stream().map(a -> new Rows(a::times, a::transposeTimes)).toList();
    return new LengthBounds(
        label, rows, new double[components.get(0).rows()], DifferentiableTerms.constant(bound));
  }

  /** The range of some rows' values is at most the bound. */
  static LengthBounds ofRange(String label, SparseMatrix rows, double bound) {
    return new LengthBounds(
        label,
        List.of(new Rows(rows::times, rows::transposeTimes)),
        Vectors.filled(rows.rows(), 1),
        DifferentiableTerms.constant(bound / 2));
  }

  /** The tolerances of goals, together because they share the offset. */
  static LengthBounds ofGoals(List<FieldGoal> goals, int unknowns) {
    double[] scales = each(goals, target -> 1 / (target.peak() * target.tolerance().orElseThrow()));
    double[] shifts = each(goals, target -> target.freeOffset() ? 1 : 0);
    double[] wanted = Vectors.concat(goals.stream().map(goal -> goal.target().wanted()).toList());
    Arrays.setAll(shifts, i -> shifts[i] * scales[i]);
    Arrays.setAll(wanted, i -> wanted[i] * scales[i]);
    Matrix rows =
        Matrix.stack(unknowns, goals.stream().map(FieldGoal::rows).toList()).scaledRows(scales);
    return new LengthBounds(
        goals.stream().map(FieldGoal::label).collect(Collectors.joining(" and the ")),
        List.of(new Rows(x -> Vectors.plus(rows.times(x), -1, wanted), rows::transposeTimes)),
        shifts,
        DifferentiableTerms.constant(1));
  }

  @Override
  public int count() {
    return shifts.length;
  }

  @Override
  public Values at(Trial trial, UnaryOperator<double[]> forces) {
    Differentiable.Reading most = bound.at(trial);
    double[][] vectors =
        components.stream().map(rows -> rows.values.apply(trial.x())).toArray(double[][]::new);
    if (Vectors.maxAbs(shifts) > 0) {
      vectors[0] = shifted(vectors[0], most.value(), forces);
    }
    double[] lengths = new double[count()];
    for (double[] component : vectors) {
      Arrays.setAll(lengths, i -> lengths[i] + component[i] * component[i]);
    }
    Arrays.setAll(lengths, i -> Math.sqrt(lengths[i]));
    return new Values(
        Arrays.stream(lengths).map(length -> length / most.value() - 1).toArray(),
        weights -> {
          double[] slope =
              Vectors.scaled(
                  most.slope(), -Vectors.dot(weights, lengths) / Math.pow(most.value(), 2));
          for (int k = 0; k < vectors.length; k++) {
            double[] component = vectors[k];
            double[] parts = new double[count()];
            Arrays.setAll(parts, i -> lengths[i] == 0 ? 0 : weights[i] * component[i] / lengths[i]);
            Vectors.addScaled(slope, 1 / most.value(), components.get(k).transposed.apply(parts));
          }
          return slope;
        });
  }

  /** The values less the offset at which the forces balance, and so the penalty is least. */
  private double[] shifted(double[] values, double most, UnaryOperator<double[]> forces) {
    double high =
        IntStream.range(0, count())
            .filter(i -> shifts[i] != 0)
            .mapToDouble(i -> Math.abs(values[i] / shifts[i]))
            .max()
            .orElse(0);
    double low = -high;
    for (int k = 0; k < HALVINGS; k++) {
      double middle = (low + high) / 2;
      double[] moved = Vectors.plus(values, -middle, shifts);
      double[] pushes =
          forces.apply(Arrays.stream(moved).map(v -> Math.abs(v) / most - 1).toArray());
      double pull = 0;
      for (int i = 0; i < moved.length; i++) {
        pull += pushes[i] * Math.signum(moved[i]) * shifts[i];
      }
      low = pull >= 0 ? middle : low;
      high = pull <= 0 ? middle : high;
    }
    return Vectors.plus(values, -(low + high) / 2, shifts);
  }

  private static double[] each(List<FieldGoal> goals, ToDoubleFunction<Target> value) {
    return Vectors.concat(
        goals.stream()
            .map(goal -> Vectors.filled(goal.rows().rows(), value.applyAsDouble(goal.target())))
            .toList());
  }
}
