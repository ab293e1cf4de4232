package org.coilsmith.export.flat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;

/**
 * How wide a track may be at each point of its centre line. It stays centred on the line, so that
 * its current flows where the designed wire's does.
 */
final class Widths {
  /** A point that is this much further along the line than in space belongs to another turn. */
  private static final double DETOUR = 1.45;

  /** The most that a half width changes for each metre of track. */
  private static final double TAPER = 0.15;

  private final List<Polyline> lines;
  private final double spacing;
  private final int[] owners;
  private final int[] indices;
  private final BoxTree tree;

  /** For lines that are finely divided, and whose turns are at least this far apart. */
  Widths(List<Polyline> lines, double spacing) {
    this.spacing = spacing;
    this.lines = lines;
    owners =
        IntStream.range(0, lines.size())
            .flatMap(k -> IntStream.range(1, lines.get(k).size()).map(unused -> k))
            .toArray();
    indices = lines.stream().flatMapToInt(line -> IntStream.range(1, line.size())).toArray();
    tree =
        BoxTree.spanning(
            Points.generate(owners.length, k -> end(k, -1)),
            Points.generate(owners.length, k -> end(k, 0)));
  }

  /**
   * The half widths along one line.
   *
   * @param kerf what is left between tracks
   * @param most the greatest half width at a point
   */
  double[] halves(int owner, double kerf, ToDoubleFunction<Vec3> most) {
    Polyline line = lines.get(owner);
    double[] halves = new double[line.size()];
    for (int i = 0; i < halves.length; i++) {
      double along = line.along(i);
      Vec3 point = line.point(i);
      IntToDoubleFunction distance =
          k -> {
            double apart =
                end(k, -1)
                    .towards(end(k, 0), Segments.nearestFraction(end(k, -1), end(k, 0), point))
                    .distance(point);
            boolean other =
                owners[k] != owner
                    || Math.max(line.along(indices[k] - 1) - along, along - line.along(indices[k]))
                        > Math.max(DETOUR * apart, 1.5 * spacing);
            return other ? apart : Double.POSITIVE_INFINITY;
          };
      double limit = most.applyAsDouble(point);
      int nearest = tree.nearest(point, 2 * limit + kerf, distance);
      halves[i] = nearest < 0 ? limit : (distance.applyAsDouble(nearest) - kerf) / 2;
    }
    for (int i = 1; i < halves.length; i++) {
      halves[i] = Math.min(halves[i], halves[i - 1] + TAPER * (line.along(i) - line.along(i - 1)));
    }
    for (int i = halves.length - 2; i >= 0; i--) {
      halves[i] = Math.min(halves[i], halves[i + 1] + TAPER * (line.along(i + 1) - line.along(i)));
    }
    return halves;
  }

  private Vec3 end(int piece, int offset) {
    return lines.get(owners[piece]).point(indices[piece] + offset);
  }
}
