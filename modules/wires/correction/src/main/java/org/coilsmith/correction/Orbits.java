package org.coilsmith.correction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Lazy;

/**
 * Ties each vertex of symmetric loops to its leader, the image on the positive side of every plane.
 * Only the leaders have moves of their own.
 */
final class Orbits {
  /** As a share of the loops' size. */
  private static final double SAME_POINT = 1e-9;

  private final Ring ring;
  private final List<Mirror> mirrors;
  private final double slack;
  private final int[] leaders;

  /** With those of the planes that the loops have, vertex for vertex. */
  Orbits(Ring ring, List<Mirror> offered) {
    this.ring = ring;
    this.slack = SAME_POINT * ring.points().bounds().diagonal();
    this.leaders = IntStream.range(0, ring.size()).toArray();
    List<Mirror> held = new ArrayList<>();
    Lazy<BoxTree> tree = Lazy.of(() -> BoxTree.spanning(ring.points()));
    for (Mirror mirror : offered) {
      int[] folded = new int[leaders.length];
      Arrays.setAll(folded, i -> folded(i, mirror, tree.get()));
      long above = ring.points().stream().filter(point -> mirror.height(point) > slack).count();
      long below = ring.points().stream().filter(point -> mirror.height(point) < -slack).count();
      if (above == below && Arrays.stream(folded).allMatch(i -> i >= 0)) {
        held.add(mirror);
        Arrays.setAll(leaders, i -> folded[leaders[i]]);
      }
    }
    this.mirrors = List.copyOf(held);
  }

  List<Mirror> mirrors() {
    return mirrors;
  }

  int leader(int vertex) {
    return leaders[vertex];
  }

  boolean leads(int vertex) {
    return leaders[vertex] == vertex;
  }

  int[] leaders() {
    return IntStream.range(0, leaders.length).filter(this::leads).toArray();
  }

  /** Whether a vertex lies in a plane that no wire crosses, and so has no way to move. */
  boolean isFixed(int vertex) {
    return mirrors.stream().anyMatch(mirror -> !mirror.crossed() && isOn(vertex, mirror));
  }

  /** Where a vertex is, given where its leader is. One on a plane stays there. */
  Vec3 place(int vertex, Vec3 ofLeader) {
    Vec3 point = ofLeader;
    for (Mirror mirror : mirrors) {
      point =
          isOn(vertex, mirror)
              ? mirror.foot(point)
              : isBelow(vertex, mirror) ? mirror.image(point) : point;
    }
    return point;
  }

  /** The same for a unit vector. */
  Vec3 direction(int vertex, Vec3 ofLeader) {
    Vec3 point = ring.at(leaders[vertex], 0);
    return mirrors.isEmpty()
        ? ofLeader
        : place(vertex, point.plus(ofLeader)).minus(place(vertex, point)).unit();
  }

  private boolean isOn(int vertex, Mirror mirror) {
    return Math.abs(mirror.height(ring.at(vertex, 0))) <= slack;
  }

  private boolean isBelow(int vertex, Mirror mirror) {
    return mirror.height(ring.at(vertex, 0)) < -slack;
  }

  private int folded(int vertex, Mirror mirror, BoxTree tree) {
    Vec3 image = mirror.image(ring.at(vertex, 0));
    return isBelow(vertex, mirror)
        ? tree.nearest(image, slack, j -> ring.at(j, 0).distance(image))
        : vertex;
  }
}
