package org.coilsmith.export.solids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;

/** The former's plain face: the surface moved to a height, and mitred at its creases. */
final class Back {
  /** Creases sharper than 120 degrees are not mitred in full. */
  static final double LEAST_COSINE = 0.5;

  private static final int MOST_SMOOTHINGS = 60;

  private final Mesh mesh;
  private final Vec3[] points;

  Back(Mesh mesh, double height) {
    this.mesh = mesh;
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
    points = new Vec3[sums.length];
    Arrays.setAll(
        points,
        v ->
            mesh.vertices()
                .get(v)
                .plus(height / Math.max(LEAST_COSINE, sums[v].norm() / angles[v]), sums[v].unit()));
    for (int k = 0; k < MOST_SMOOTHINGS && fold().isPresent(); k++) {
      smoothFolds();
    }
  }

  /** The point of the back that belongs to one of the surface. */
  Vec3 under(Vec3 point) {
    SurfaceLocator.Hit hit = mesh.locator().nearest(point);
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < 3; k++) {
      sum = sum.plus(hit.weights().get(k), points[mesh.corner(hit.face(), k)]);
    }
    return sum;
  }

  /** A place where the back is inside out. */
  Optional<Vec3> fold() {
    return folded().mapToObj(mesh::centroid).findFirst();
  }

  private IntStream folded() {
    return IntStream.range(0, mesh.faceCount())
        .filter(
            face -> {
              Vec3 first = points[mesh.corner(face, 0)];
              return points[mesh.corner(face, 1)]
                      .minus(first)
                      .cross(points[mesh.corner(face, 2)].minus(first))
                      .dot(mesh.normal(face))
                  <= 0;
            });
  }

  /**
   * Narrow faces beside a crease turn over. Their corners are drawn to their neighbours' middle.
   */
  private void smoothFolds() {
    MeshTopology topology = mesh.topology();
    BitSet rim = new BitSet();
    topology.boundaryLoops().forEach(loop -> Arrays.stream(loop).forEach(rim::set));
    Map<Integer, List<Vec3>> neighbours = new HashMap<>();
    folded()
        .forEach(
            face ->
                IntStream.range(0, 3)
                    .forEach(k -> neighbours.put(mesh.corner(face, k), new ArrayList<>())));
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      int[] ends = {topology.from(h), topology.to(h)};
      for (int k = 0; k < 2; k++) {
        List<Vec3> near = neighbours.get(ends[k]);
        // The rim moves only along itself.
        if (near != null && (!rim.get(ends[k]) || topology.twin(h) < 0)) {
          near.add(points[ends[1 - k]]);
        }
      }
    }
    neighbours.forEach(
        (vertex, near) -> points[vertex] = points[vertex].towards(Points.of(near).centroid(), 0.5));
  }
}
