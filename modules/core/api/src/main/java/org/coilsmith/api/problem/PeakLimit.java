package org.coilsmith.api.problem;

import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Provisional;

/**
 * A limit at many places on a quantity that grows as the square of the current, such as a
 * temperature rise. Its root should be convex, or nearly so. No solver sees it: the engine gives
 * them {@link Limit.Rows} that touch the root, until the limit holds.
 */
@Provisional
public record PeakLimit(String label, Quantity quantity, double bound, String unit)
    implements Limit {
  /** What is limited. */
  @Provisional
  public interface Quantity {
    /** Its value at each place, none negative. */
    double[] values(double[] x);

    /** A row for each of some places: the gradient of its value there. */
    Matrix slopes(double[] x, int[] places);
  }

  @Override
  public double value(double[] x) {
    return Vectors.maxAbs(quantity.values(x));
  }
}
