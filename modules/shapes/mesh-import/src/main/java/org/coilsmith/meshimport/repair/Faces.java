package org.coilsmith.meshimport.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Tests and selections on triangles that need not be a manifold yet. */
final class Faces {
  private Faces() {}

  /** For each point, the first one with exactly its coordinates. */
  static int[] firstAlike(Points points) {
    int[] slots = new int[4 * Integer.highestOneBit(points.size() + 1)];
    Arrays.fill(slots, -1);
    int[] first = new int[points.size()];
    // Seeded afresh, so that no file can be made to fill one run of slots. The result is the same.
    long seed = ThreadLocalRandom.current().nextLong();
    for (int k = 0; k < first.length; k++) {
      long hash = seed;
      for (int axis = 0; axis < 3; axis++) {
        // Adding zero makes one value of -0 and 0.
        hash = (hash ^ Double.doubleToLongBits(points.get(k, axis) + 0.0)) * 0x9E3779B97F4A7C15L;
        hash = (hash ^ hash >>> 32) * 0x9E3779B97F4A7C15L;
      }
      int slot = (int) (hash >>> 33) & (slots.length - 1);
      while (slots[slot] >= 0 && !alike(points, slots[slot], k)) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = slots[slot] < 0 ? k : slots[slot];
      first[k] = slots[slot];
    }
    return first;
  }

  /** For each face, the first one on the same three vertices, in any order. */
  static int[] firstAlike(Mesh mesh) {
    int[] corners = mesh.corners();
    for (int k = 0; k < corners.length; k += 3) {
      Arrays.sort(corners, k, k + 3);
    }
    return firstAlike(Points.ofCoordinates(IntStream.of(corners).asDoubleStream().toArray()));
  }

  /** The least height of a face, in metres. */
  static double height(Mesh mesh, int face) {
    return 2 * mesh.area(face) / Math.max(longestSide(mesh, face), Double.MIN_NORMAL);
  }

  static double longestSide(Mesh mesh, int face) {
    Vec3 a = mesh.point(face, 0);
    Vec3 b = mesh.point(face, 1);
    Vec3 c = mesh.point(face, 2);
    return Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a)));
  }

  static Mesh without(Mesh mesh, BitSet faces) {
    int[] corners = mesh.corners();
    return new Mesh(
        mesh.vertices(),
        IntStream.range(0, corners.length)
            .filter(h -> !faces.get(h / 3))
            .map(h -> corners[h])
            .toArray());
  }

  static Mesh renumbered(Mesh mesh, IntUnaryOperator vertex) {
    return new Mesh(mesh.vertices(), IntStream.of(mesh.corners()).map(vertex).toArray());
  }

  /** The same faces on only the vertices they use, which keep their order. */
  static Mesh compact(Mesh mesh) {
    BitSet used = new BitSet();
    IntStream.of(mesh.corners()).forEach(used::set);
    int[] kept = used.stream().toArray();
    int[] number = new int[mesh.vertexCount()];
    IntStream.range(0, kept.length).forEach(k -> number[kept[k]] = k);
    return new Mesh(
        mesh.vertices().select(kept), IntStream.of(mesh.corners()).map(v -> number[v]).toArray());
  }

  private static boolean alike(Points points, int a, int b) {
    return points.get(a, 0) == points.get(b, 0)
        && points.get(a, 1) == points.get(b, 1)
        && points.get(a, 2) == points.get(b, 2);
  }
}
