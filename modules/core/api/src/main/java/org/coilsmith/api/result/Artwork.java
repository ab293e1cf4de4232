package org.coilsmith.api.result;

import java.util.List;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.spi.Provisional;

/**
 * A flat part at its true size, such as a circuit board. Its points are in metres, with z = 0.
 *
 * @param layers from the back to the front
 */
@Provisional
public record Artwork(String title, List<Layer> layers) {
  /**
   * What is shown or hidden together, such as the copper of one side.
   *
   * @param argb its colour, which must suit a light and a dark ground
   * @param rings the outlines of areas that are filled; one within another is a hole
   */
  public record Layer(String name, int argb, List<Points> rings, List<Track> tracks) {}

  /** A line with round ends. One of a single point is a disc, and one of no width a hairline. */
  public record Track(Points line, double width) {}
}
