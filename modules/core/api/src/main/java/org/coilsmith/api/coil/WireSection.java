package org.coilsmith.api.coil;

/**
 * A conductor's cross-section and metal.
 *
 * @param width along the surface, in metres; the diameter of round wire
 * @param height across the surface, in metres; the diameter of round wire
 * @param conductivity in S/m
 */
public record WireSection(boolean round, double width, double height, double conductivity) {
  public static WireSection round(double diameter, double conductivity) {
    return new WireSection(true, diameter, diameter, conductivity);
  }

  /** In m^2. */
  public double area() {
    return round ? Math.PI / 4 * width * width : width * height;
  }

  /** The section's geometric mean distance from itself, in metres, which sets its inductance. */
  public double meanDistance() {
    return round ? Math.exp(-0.25) * width / 2 : 0.2235 * (width + height);
  }

  /** At DC, in ohms per metre. */
  public double resistancePerMetre() {
    return 1 / (conductivity * area());
  }
}
