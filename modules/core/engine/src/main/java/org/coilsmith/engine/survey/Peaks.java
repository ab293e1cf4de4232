package org.coilsmith.engine.survey;

import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Points;

/**
 * The peaks of a quantity, greatest first.
 *
 * @param sizes its size at each
 */
public record Peaks(Points points, double[] sizes) {
  public static final Peaks NONE = new Peaks(Points.EMPTY, new double[0]);

  /** The greatest size; 0 if there is no peak. */
  public double greatest() {
    return sizes.length == 0 ? 0 : sizes[0];
  }

  /** The peaks of more than this size. */
  public Points above(double size) {
    return points.select(IntStream.range(0, sizes.length).filter(i -> sizes[i] > size).toArray());
  }
}
