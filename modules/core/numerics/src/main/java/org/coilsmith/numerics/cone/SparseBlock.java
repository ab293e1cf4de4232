package org.coilsmith.numerics.cone;

import java.util.List;
import java.util.stream.Stream;
import org.coilsmith.numerics.api.ConeProgram;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/** Cones with sparse rows, such as one for the current density on each triangle. */
public final class SparseBlock extends Block {
  private final SparseGroups groups;
  private final double[] prices;

  /** The radius may grow with an extra, which follows so many main unknowns. */
  public SparseBlock(
      List<SparseMatrix> components,
      double scale,
      ConeProgram.Radius radius,
      int unknowns,
      double[] prices) {
    super(components.get(0).rows(), components.size() + 1);
    this.prices = prices;
    SparseMatrix.Builder heads = SparseMatrix.builder(count, unknowns + radius.extra() + 1);
    for (int i = 0; i < count; i++) {
      constant[i * size] = radius.constant();
      if (radius.extra() >= 0) {
        heads.add(i, unknowns + radius.extra(), 1);
      }
    }
    double[] scales = Vectors.filled(size, scale);
    scales[0] = radius.factor();
    groups =
        new SparseGroups(
            Stream.concat(Stream.of(heads.build()), components.stream()).toList(), scales);
  }

  @Override
  double[] prices() {
    return prices;
  }

  @Override
  double[] times(double[] v, double[] y) {
    return groups.times(v);
  }

  @Override
  void addTransposed(double[] z, double[] v, double[] y) {
    groups.addTransposed(z, v);
  }

  @Override
  void addCurvature(Scaling scaling, NewtonMatrix curvature) {
    double[] w = scaling.w;
    double[] middle = new double[size * size];
    for (int i = 0, at = 0; i < count; i++, at += size) {
      double weight = 1 / (scaling.eta[i] * scaling.eta[i]);
      // A free head is eliminated here, which leaves the Schur complement on the tail.
      double outer = prices.length > 0 ? -2 / (2 * w[at] * w[at] - 1) : 2;
      for (int j = 0; j < size; j++) {
        for (int k = 0; k < size; k++) {
          double product = outer * w[at + j] * w[at + k] * ((j == 0) == (k == 0) ? 1 : -1);
          middle[j * size + k] = weight * (product + (j != k ? 0 : j == 0 ? -1 : 1));
        }
      }
      groups.addCurvature(i, middle, curvature);
    }
  }
}
