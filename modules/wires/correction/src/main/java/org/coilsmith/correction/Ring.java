package org.coilsmith.correction;

import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** The vertices of closed loops in one list, each knowing its neighbours along its loop. */
final class Ring {
  private final Points points;
  private final int[] loopOf;
  private final int[] starts;
  private final double[] along;
  private final double[] lengths;

  Ring(Winding loops) {
    List<Points> open =
        loops.paths().stream()
            .map(path -> Points.generate(path.points().size() - 1, path.points()::get))
            .toList();
    points = Points.concat(open);
    loopOf = new int[points.size()];
    along = new double[points.size()];
    starts = new int[open.size() + 1];
    lengths = new double[open.size()];
    for (int loop = 0; loop < open.size(); loop++) {
      starts[loop + 1] = starts[loop] + open.get(loop).size();
      for (int i = starts[loop]; i < starts[loop + 1]; i++) {
        loopOf[i] = loop;
        along[i] = lengths[loop];
        lengths[loop] += points.get(i).distance(points.get(ahead(i, 1)));
      }
    }
  }

  /** The same loops through other points. */
  Winding through(Winding loops, Vec3[] moved) {
    return loops.withPaths(
        IntStream.range(0, loopCount())
            .mapToObj(
                loop ->
                    loops
                        .paths()
                        .get(loop)
                        .withPoints(
                            Points.generate(
                                count(loop) + 1, k -> moved[starts[loop] + k % count(loop)])))
            .toList());
  }

  Points points() {
    return points;
  }

  int size() {
    return loopOf.length;
  }

  int loopCount() {
    return lengths.length;
  }

  int loopOf(int vertex) {
    return loopOf[vertex];
  }

  int first(int loop) {
    return starts[loop];
  }

  int count(int loop) {
    return starts[loop + 1] - starts[loop];
  }

  /** The vertex so many steps on, or back. */
  int ahead(int vertex, int steps) {
    int loop = loopOf[vertex];
    return starts[loop] + Math.floorMod(vertex - starts[loop] + steps, count(loop));
  }

  Vec3 at(int vertex, int steps) {
    return points.get(steps == 0 ? vertex : ahead(vertex, steps));
  }

  /** The stretch of wire that a vertex stands for, as a vector. */
  Vec3 stretch(int vertex) {
    return at(vertex, 1).minus(at(vertex, -1)).times(0.5);
  }

  /** The distance along the wire; infinite between different loops. */
  double apart(int a, int b) {
    double gap = Math.abs(along[a] - along[b]);
    return loopOf[a] == loopOf[b]
        ? Math.min(gap, lengths[loopOf[a]] - gap)
        : Double.POSITIVE_INFINITY;
  }
}
