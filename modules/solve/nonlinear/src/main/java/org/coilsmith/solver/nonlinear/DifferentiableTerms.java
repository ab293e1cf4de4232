package org.coilsmith.solver.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SmoothFunction;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/** The built-in terms as differentiable quantities. */
final class DifferentiableTerms {
  /**
   * The exponent that stands for the peak, which has no gradient. A greater one is nearer the peak,
   * and harder to descend.
   */
  private static final double NEARLY_INFINITE = 50;

  /** Lengths are rounded off below this share of the peak, where they have a kink. */
  private static final double ROUNDING = 1e-3;

  /** Added to a squared length that needs no rounding off, so that zero is never divided by. */
  private static final double NOT_ZERO = 1e-30;

  private DifferentiableTerms() {}

  static Differentiable constant(double value) {
    return trial -> new Differentiable.Reading(value, new double[trial.x().length]);
  }

  static Differentiable of(SmoothFunction function) {
    return trial -> {
      double[] slope = new double[trial.x().length];
      return new Differentiable.Reading(function.evaluate(trial.x(), slope), slope);
    };
  }

  static Differentiable of(double factor, QuadraticForm form) {
    return trial -> {
      double[] product = form.times(trial.x());
      return new Differentiable.Reading(
          factor * Vectors.dot(product, trial.x()), Vectors.scaled(product, 2 * factor));
    };
  }

  static Differentiable of(Cost cost) {
    if (cost instanceof Cost.Quadratic quadratic) {
      return of(quadratic.factor(), quadratic.form());
    } else if (cost instanceof Cost.Smooth smooth) {
      return of(smooth.function());
    }
    Cost.Density norm = (Cost.Density) cost;
    return trial -> norm(norm, trial.x());
  }

  /** The Euclidean length of the rows' values. */
  static Differentiable length(Matrix rows) {
    return trial -> {
      double[] values = rows.times(trial.x());
      return new Differentiable.Reading(
              Vectors.dot(values, values), rows.transposeTimes(Vectors.scaled(values, 2)))
          .root();
    };
  }

  /** The range of the rows' values. */
  static Differentiable range(SparseMatrix rows) {
    return trial -> {
      double[] values = rows.times(trial.x());
      int high = 0;
      int low = 0;
      for (int i = 0; i < values.length; i++) {
        high = values[i] > values[high] ? i : high;
        low = values[i] < values[low] ? i : low;
      }
      double[] weights = new double[values.length];
      weights[high] += 1;
      weights[low] -= 1;
      return new Differentiable.Reading(values[high] - values[low], rows.transposeTimes(weights));
    };
  }

  /** The weighted mean of the squared errors over the peak, at the best shared offset. */
  static Differentiable meanSquaredError(List<FieldGoal> goals) {
    double count = goals.stream().mapToInt(goal -> goal.rows().rows()).sum();
    return trial -> {
      List<double[]> errors = new ArrayList<>();
      double moment = 0;
      double mass = 0;
      for (FieldGoal goal : goals) {
        Target target = goal.target();
        double[] error = Vectors.plus(goal.rows().times(trial.x()), -1, target.wanted());
        errors.add(error);
        if (target.freeOffset()) {
          moment += Vectors.dot(error, weights(target));
          mass += Arrays.stream(weights(target)).sum();
        }
      }
      Differentiable.Reading sum = constant(0).at(trial);
      for (int k = 0; k < goals.size(); k++) {
        Target target = goals.get(k).target();
        double offset = target.freeOffset() ? moment / mass : 0;
        double[] error = Arrays.stream(errors.get(k)).map(e -> e - offset).toArray();
        double[] weighted = weights(target);
        Arrays.setAll(weighted, i -> 2 * weighted[i] * error[i] / count);
        sum =
            sum.plus(
                new Differentiable.Reading(
                    Vectors.dot(weighted, error) / 2,
                    goals.get(k).rows().transposeTimes(weighted)));
      }
      return sum;
    };
  }

  private static double[] weights(Target target) {
    return Vectors.scaled(target.sample().weights(), Math.pow(target.peak(), -2));
  }

  /**
   * The norm (Σ areaᵢ |Jᵢ|^p)^(1/p) over the elements, and its gradient. |J| is the Euclidean or
   * the Manhattan length, with √(J² + ε²) in place of each kink.
   */
  private static Differentiable.Reading norm(Cost.Density norm, double[] x) {
    double p = Double.isInfinite(norm.p()) ? NEARLY_INFINITE : norm.p();
    List<SparseMatrix> rows = norm.elements().density();
    double[][] j = rows.stream().map(component -> component.times(x)).toArray(double[][]::new);
    // Dividing by the peak keeps high powers finite.
    double peak = Arrays.stream(j).mapToDouble(Vectors::maxAbs).max().orElse(0);
    double floor = p < 2 || norm.manhattan() ? ROUNDING * ROUNDING : NOT_ZERO;
    double sum = 0;
    double[] lengths = new double[3];
    for (int i = 0; i < j[0].length; i++) {
      double squared = floor;
      double manhattan = 0;
      for (int k = 0; k < 3; k++) {
        j[k][i] /= peak;
        squared += j[k][i] * j[k][i];
        lengths[k] = Math.sqrt(floor + j[k][i] * j[k][i]);
        manhattan += lengths[k];
      }
      double size = norm.manhattan() ? manhattan : Math.sqrt(squared);
      double share = norm.elements().areas()[i] * Math.pow(size, p - 1);
      sum += share * size;
      for (int k = 0; k < 3; k++) {
        j[k][i] *= share / (norm.manhattan() ? lengths[k] : size);
      }
    }
    double[] slope = new double[x.length];
    for (int k = 0; k < 3; k++) {
      Vectors.addScaled(slope, Math.pow(sum, 1 / p - 1), rows.get(k).transposeTimes(j[k]));
    }
    return new Differentiable.Reading(peak * Math.pow(sum, 1 / p), slope);
  }
}
