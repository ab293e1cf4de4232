package org.coilsmith.geometries.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** An oriented manifold mesh under local edits. Vertices and faces keep their numbers. */
final class EditableMesh {
  private static final int[] NONE = {};

  private final List<Vec3> positions = new ArrayList<>();

  /** The faces around each vertex. An array is replaced, never changed, so callers may hold it. */
  private final List<int[]> fans = new ArrayList<>();

  private int[] corners;
  private int faceCount;

  /** What is done with the edge from a to b. */
  interface EdgeAction {
    void accept(int a, int b);
  }

  EditableMesh(Mesh mesh) {
    corners = mesh.corners();
    faceCount = mesh.faceCount();
    int[] valence = new int[mesh.vertexCount()];
    for (int corner : corners) {
      valence[corner]++;
    }
    for (int v = 0; v < valence.length; v++) {
      positions.add(mesh.vertices().get(v));
      fans.add(new int[valence[v]]);
    }
    for (int k = 0; k < corners.length; k++) {
      fans.get(corners[k])[--valence[corners[k]]] = k / 3;
    }
  }

  int vertexCount() {
    return positions.size();
  }

  Vec3 position(int vertex) {
    return positions.get(vertex);
  }

  void move(int vertex, Vec3 to) {
    positions.set(vertex, to);
  }

  /** The faces around a vertex, in no order; none once it has been collapsed. */
  int[] fan(int vertex) {
    return fans.get(vertex);
  }

  int corner(int face, int corner) {
    return corners[3 * face + corner];
  }

  /** The corner that follows the vertex in the face. */
  int after(int face, int vertex) {
    int at = 3 * face;
    return corners[at + (corners[at] == vertex ? 1 : corners[at + 1] == vertex ? 2 : 0)];
  }

  /** The corner that precedes the vertex in the face. */
  int before(int face, int vertex) {
    int at = 3 * face;
    return corners[at + (corners[at] == vertex ? 2 : corners[at + 1] == vertex ? 0 : 1)];
  }

  /** The face in which b follows a, or -1. */
  int face(int a, int b) {
    for (int face : fan(fan(a).length <= fan(b).length ? a : b)) {
      if (uses(face, a) && after(face, a) == b) {
        return face;
      }
    }
    return -1;
  }

  boolean uses(int face, int vertex) {
    int at = 3 * face;
    return corners[at] == vertex || corners[at + 1] == vertex || corners[at + 2] == vertex;
  }

  boolean hasEdge(int a, int b) {
    return face(a, b) >= 0 || face(b, a) >= 0;
  }

  double length(int a, int b) {
    return position(a).distance(position(b));
  }

  /** The vertices joined to this one; one more than it has faces if it is on a boundary. */
  int[] neighbours(int vertex) {
    int[] fan = fan(vertex);
    int[] result = new int[fan.length];
    // Around an inner vertex each neighbour occurs twice and cancels; a boundary leaves its ends.
    int ends = 0;
    for (int k = 0; k < fan.length; k++) {
      result[k] = after(fan[k], vertex);
      ends ^= result[k] ^ before(fan[k], vertex);
    }
    for (int k = 0; ends != 0 && k < fan.length; k++) {
      int previous = before(fan[k], vertex);
      if (face(vertex, previous) < 0) {
        return with(result, previous);
      }
    }
    return result;
  }

  /** Twice the area of a triangle, along its normal. */
  static Vec3 areaVector(Vec3 a, Vec3 b, Vec3 c) {
    return b.minus(a).cross(c.minus(a));
  }

  Vec3 areaVector(int a, int b, int c) {
    return areaVector(position(a), position(b), position(c));
  }

  Vec3 areaVector(int face) {
    return areaVector(corner(face, 0), corner(face, 1), corner(face, 2));
  }

  Vec3 centroid(int face) {
    Vec3 sum = position(corner(face, 0)).plus(position(corner(face, 1)));
    return sum.plus(position(corner(face, 2))).times(1.0 / 3);
  }

  /** The unit normal at a vertex, its faces weighted by area. */
  Vec3 normal(int vertex) {
    Vec3 sum = Vec3.ZERO;
    for (int face : fan(vertex)) {
      sum = sum.plus(areaVector(face));
    }
    return sum.unit();
  }

  /** Visits the edges between the vertices that exist now. The action may edit the mesh. */
  void forEachEdge(EdgeAction action) {
    int count = vertexCount();
    for (int a = 0; a < count; a++) {
      for (int b : neighbours(a)) {
        if (a < b && b < count && hasEdge(a, b)) {
          action.accept(a, b);
        }
      }
    }
  }

  /** Puts a new vertex into an edge, and returns it. */
  int split(int a, int b, Vec3 at) {
    int middle = positions.size();
    positions.add(at);
    fans.add(NONE);
    splitFace(a, b, middle);
    splitFace(b, a, middle);
    return middle;
  }

  /** Whether merging the ends of an edge leaves a manifold of the same topology. */
  boolean canCollapse(int a, int b) {
    int[] aroundA = neighbours(a);
    int[] aroundB = neighbours(b);
    int sides = (face(a, b) >= 0 ? 1 : 0) + (face(b, a) >= 0 ? 1 : 0);
    if (sides == 2 && aroundA.length > fan(a).length && aroundB.length > fan(b).length) {
      return false;
    }
    int shared = 0;
    for (int u : aroundA) {
      for (int v : aroundB) {
        shared += u == v ? 1 : 0;
      }
    }
    int remaining = aroundA.length + aroundB.length - shared - 2;
    return shared == sides && remaining > sides;
  }

  /** Merges one end of an edge into the other. */
  void collapse(int gone, int kept) {
    for (int face : fan(gone)) {
      if (uses(face, kept)) {
        for (int k = 0; k < 3; k++) {
          detach(corner(face, k), face);
        }
        Arrays.fill(corners, 3 * face, 3 * face + 3, -1);
      } else {
        replace(face, gone, kept);
      }
    }
  }

  /** Replaces an inner edge by the other diagonal of its two faces. */
  void flip(int a, int b) {
    int left = face(a, b);
    int right = face(b, a);
    int leftTip = before(left, a);
    int rightTip = before(right, b);
    replace(left, b, rightTip);
    replace(right, a, leftTip);
  }

  Mesh toMesh() {
    return toMesh(face -> true);
  }

  /** The chosen faces, on only the vertices they use. */
  Mesh toMesh(IntPredicate keep) {
    return compact(
        Points.of(positions),
        IntStream.range(0, faceCount)
            .filter(face -> corner(face, 0) >= 0 && keep.test(face))
            .flatMap(face -> IntStream.of(corner(face, 0), corner(face, 1), corner(face, 2)))
            .toArray());
  }

  /** The triangles on only the vertices they use, which keep their order. */
  static Mesh compact(Points vertices, int[] corners) {
    int[] used = IntStream.of(corners).sorted().distinct().toArray();
    int[] renumbered = IntStream.of(corners).map(v -> Arrays.binarySearch(used, v)).toArray();
    return new Mesh(vertices.select(used), renumbered);
  }

  private void splitFace(int a, int b, int middle) {
    int face = face(a, b);
    if (face < 0) {
      return;
    }
    int tip = before(face, a);
    replace(face, b, middle);
    if (3 * faceCount == corners.length) {
      corners = Arrays.copyOf(corners, 2 * corners.length);
    }
    int at = 3 * faceCount;
    for (int vertex : new int[] {middle, b, tip}) {
      corners[at++] = vertex;
      fans.set(vertex, with(fan(vertex), faceCount));
    }
    faceCount++;
  }

  private void replace(int face, int old, int vertex) {
    for (int k = 3 * face; k < 3 * face + 3; k++) {
      corners[k] = corners[k] == old ? vertex : corners[k];
    }
    detach(old, face);
    fans.set(vertex, with(fan(vertex), face));
  }

  private void detach(int vertex, int face) {
    int[] fan = fan(vertex);
    int[] rest = Arrays.copyOf(fan, fan.length - 1);
    for (int k = 0; k < rest.length; k++) {
      rest[k] = rest[k] == face ? fan[rest.length] : rest[k];
    }
    fans.set(vertex, rest);
  }

  private static int[] with(int[] values, int value) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = value;
    return longer;
  }
}
