package org.coilsmith.physics.api;

import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.Couplings;
import org.coilsmith.physics.Triangle;
import org.coilsmith.physics.TriangleIntegrals;

/** Exact integrals over the faces of a mesh, as for a uniform charge on each. */
public final class Panels {
  private final Triangle[] triangles;

  public Panels(Mesh mesh) {
    triangles = Triangle.allOf(mesh);
  }

  /** For each point (row) and face (column), the integral of 1/|R| over the face, in metres. */
  public Matrix potential(Points points, Progress progress) {
    return TriangleIntegrals.rows(
        triangles,
        points,
        triangles.length,
        progress,
        (face, integrals, columns) -> columns[face] = integrals.potentials(triangles[face]));
  }

  /**
   * For each point (row) and face (column), the integral of R/|R|^3 along a direction, R running
   * from the face to the point. On a face itself, it is the mean of the two sides.
   */
  public Matrix field(Points points, Vec3 direction, Progress progress) {
    return TriangleIntegrals.rows(
        triangles,
        points,
        triangles.length,
        progress,
        (face, integrals, columns) ->
            integrals.addGradient(triangles[face], direction, columns[face]));
  }

  /** As {@link #field} along each face's own normal: the solid angle, positive in front of it. */
  public Matrix solidAngles(Points points, Progress progress) {
    return TriangleIntegrals.rows(
        triangles,
        points,
        triangles.length,
        progress,
        (face, integrals, columns) ->
            integrals.addGradient(triangles[face], triangles[face].normal(), columns[face]));
  }

  /** At each point, the integral of R/|R|^3 times a density that is given for each face. */
  public Points fieldOf(double[] densities, Points points, Progress progress) {
    Axis[] axes = Axis.values();
    return Points.ofCoordinates(
        TriangleIntegrals.rows(
                triangles,
                points,
                3,
                progress,
                (face, integrals, columns) -> {
                  for (Axis axis : axes) {
                    integrals.addGradient(
                        triangles[face],
                        axis.unit().times(densities[face]),
                        columns[axis.ordinal()]);
                  }
                })
            .data());
  }

  /** The mean of 1/|R| between every two faces, in 1/m; by quadrature, unlike the rest. */
  public Matrix couplings(Progress progress) {
    return Couplings.matrix(triangles, progress);
  }
}
