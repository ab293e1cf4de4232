package org.coilsmith.magnet;

import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.SparseMatrix;

/**
 * Flux linkage: the integral of a current density times a vector potential.
 *
 * <p>Each element counts as a point: the sum is Σ areaᵢ Jᵢ · A(rᵢ), which for one ampere in each
 * current is their mutual inductance.
 */
public final class Linkage {
  private Linkage() {}

  /** Whether any element carries current along this axis. */
  public static boolean flowsAlong(CurrentElements elements, Axis axis) {
    SparseMatrix density = elements.density().get(axis.ordinal());
    return IntStream.range(0, density.start(density.rows())).anyMatch(k -> density.value(k) != 0);
  }

  /**
   * Adds what one component of a vector potential links with some of the elements.
   *
   * @param first the element that the potential's first row belongs to
   * @param sum a row for each unknown of the elements, and a column for each of the potential's
   */
  public static void add(
      CurrentElements elements, Axis axis, int first, Matrix potential, double factor, Matrix sum) {
    SparseMatrix density = elements.density().get(axis.ordinal());
    int columns = potential.columns();
    double[] from = potential.data();
    double[] to = sum.data();
    for (int i = 0; i < potential.rows(); i++) {
      int element = first + i;
      for (int k = density.start(element); k < density.start(element + 1); k++) {
        double moment = factor * elements.areas()[element] * density.value(k);
        int row = density.column(k) * columns;
        for (int column = 0; column < columns; column++) {
          to[row + column] += moment * from[i * columns + column];
        }
      }
    }
  }
}
