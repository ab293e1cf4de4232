package org.coilsmith.solver.targetfield;

import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;

/**
 * Brings a current on the endless cylinder into a basis, which cuts it off at the coil's ends.
 *
 * <p>With D (elements × unknowns) for each axis, and the areas a, it solves the sparse normal
 * equations
 *
 * <pre>
 * Σ Dᵀ diag(a) D x = Σ Dᵀ diag(a) J
 * </pre>
 */
final class Projection {
  private Projection() {}

  /**
   * The unknowns whose current density is nearest, in the mean square, to one given on each
   * element.
   */
  static double[] nearest(CurrentElements elements, Points density, Progress progress) {
    int size = elements.density().get(0).columns();
    SparseMatrix.Builder gram = SparseMatrix.builder(size, size);
    double[] overlaps = new double[size];
    for (Axis axis : Axis.values()) {
      SparseMatrix rows = elements.density().get(axis.ordinal());
      for (int i = 0; i < rows.rows(); i++) {
        for (int j = rows.start(i); j < rows.start(i + 1); j++) {
          double weighted = elements.areas()[i] * rows.value(j);
          overlaps[rows.column(j)] += weighted * density.get(i, axis.ordinal());
          for (int k = rows.start(i); k < rows.start(i + 1); k++) {
            gram.add(rows.column(j), rows.column(k), weighted * rows.value(k));
          }
        }
      }
    }
    return QuadraticForm.of(gram.build()).whitening(progress).solve(overlaps);
  }
}
