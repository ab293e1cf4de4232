package org.coilsmith.geometries.editing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;

/** Takes a mesh apart. */
final class Parts {
  private Parts() {}

  /** Each connected part as a mesh of its own. */
  static List<Mesh> of(Mesh mesh) {
    MeshTopology topology = mesh.topology();
    if (topology.componentCount() == 1) {
      return List.of(mesh);
    }
    List<IntStream.Builder> parts =
        Stream.generate(IntStream::builder).limit(topology.componentCount()).toList();
    for (int corner : mesh.corners()) {
      parts.get(topology.componentOf(corner)).add(corner);
    }
    return parts.stream()
        .map(part -> EditableMesh.compact(mesh.vertices(), part.build().toArray()))
        .toList();
  }
}
