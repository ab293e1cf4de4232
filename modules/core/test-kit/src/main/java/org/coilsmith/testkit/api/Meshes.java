package org.coilsmith.testkit.api;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Vectors;

/** Checks that a stream function can live on a mesh. */
final class Meshes {
  private Meshes() {}

  static void check(Mesh mesh) {
    TestKit.require(mesh.faceCount() > 0, "the mesh has no face");
    TestKit.require(
        Double.isFinite(Vectors.norm(mesh.vertices().coordinates())), "a vertex is not finite");
    // Around each vertex, a face leads from one neighbour to the next.
    List<Map<Integer, Integer>> fans =
        Stream.<Map<Integer, Integer>>generate(HashMap::new).limit(mesh.vertexCount()).toList();
    double least = 1e-10 * mesh.area() / mesh.faceCount();
    for (int face = 0; face < mesh.faceCount(); face++) {
      TestKit.require(mesh.area(face) > least, "face " + face + " has no area");
      for (int corner = 0; corner < 3; corner++) {
        int from = mesh.corner(face, corner);
        int to = mesh.corner(face, (corner + 1) % 3);
        TestKit.require(
            fans.get(from).put(to, mesh.corner(face, (corner + 2) % 3)) == null,
            "two faces run from vertex "
                + from
                + " to vertex "
                + to
                + ": one is turned over, or three share that edge");
      }
    }
    double grid = 1e-9 * mesh.vertices().bounds().diagonal();
    Map<List<Long>, Integer> places = new HashMap<>();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      TestKit.require(!fans.get(vertex).isEmpty(), "no face uses vertex " + vertex);
      TestKit.require(isOneFan(fans.get(vertex)), "the surface is pinched at vertex " + vertex);
      Vec3 at = mesh.vertices().get(vertex).times(1 / grid);
      Integer twin =
          places.put(List.of(Math.round(at.x()), Math.round(at.y()), Math.round(at.z())), vertex);
      TestKit.require(
          twin == null,
          "vertices " + twin + " and " + vertex + " coincide, and no current crosses such a seam");
    }
  }

  private static boolean isOneFan(Map<Integer, Integer> next) {
    Integer at =
        next.keySet().stream()
            .filter(neighbour -> !next.containsValue(neighbour))
            .findFirst()
            .orElse(next.keySet().iterator().next());
    Set<Integer> passed = new HashSet<>();
    while (at != null && next.containsKey(at) && passed.add(at)) {
      at = next.get(at);
    }
    return passed.size() == next.size();
  }
}
