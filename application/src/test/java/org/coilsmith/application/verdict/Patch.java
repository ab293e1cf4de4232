package org.coilsmith.application.verdict;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.geometry.Vec3;

/** A piece of a region's boundary in closed form, over the unit square. */
@FunctionalInterface
interface Patch {
  Vec3 at(double u, double v);

  default Patch moved(Vec3 shift) {
    return (u, v) -> at(u, v).plus(shift);
  }

  /** The part of a superellipsoid with these full widths that lies between two polar angles. */
  static Patch round(Vec3 size, double exponent, double fromAngle, double toAngle) {
    return (u, v) -> {
      double polar = fromAngle + v * (toAngle - fromAngle);
      double[] p = {sin(polar) * cos(2 * PI * u), sin(polar) * sin(2 * PI * u), cos(polar)};
      double sum = Arrays.stream(p).map(c -> Math.pow(Math.abs(c), exponent)).sum();
      return new Vec3(p[0] * size.x(), p[1] * size.y(), p[2] * size.z())
          .times(0.5 / Math.pow(sum, 1 / exponent));
    };
  }

  static Patch wall(double diameter, double length) {
    return (u, v) ->
        new Vec3(
            diameter / 2 * cos(2 * PI * u), diameter / 2 * sin(2 * PI * u), length * (v - 0.5));
  }

  static Patch disc(double diameter, double z) {
    return (u, v) ->
        new Vec3(v * diameter / 2 * cos(2 * PI * u), v * diameter / 2 * sin(2 * PI * u), z);
  }

  static List<Patch> box(Vec3 size) {
    List<Patch> faces = new ArrayList<>();
    for (double side : new double[] {-0.5, 0.5}) {
      faces.add((u, v) -> new Vec3(side * size.x(), (u - 0.5) * size.y(), (v - 0.5) * size.z()));
      faces.add((u, v) -> new Vec3((u - 0.5) * size.x(), side * size.y(), (v - 0.5) * size.z()));
      faces.add((u, v) -> new Vec3((u - 0.5) * size.x(), (v - 0.5) * size.y(), side * size.z()));
    }
    return faces;
  }
}
