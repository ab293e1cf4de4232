package org.coilsmith.api.problem;

import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SmoothFunction;
import org.coilsmith.numerics.api.Vectors;

/**
 * A term to be made least. Where there are several, each is first divided by its value for a
 * reference coil, so that weights are plain numbers whatever the units and the coil's size.
 */
public interface Cost extends Term {
  double weight();

  /** Its physical value, without the weight. */
  double value(double[] x);

  /** The cost factor times x' Q x, such as energy in J (factor 1/2) or power in W. */
  record Quadratic(String label, double weight, double factor, QuadraticForm form) implements Cost {
    @Override
    public double value(double[] x) {
      return factor * form.value(x);
    }
  }

  /**
   * The cost (sum of area |J|^p)^(1/p) over the elements: wire length for p = 1, and the peak of
   * |J| for an infinite p.
   *
   * @param manhattan whether |J| is the sum of its components' sizes, not the Euclidean length
   */
  record Density(String label, double weight, CurrentElements elements, double p, boolean manhattan)
      implements Cost {
    @Override
    public double value(double[] x) {
      double[] sizes =
          elements.densityOf(x).stream()
              .mapToDouble(
                  j -> manhattan ? Math.abs(j.x()) + Math.abs(j.y()) + Math.abs(j.z()) : j.norm())
              .toArray();
      double peak = Vectors.maxAbs(sizes);
      if (Double.isInfinite(p) || peak == 0) {
        return peak;
      }
      double sum = 0;
      for (int i = 0; i < sizes.length; i++) {
        sum += elements.areas()[i] * Math.pow(sizes[i] / peak, p);
      }
      return peak * Math.pow(sum, 1 / p);
    }
  }

  /** Any positive differentiable cost. */
  record Smooth(String label, double weight, SmoothFunction function) implements Cost {
    @Override
    public double value(double[] x) {
      return function.evaluate(x, new double[x.length]);
    }
  }
}
