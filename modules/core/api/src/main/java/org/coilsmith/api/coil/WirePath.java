package org.coilsmith.api.coil;

import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Points;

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

  public WirePath withPoints(Points moved) {
    return new WirePath(moved, channel, sense);
  }
}
