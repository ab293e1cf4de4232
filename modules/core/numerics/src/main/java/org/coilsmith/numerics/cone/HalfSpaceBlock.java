package org.coilsmith.numerics.cone;

import java.util.Arrays;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;

/** Linear inequalities, rows y ≤ bounds: cones without a tail. */
public final class HalfSpaceBlock extends Block {
  private final Matrix rows;

  public HalfSpaceBlock(Matrix rows, double[] bounds) {
    super(rows.rows(), 1);
    this.rows = rows;
    System.arraycopy(bounds, 0, constant, 0, count);
  }

  @Override
  double[] times(double[] v, double[] y) {
    return Vectors.scaled(rows.times(y), -1);
  }

  @Override
  void addTransposed(double[] z, double[] v, double[] y) {
    Vectors.addScaled(y, -1, rows.transposeTimes(z));
  }

  @Override
  void addCurvature(Scaling scaling, NewtonMatrix curvature) {
    double[] factors = Arrays.stream(scaling.eta).map(eta -> 1 / eta).toArray();
    curvature.addDense(rows.scaledRows(factors).columnGram());
  }
}
