package org.coilsmith.ide.viewer.scene;

import java.awt.Color;
import java.util.Optional;
import org.coilsmith.pictures.api.ColourScale;

/**
 * How a batch is painted.
 *
 * @param name in the legend and when probed
 * @param scale colours the batch's values, in place of the one colour
 * @param opacity from 0 to 1
 */
public record Style(
    String name, Finish finish, Color colour, Optional<ColourScale> scale, double opacity) {
  /** What a thing is made of, which sets its shading and what hides it. */
  public enum Finish {
    /** The coil's surface, which gives way to anything that lies in it. */
    SHEET,
    /** Another matt solid. */
    BODY,
    /** A shiny wire. */
    WIRE,
    /** Edges of the mesh. */
    EDGE,
    /** A shaded aid, such as points and arrows, which is never cut away. */
    AID,
    /** An aid in its true colours. */
    FLAT;

    /** Whether the cut-away view removes its near half. */
    public boolean cut() {
      return this != AID && this != FLAT;
    }
  }

  static Style of(String name, Finish finish, Color colour) {
    return new Style(name, finish, colour, Optional.empty(), 1);
  }

  static Style of(String name, Finish finish, ColourScale scale) {
    return new Style(name, finish, Color.GRAY, Optional.of(scale), 1);
  }

  Style withOpacity(double other) {
    return new Style(name, finish, colour, scale, other);
  }

  Style withScale(Optional<ColourScale> other) {
    return new Style(name, finish, colour, other, opacity);
  }
}
