package org.coilsmith.pictures.api;

import java.awt.Color;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.result.Marker;

/** The colour of some wires, and their name in a legend. */
public record WireLook(String name, Color colour) {
  /** One continuous path, which turns both ways. */
  public static final WireLook JOINED = new WireLook("Joined wire", Palette.wire(0));

  /** By the way that the current turns, which a negative share of the drive reverses. */
  public static WireLook bySense(Winding winding, WirePath path) {
    int sense = winding.shares().get(path.channel()) < 0 ? -path.sense() : path.sense();
    return new WireLook(
        sense > 0 ? "Anticlockwise" : sense < 0 ? "Clockwise" : "Wire", Palette.wire(sense));
  }

  public static WireLook byChannel(WirePath path) {
    return new WireLook(
        "Channel " + (path.channel() + 1), Palette.LIGHT.series(path.channel()).brighter());
  }

  /** The colour of a marker on either ground. */
  public static Color marker(Marker marker) {
    return new Color(marker.fault() ? 0xF0189B : 0xE59A00);
  }
}
