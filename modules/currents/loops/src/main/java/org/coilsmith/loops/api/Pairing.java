package org.coilsmith.loops.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;

/** How the loops on one side of a coil's centre are connected to their mirror images. */
public enum Pairing {
  NONE("none"),
  /** In series and opposed, for a field that is odd along the axis. */
  ANTI_HELMHOLTZ("anti-helmholtz"),
  /** In series and aiding, for a field that is even. */
  HELMHOLTZ("helmholtz");

  /** The key "pairs", for a table of loops. */
  public static final Parameter<String> KEY =
      Parameter.choice(
              "pairs",
              Arrays.stream(values()).map(pairing -> pairing.id).toList(),
              "Connects each loop in series with its mirror image in the centre: opposed (anti-helmholtz) or aiding (helmholtz).")
          .withDefault("none");

  private final String id;

  Pairing(String id) {
    this.id = id;
  }

  /** What a table with the {@link #KEY} asks for. */
  public static Pairing of(Settings settings) {
    return Arrays.stream(values())
        .filter(pairing -> pairing.id.equals(settings.get(KEY)))
        .findFirst()
        .orElseThrow();
  }

  /** The loops, followed by any images in the plane through the centre across the unit axis. */
  public List<Ring> withImages(List<Ring> rings, Vec3 centre, Vec3 axis) {
    if (this == NONE) {
      return rings;
    }
    List<Ring> all = new ArrayList<>(rings);
    for (Ring ring : rings) {
      // A magnetic moment keeps its part along the mirror's normal, and reverses the rest.
      Ring image =
          new Ring(
              ring.centre().plus(-2 * ring.centre().minus(centre).dot(axis), axis),
              axis.times(2 * ring.axis().dot(axis)).minus(ring.axis()),
              ring.radius());
      all.add(this == HELMHOLTZ ? image : image.reversed());
    }
    return all;
  }
}
