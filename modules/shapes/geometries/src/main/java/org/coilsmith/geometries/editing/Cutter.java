package org.coilsmith.geometries.editing;

import java.util.function.ToDoubleFunction;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;

/** Cuts a surface with a solid. The new edge lies on the solid's walls and has its corners. */
public final class Cutter {
  /** How far from the cut the triangles are tidied, in element sizes. */
  private static final double TIDY_WITHIN = 2.2;

  private final EditableMesh mesh;
  private final Solid solid;

  /** A vertex this near a wall is on it. */
  private final double touch;

  private Cutter(Mesh surface, Solid solid, double size) {
    this.mesh = new EditableMesh(surface);
    this.solid = solid;
    this.touch = 1e-4 * Math.min(size, solid.detail());
  }

  /**
   * The part of the surface on one side of the solid's walls, perhaps nothing, with slivers left
   * along the cut for {@link #tidy} to remove.
   *
   * @param size the surface's element size, in metres
   */
  public static Mesh cut(Mesh surface, Solid solid, boolean keepInside, double size) {
    Cutter cutter = new Cutter(surface, solid, size);
    cutter.refineNearCurvedWalls();
    solid.walls().forEach(cutter::slice);
    return cutter.mesh.toMesh(face -> cutter.isInside(face) == keepInside);
  }

  /** Evens the triangles of a cut surface near the solid that cut it, and leaves the rest. */
  public static Mesh tidy(Mesh surface, Solid solid, double size, Progress progress) {
    return Remesher.remeshWhere(
        surface, size, p -> Math.abs(solid.distance(p)) < TIDY_WITHIN * size, progress);
  }

  private void refineNearCurvedWalls() {
    int before;
    do {
      before = mesh.vertexCount();
      mesh.forEachEdge(
          (a, b) -> {
            Vec3 middle = mesh.position(a).towards(mesh.position(b), 0.5);
            double length = mesh.length(a, b);
            if (length > solid.detail() && Math.abs(solid.distance(middle)) < length) {
              splitLongestAround(a, b);
            }
          });
    } while (mesh.vertexCount() > before);
  }

  /** Splitting only an edge that is the longest of both its faces keeps the angles open. */
  private void splitLongestAround(int from, int to) {
    int a = from;
    int b = to;
    while (true) {
      int[] longest = {a, b};
      for (int face : new int[] {mesh.face(a, b), mesh.face(b, a)}) {
        for (int k = 0; face >= 0 && k < 3; k++) {
          int u = mesh.corner(face, k);
          int v = mesh.corner(face, (k + 1) % 3);
          if (mesh.length(u, v) > 1.001 * mesh.length(longest[0], longest[1])) {
            longest = new int[] {u, v};
          }
        }
      }
      if (longest[0] == a && longest[1] == b) {
        mesh.split(a, b, mesh.position(a).towards(mesh.position(b), 0.5));
        return;
      }
      a = longest[0];
      b = longest[1];
    }
  }

  private void slice(ToDoubleFunction<Vec3> wall) {
    mesh.forEachEdge(
        (a, b) -> {
          double atA = wall.applyAsDouble(mesh.position(a));
          double atB = wall.applyAsDouble(mesh.position(b));
          if (Math.min(atA, atB) < -touch && Math.max(atA, atB) > touch) {
            Vec3 crossing =
                crossing(wall, mesh.position(atA < 0 ? a : b), mesh.position(atA < 0 ? b : a));
            // The wall runs on beyond the solid, where faces that cannot reach the solid stay
            // whole.
            if (solid.distance(crossing)
                <= Math.max(reach(mesh.face(a, b), crossing), reach(mesh.face(b, a), crossing))) {
              mesh.split(a, b, crossing);
            }
          }
        });
  }

  private double reach(int face, Vec3 from) {
    double farthest = 0;
    for (int k = 0; face >= 0 && k < 3; k++) {
      farthest = Math.max(farthest, mesh.position(mesh.corner(face, k)).distance(from));
    }
    return farthest;
  }

  private static Vec3 crossing(ToDoubleFunction<Vec3> wall, Vec3 inside, Vec3 outside) {
    Vec3 in = inside;
    Vec3 out = outside;
    for (int halving = 0; halving < 50; halving++) {
      Vec3 middle = in.towards(out, 0.5);
      if (wall.applyAsDouble(middle) < 0) {
        in = middle;
      } else {
        out = middle;
      }
    }
    return out;
  }

  private boolean isInside(int face) {
    for (int k = 0; k < 3; k++) {
      if (solid.distance(mesh.position(mesh.corner(face, k))) > touch) {
        return false;
      }
    }
    return solid.distance(mesh.centroid(face)) < 0;
  }
}
