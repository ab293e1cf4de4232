package org.coilsmith.physics.api;

/** Physical constants. */
public final class Constants {
  /** In H/m. */
  public static final double MU0_OVER_4PI = 1e-7;

  /** The permeability of free space, in H/m. */
  public static final double MU0 = 4 * Math.PI * MU0_OVER_4PI;

  private Constants() {}
}
