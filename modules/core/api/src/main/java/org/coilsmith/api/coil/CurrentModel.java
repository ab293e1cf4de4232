package org.coilsmith.api.coil;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.numerics.api.SparseMatrix;

/** What a design solves for, and how a solution becomes wires. Immutable and thread-safe. */
public interface CurrentModel {
  /** The unknown currents, in free space. */
  CurrentBasis basis();

  /** The surface that the current flows on, if there is one. */
  default Optional<Mesh> surface() {
    return Optional.empty();
  }

  /** The stream function of a solution at each vertex of the surface, in A. */
  default double[] streamFunction(double[] x) {
    throw new UnsupportedOperationException("This current has no surface");
  }

  /** {@link #streamFunction} as a matrix. By default it is found one unknown at a time. */
  default SparseMatrix streamRows() {
    int size = basis().size();
    SparseMatrix.Builder rows = SparseMatrix.builder(streamFunction(new double[size]).length, size);
    for (int unknown = 0; unknown < size; unknown++) {
      double[] x = new double[size];
      x[unknown] = 1;
      double[] psi = streamFunction(x);
      for (int vertex = 0; vertex < psi.length; vertex++) {
        if (psi[vertex] != 0) {
          rows.add(vertex, unknown, psi[vertex]);
        }
      }
    }
    return rows.build();
  }

  /**
   * The wires of a solution.
   *
   * @param contours the number of levels; a model with no use for it ignores it
   * @param wire the conductor to use; a model that knows its own may use that
   */
  Winding wind(double[] x, int contours, WireSection wire);

  /** For a current with no surface, lines that show where it may flow before it is solved. */
  default List<Points> outline() {
    return List.of();
  }

  /** Whether the wires are the same for every solution, so that only their currents are chosen. */
  default boolean hasFixedWires() {
    return false;
  }

  /** The solution when nothing is left to solve, as for a coil drawn elsewhere. */
  default Optional<double[]> given() {
    return Optional.empty();
  }
}
