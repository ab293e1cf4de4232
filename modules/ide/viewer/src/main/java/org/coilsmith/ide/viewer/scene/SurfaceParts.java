package org.coilsmith.ide.viewer.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** The separate parts of a coil's surface, such as a coil and its screen, each shown on its own. */
final class SurfaceParts {
  /** A surface of more parts, such as an array of tiles, is one object. */
  private static final int MOST = 8;

  private final Optional<Mesh> surface;
  private final int count;

  /**
   * The points of a path that lie on one part.
   *
   * @param start how far along the path they begin, in metres
   */
  record Stretch(int part, Points points, double start) {}

  SurfaceParts(Optional<Mesh> surface) {
    this.surface = surface;
    count = surface.map(mesh -> mesh.topology().componentCount()).filter(n -> n <= MOST).orElse(1);
  }

  int count() {
    return count;
  }

  /** The name of what a layer has on a part. The parts are numbered as in the Unrolled window. */
  String name(String layer, int part) {
    return count == 1 ? layer : layer + ", part " + (part + 1);
  }

  /** Of a batch from {@link Shapes#surface}. */
  Batch faces(Batch whole, int part) {
    return count == 1 ? whole : whole.only(corner -> ofFace(corner / 3) == part);
  }

  /** Of a batch from {@link Shapes#edges}. */
  Batch edges(Batch whole, int part) {
    return count == 1
        ? whole
        : whole.only(vertex -> surface.orElseThrow().topology().componentOf(vertex) == part);
  }

  /** A path, divided where it passes from one part to another. Neighbours share a point. */
  List<Stretch> of(Points path) {
    if (count == 1 || path.size() < 2) {
      return List.of(new Stretch(0, path, 0));
    }
    List<Stretch> stretches = new ArrayList<>();
    int first = 0;
    int part = near(path.get(0));
    double start = 0;
    double travelled = 0;
    for (int i = 1; i < path.size(); i++) {
      travelled += path.get(i).distance(path.get(i - 1));
      int next = near(path.get(i));
      if (next != part || i == path.size() - 1) {
        stretches.add(
            new Stretch(part, path.select(IntStream.rangeClosed(first, i).toArray()), start));
        first = i;
        part = next;
        start = travelled;
      }
    }
    return stretches;
  }

  /** As {@link #of}, and quicker, for a loop that is known to stay on its part. */
  List<Stretch> ofLoop(Points loop) {
    return count == 1 ? of(loop) : List.of(new Stretch(near(loop.get(0)), loop, 0));
  }

  private int near(Vec3 point) {
    return ofFace(surface.orElseThrow().locator().nearest(point).face());
  }

  private int ofFace(int face) {
    Mesh mesh = surface.orElseThrow();
    return mesh.topology().componentOf(mesh.corner(face, 0));
  }
}
