package org.coilsmith.api.result;

import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;

/** The continuous current: a stream function in A at each vertex, with J = grad psi x n. */
public record Sheet(Mesh mesh, double[] psi) {
  /** The current density on a face, in A/m. */
  public Vec3 density(int face) {
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < 3; k++) {
      sum =
          sum.plus(
              psi[mesh.corner(face, k)],
              mesh.point(face, (k + 2) % 3).minus(mesh.point(face, (k + 1) % 3)));
    }
    return sum.times(0.5 / mesh.area(face));
  }
}
