package org.coilsmith.loops.api;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.coil.WireSection;

/** Lays out the turns of a loop that has several. */
public final class Layers {
  /** Polygons of different radii come a little nearer to each other than their circles. */
  private static final double POLYGON_ALLOWANCE = 1.0005;

  private Layers() {}

  /**
   * The turns, each layer centred on the loop's plane. Round wire lies in the grooves of the layer
   * below wherever their counts allow it, as in 4 + 3.
   *
   * @param first the centre line of the inner layer
   * @param counts the turns in each layer, from the inside
   * @param gap the clear space between turns, in metres
   */
  public static List<Ring> wind(Ring first, List<Integer> counts, WireSection wire, double gap) {
    List<Ring> turns = new ArrayList<>();
    double pitch = wire.width() + gap;
    double radius = first.radius();
    for (int layer = 0; layer < counts.size(); layer++) {
      int count = counts.get(layer);
      if (layer > 0) {
        boolean nested = wire.round() && (count + counts.get(layer - 1)) % 2 == 1;
        radius +=
            POLYGON_ALLOWANCE
                * (nested ? Math.sqrt(0.75) * pitch : Math.max(pitch, wire.height() + gap));
      }
      for (int k = 0; k < count; k++) {
        turns.add(
            new Ring(
                first.centre().plus((k - (count - 1) / 2.0) * pitch, first.axis()),
                first.axis(),
                radius));
      }
    }
    return turns;
  }
}
