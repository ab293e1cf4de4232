package org.coilsmith.api.problem;

import java.util.List;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SmoothFunction;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/** A term that bounds a quantity: {@code value(x) <= bound()}. */
public interface Limit extends Term {
  double value(double[] x);

  /** In SI units. A bound of 0 makes an equality, where the kind allows it. */
  double bound();

  /** The unit of value and bound, as {@link Units#format(double, String)} takes it. */
  String unit();

  /** Each row times x is at most the bound in size. With a bound of 0, rows may be dependent. */
  record Rows(String label, Matrix rows, double bound, String unit) implements Limit {
    @Override
    public double value(double[] x) {
      return Vectors.maxAbs(rows.times(x));
    }
  }

  /** The Euclidean length of rows times x, such as a force or torque, is at most the bound. */
  record Norm(String label, Matrix rows, double bound, String unit) implements Limit {
    @Override
    public double value(double[] x) {
      return Vectors.norm(rows.times(x));
    }
  }

  /**
   * For each row index, the vector of the components' rows times x is at most the bound in length:
   * the current density or the force on each element.
   */
  record Elementwise(String label, List<SparseMatrix> components, double bound, String unit)
      implements Limit {
    @Override
    public double value(double[] x) {
      return greatestLength(components.stream().map(component -> component.times(x)).toList());
    }
  }

  /** As {@link Elementwise} with dense rows, such as those of an induced current density. */
  record Pointwise(String label, List<Matrix> components, double bound, String unit)
      implements Limit {
    @Override
    public double value(double[] x) {
      return greatestLength(components.stream().map(component -> component.times(x)).toList());
    }
  }

  /** The quantity factor times x' Q x is at most the bound. */
  record Quadratic(String label, double factor, QuadraticForm form, double bound, String unit)
      implements Limit {
    @Override
    public double value(double[] x) {
      return factor * form.value(x);
    }
  }

  /** A differentiable quantity is at most the bound. */
  record Smooth(String label, SmoothFunction function, double bound, String unit) implements Limit {
    @Override
    public double value(double[] x) {
      return function.evaluate(x, new double[x.length]);
    }
  }

  private static double greatestLength(List<double[]> components) {
    double most = 0;
    for (int i = 0; i < components.get(0).length; i++) {
      double squared = 0;
      for (double[] component : components) {
        squared += component[i] * component[i];
      }
      most = Math.max(most, squared);
    }
    return Math.sqrt(most);
  }
}
