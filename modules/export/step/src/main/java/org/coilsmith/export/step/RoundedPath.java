package org.coilsmith.export.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Vec3;

/**
 * A polyline with its corners rounded, as a function of the distance s along the polyline.
 *
 * <p>It is the polyline averaged with a triangular weight of half-width a. A corner at s′, where
 * the unit tangent changes by Δt, then adds
 *
 * <pre>
 *   Δt (a - |s - s′|)³ / 6a²
 * </pre>
 *
 * <p>within a of itself. The curvature is continuous, straight stretches stay where they are, and a
 * right angle gets a radius of a / √8.
 */
final class RoundedPath {
  /** Shorter steps, as a share of a, have no direction to speak of. */
  private static final double NO_STEP = 1e-6;

  private final List<Vec3> corners = new ArrayList<>();
  private final double[] distances;
  private final Vec3[] tangents;
  private final boolean closed;
  private final double reach;

  /** The path must have some length. One that is short beside a is rounded less. */
  RoundedPath(WirePath path, double reach) {
    this.closed = path.closed();
    this.reach = Math.min(reach, path.length() / 12);
    path.points().stream()
        .forEach(
            point -> {
              if (corners.isEmpty()
                  || point.distance(corners.get(corners.size() - 1)) > NO_STEP * this.reach) {
                corners.add(point);
              }
            });
    distances = new double[corners.size()];
    tangents = new Vec3[corners.size() - 1];
    for (int k = 0; k < tangents.length; k++) {
      Vec3 step = corners.get(k + 1).minus(corners.get(k));
      distances[k + 1] = distances[k] + step.norm();
      tangents[k] = step.unit();
    }
  }

  boolean closed() {
    return closed;
  }

  double reach() {
    return reach;
  }

  double length() {
    return distances[tangents.length];
  }

  /** The distances of the polyline's corners between two others. */
  DoubleStream cornersBetween(double from, double to) {
    return Arrays.stream(distances, piece(from) + 1, piece(to) + 1);
  }

  /** The point of the polyline itself. */
  Vec3 straight(double s) {
    int piece = piece(s);
    return corners.get(piece).plus(s - distances[piece], tangents[piece]);
  }

  Vec3 at(double s) {
    Vec3 point = straight(s).plus(rounding(s));
    return closed ? point.plus(rounding(s - length())).plus(rounding(s + length())) : point;
  }

  private Vec3 rounding(double s) {
    Vec3 sum = Vec3.ZERO;
    for (int k = piece(s - reach); k < tangents.length && distances[k] < s + reach; k++) {
      // The ends of an open path stay, so a corner near one is rounded less.
      double a = closed ? reach : Math.min(reach, Math.min(distances[k], length() - distances[k]));
      double within = a - Math.abs(s - distances[k]);
      if (within > 0) {
        Vec3 turn = tangents[k].minus(tangents[Math.floorMod(k - 1, tangents.length)]);
        sum = sum.plus(within * within * within / (6 * a * a), turn);
      }
    }
    return sum;
  }

  private int piece(double s) {
    int found = Arrays.binarySearch(distances, s);
    return Math.max(0, Math.min(tangents.length - 1, found >= 0 ? found : -found - 2));
  }
}
