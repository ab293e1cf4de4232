package org.coilsmith.export.solids;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;

/** Moves points of the surface to a height above it, mitred over its creases. */
final class Offsets {
  /** Creases sharper than 120 degrees are not mitred in full. */
  private static final double LEAST_COSINE = 0.5;

  private final Carrier carrier;
  private final Mesh mesh;
  private final Vec3[] mitres;

  Offsets(Carrier carrier) {
    this.carrier = carrier;
    this.mesh = carrier.mesh();
    Vec3[] sums = new Vec3[mesh.vertexCount()];
    double[] angles = new double[sums.length];
    Arrays.fill(sums, Vec3.ZERO);
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      Vec3 corner = mesh.point(h / 3, h % 3);
      Vec3 a = mesh.point(h / 3, (h + 1) % 3).minus(corner);
      Vec3 b = mesh.point(h / 3, (h + 2) % 3).minus(corner);
      double angle = Math.atan2(a.cross(b).norm(), a.dot(b));
      int vertex = mesh.corner(h / 3, h % 3);
      sums[vertex] = sums[vertex].plus(angle, mesh.normal(h / 3));
      angles[vertex] += angle;
    }
    mitres = new Vec3[sums.length];
    Arrays.setAll(
        mitres, v -> sums[v].unit().times(1 / Math.max(LEAST_COSINE, sums[v].norm() / angles[v])));
  }

  /** The step to unit height for the grooved face, which stands square except at a crease. */
  Vec3 front(Vec3 point) {
    Vec3 normal = carrier.normalAt(point);
    return normal.times(
        1 / Math.max(LEAST_COSINE, normal.dot(mesh.normal(mesh.locator().nearest(point).face()))));
  }

  /** The same for the back, which is farther off and so turns over the whole of each face. */
  Vec3 back(Vec3 point) {
    SurfaceLocator.Hit hit = mesh.locator().nearest(point);
    Vec3 step = Vec3.ZERO;
    for (int k = 0; k < 3; k++) {
      step = step.plus(hit.weights().get(k), mitres[mesh.corner(hit.face(), k)]);
    }
    return step;
  }

  /** A place where the back at this height would turn inside out. */
  Optional<Vec3> fold(double height) {
    int[] corners = mesh.corners();
    Mesh moved =
        new Mesh(
            Points.generate(mitres.length, v -> mesh.vertices().get(v).plus(height, mitres[v])),
            corners);
    return IntStream.range(0, mesh.faceCount())
        .filter(face -> moved.normal(face).dot(mesh.normal(face)) < 0)
        .mapToObj(mesh::centroid)
        .findFirst();
  }
}
