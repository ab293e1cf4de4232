package org.coilsmith.api.coil;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.spi.Provisional;

/**
 * A wire's centre line, in the direction of its current. A loop repeats its first point last.
 *
 * @param channel the supply that drives it, from 0; the paths of a channel are in series
 * @param sense +1 or -1, the way it turns about the surface's normal or the axis; 0 if neither
 */
public record WirePath(Points points, int channel, int sense) {
  public boolean closed() {
    return points.get(0).equals(points.get(points.size() - 1));
  }

  /** In metres. */
  public double length() {
    return IntStream.range(1, points.size())
        .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
        .sum();
  }

  /** The path through other points, without its {@link #widths}. */
  public WirePath withPoints(Points moved) {
    return new WirePath(moved, channel, sense);
  }

  /**
   * For each straight piece, the unit vector along a rectangular conductor's width, which is square
   * to the piece and may point either way. Empty if nothing says how the conductor lies.
   */
  @Provisional
  public Optional<Points> widths() {
    return points.directions();
  }

  /**
   * The path with these {@link #widths}, made square to their pieces. Where one is zero or lies
   * along its piece, the conductor goes on as it lay before.
   */
  @Provisional
  public WirePath withWidths(Points directions) {
    Vec3[] widths = new Vec3[directions.size()];
    Vec3 before =
        directions.stream().filter(given -> given.norm() > 0).findFirst().orElse(Vec3.ZERO);
    for (int i = 0; i < widths.length; i++) {
      Vec3 along = points.get(i + 1).minus(points.get(i)).unit();
      Vec3 carried = before;
      widths[i] =
          square(directions.get(i), along)
              .or(() -> square(carried, along))
              .orElseGet(() -> along.norm() > 0 ? along.perpendicular() : carried);
      before = widths[i];
    }
    return withPoints(points.withDirections(Points.of(widths)));
  }

  /** The path through some of its own points, in their order, which keeps its {@link #widths}. */
  @Provisional
  public WirePath thinned(List<Vec3> kept) {
    WirePath thin = withPoints(Points.of(kept));
    if (widths().isEmpty()) {
      return thin;
    }
    int[] indices = new int[kept.size()];
    for (int k = 1; k < indices.length; k++) {
      int i = Math.min(indices[k - 1] + 1, points.size() - 1);
      while (i < points.size() - 1 && !points.get(i).equals(kept.get(k))) {
        i++;
      }
      indices[k] = i;
    }
    Points all = widths().get();
    return thin.withWidths(
        Points.generate(kept.size() - 1, k -> mean(all, indices[k], indices[k + 1])));
  }

  private static Vec3 mean(Points widths, int from, int to) {
    Vec3 sum = Vec3.ZERO;
    for (int i = from; i < to; i++) {
      sum = sum.plus(sum.dot(widths.get(i)) < 0 ? -1 : 1, widths.get(i));
    }
    return sum;
  }

  private static Optional<Vec3> square(Vec3 direction, Vec3 along) {
    Vec3 rest = direction.plus(-direction.dot(along), along);
    return rest.norm() > 1e-3 * direction.norm() ? Optional.of(rest.unit()) : Optional.empty();
  }
}
