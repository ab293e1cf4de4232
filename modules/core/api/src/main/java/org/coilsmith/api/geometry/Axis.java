package org.coilsmith.api.geometry;

import java.util.Locale;

/** A coordinate axis; its ordinal is the index of its component. */
public enum Axis {
  X,
  Y,
  Z;

  /** The axis named "x", "y" or "z". */
  public static Axis of(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT));
  }

  /** The name in files: "x", "y" or "z". */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Vec3 unit() {
    return new Vec3(this == X ? 1 : 0, this == Y ? 1 : 0, this == Z ? 1 : 0);
  }
}
