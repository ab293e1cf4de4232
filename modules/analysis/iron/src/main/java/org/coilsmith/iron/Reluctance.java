package org.coilsmith.iron;

import java.util.Arrays;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.magnet.Layout;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Panels;

/**
 * The way through one piece of iron: the drop in potential on each face, in A, for a unit of
 * magnetic charge that is carried to each other one, at a susceptibility of 1.
 *
 * <p>The matrix N is faces × faces, in 1/m. For a sheet of thickness t it is the inverse of the
 * surface's Laplacian, over t. For a solid it solves
 *
 * <pre>
 * (½ I + Ω / 4π) N = S
 * </pre>
 *
 * <p>where Ω holds the faces' solid angles from each other's centroids, and S is the potential in
 * air.
 */
final class Reluctance {
  private Reluctance() {}

  /**
   * A symmetric matrix that sends what is uniform on a piece of the surface to zero.
   *
   * @param air the potential on each of the part's faces from a unit charge on each, in free space
   */
  static Matrix of(IronPart part, Matrix air, Progress progress) {
    SurfacePotential surface = new SurfacePotential(part.mesh());
    Matrix constants = surface.constants();
    Matrix drop =
        part.wall().isPresent()
            ? alongSheet(surface, air.rows(), progress).scaled(1 / part.wall().get())
            : throughSolid(part.mesh(), air, progress);
    Matrix centred = withoutMeans(withoutMeans(drop, constants).transpose(), constants);
    return centred.plus(1, centred.transpose()).scaled(0.5);
  }

  private static Matrix alongSheet(SurfacePotential surface, int faces, Progress progress) {
    Matrix drop = Matrix.zeros(faces, faces);
    Parallel.forEach(
        faces,
        progress.quiet(),
        face -> System.arraycopy(surface.spreadFrom(face), 0, drop.data(), face * faces, faces));
    return drop;
  }

  /** Solves Green's identity for the interior, whose free constant a mean of zero settles. */
  private static Matrix throughSolid(Mesh mesh, Matrix air, Progress progress) {
    int faces = mesh.faceCount();
    Matrix layer = new Panels(mesh).solidAngles(Layout.centroids(mesh), progress.quiet());
    double[] data = layer.data();
    for (int k = 0; k < data.length; k++) {
      data[k] = data[k] / (4 * Math.PI) + 1.0 / faces;
    }
    for (int face = 0; face < faces; face++) {
      data[face * faces + face] = 0.5 + 1.0 / faces;
    }
    return layer.solve(air);
  }

  /** Each row less its mean over each piece. */
  private static Matrix withoutMeans(Matrix rows, Matrix constants) {
    double[] shares = constants.times(Vectors.filled(constants.columns(), 1));
    Arrays.setAll(shares, piece -> 1 / shares[piece]);
    return rows.plus(-1, rows.timesTransposed(constants).times(constants.scaledRows(shares)));
  }
}
