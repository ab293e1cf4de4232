package org.coilsmith.api.coil;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;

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

  /** The solution when nothing is left to solve, as for a coil drawn elsewhere. */
  default Optional<double[]> given() {
    return Optional.empty();
  }
}
