package org.coilsmith.solver.targetfield;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coilsmith.api.geometry.Vec3;

/** One family of waves on a cylinder: cos or sin of m phi, times cos or sin of k z. */
record Mode(int order, boolean sineOfAzimuth, boolean odd) {
  /** Higher orders of the wanted field are left out. Each order costs up to four inversions. */
  static final int HIGHEST_ORDER = 8;

  /** Samples round a circle. No order below 24 is then mistaken for one that is kept. */
  private static final int AZIMUTHS = 32;

  static List<Mode> all() {
    List<Mode> modes = new ArrayList<>();
    for (int order = 0; order <= HIGHEST_ORDER; order++) {
      for (boolean odd : new boolean[] {false, true}) {
        modes.add(new Mode(order, false, odd));
        if (order > 0) {
          modes.add(new Mode(order, true, odd));
        }
      }
    }
    return modes;
  }

  /** The part of a field at a point that no mode holds. */
  static double leftOut(ToDoubleFunction<Vec3> field, Cylinder cylinder, Vec3 point) {
    double radius = cylinder.distance(point);
    double z = cylinder.height(point);
    double azimuth = cylinder.azimuth(point);
    return field.applyAsDouble(point)
        - all().stream()
            .mapToDouble(mode -> mode.amplitude(field, cylinder, radius, z) * mode.round(azimuth))
            .sum();
  }

  double round(double azimuth) {
    return sineOfAzimuth ? Math.sin(order * azimuth) : Math.cos(order * azimuth);
  }

  /** The derivative of {@link #round}. */
  double roundSlope(double azimuth) {
    return order * (sineOfAzimuth ? Math.cos(order * azimuth) : -Math.sin(order * azimuth));
  }

  double along(double phase) {
    return odd ? Math.sin(phase) : Math.cos(phase);
  }

  /** This mode's part of a field, on the circles of a radius at z and -z. */
  double amplitude(ToDoubleFunction<Vec3> field, Cylinder cylinder, double radius, double z) {
    double sum = 0;
    for (int k = 0; k < AZIMUTHS; k++) {
      double azimuth = 2 * Math.PI * k / AZIMUTHS;
      double above = field.applyAsDouble(cylinder.point(radius, azimuth, z));
      double below = field.applyAsDouble(cylinder.point(radius, azimuth, -z));
      sum += round(azimuth) * (odd ? above - below : above + below);
    }
    return sum / (order == 0 ? 2 * AZIMUTHS : AZIMUTHS);
  }
}
