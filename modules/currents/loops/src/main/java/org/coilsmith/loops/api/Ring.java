package org.coilsmith.loops.api;

import java.util.stream.DoubleStream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.physics.api.Constants;
import org.coilsmith.spi.Provisional;

/**
 * A thin circular loop.
 *
 * <p>For the radius a, at the distance ρ from the axis and the height z:
 *
 * <pre>
 * f = (a + ρ)² + z²,   n = (a − ρ)² + z²,   m = 4 a ρ / f
 * B_z = μ0 / (2π √f) · (K + E (a² − ρ² − z²) / n)
 * B_ρ = μ0 z / (2π ρ √f) · (−K + E (a² + ρ² + z²) / n)
 * flux = μ0 √f ((1 − m/2) K − E)
 * </pre>
 *
 * <p>Here K(m) and E(m) are the complete elliptic integrals. The code takes them through {@link
 * Elliptic}, in which the terms that cancel are already gone.
 *
 * @param axis the unit vector about which the current turns anticlockwise
 */
public record Ring(Vec3 centre, Vec3 axis, double radius) {
  /**
   * Of the polygon that stands for the loop as a wire. It strays from the circle by 0.02 % of the
   * radius.
   */
  private static final int SIDES = 128;

  /** Corners lie this much outside the circle, so that the polygon has its area and its field. */
  private static final double CORNER =
      Math.sqrt(2 * Math.PI / SIDES / Math.sin(2 * Math.PI / SIDES));

  /** Keeps a point on the loop itself finite. */
  private static final double LEAST_COMPLEMENT = 1e-24;

  private static final double MU0_OVER_2PI = 2 * Constants.MU0_OVER_4PI;

  /** Axes within this angle, and this share of the radius, are one: it allows only for rounding. */
  private static final double COAXIAL = 1e-9;

  /** Within this share of the radius from the axis, there is no outward direction. */
  private static final double ON_AXIS = 1e-12;

  /** The same loop with its current the other way. */
  public Ring reversed() {
    return new Ring(centre, Vec3.ZERO.minus(axis), radius);
  }

  /** The flux density in T/A. */
  public Vec3 field(Vec3 point) {
    Vec3 offset = point.minus(centre);
    double z = offset.dot(axis);
    Vec3 outward = offset.plus(-z, axis);
    double rho = outward.norm();
    double far = square(radius + rho) + z * z;
    double complement = Math.max(LEAST_COMPLEMENT, (square(radius - rho) + z * z) / far);
    double m = 4 * radius * rho / far;
    Elliptic integrals = Elliptic.of(m, complement);
    double scale = MU0_OVER_2PI * integrals.first() / Math.sqrt(far);
    double ratio = 1 - m / 2 - integrals.rest();
    double axial = 1 + (radius * radius - rho * rho - z * z) / (complement * far) * ratio;
    double radial =
        rho < ON_AXIS * radius
            ? 0
            : z * (m * m / 4 - (1 - m / 2) * integrals.rest()) / (complement * rho * rho);
    return axis.times(scale * axial).plus(scale * radial, outward);
  }

  /** The vector potential in T m/A. */
  public Vec3 potential(Vec3 point) {
    Vec3 offset = point.minus(centre);
    Vec3 round = axis.cross(offset);
    double rho = round.norm();
    return rho < ON_AXIS * radius
        ? Vec3.ZERO
        : round.times(flux(rho, offset.dot(axis)) / (2 * Math.PI * rho * rho));
  }

  /** Whether two loops lie about one line, whichever way their currents turn. */
  public boolean isCoaxialWith(Ring other) {
    return axis.cross(other.axis).norm() < COAXIAL
        && axis.cross(other.centre.minus(centre)).norm() < COAXIAL * radius;
  }

  /** The mutual inductance with a coaxial loop, in H. */
  public double mutualInductance(Ring coaxial) {
    if (!isCoaxialWith(coaxial)) {
      throw new IllegalArgumentException("The loops are not coaxial");
    }
    return axis.dot(coaxial.axis) * flux(coaxial.radius, coaxial.centre.minus(centre).dot(axis));
  }

  /** The self-inductance in H, given the conductor's {@link WireSection#meanDistance}. */
  public double selfInductance(double meanDistance) {
    return flux(radius, meanDistance);
  }

  /** The point of the loop at an angle in radians, which grows with the current. */
  public Vec3 at(double angle) {
    // The same start for both senses, so that the corners of neighbouring turns line up.
    Vec3 first = axis.times(sense()).perpendicular();
    return centre
        .plus(radius * Math.cos(angle), first)
        .plus(radius * Math.sin(angle), axis.cross(first));
  }

  /** The loop as a closed polygon of equal area, in channel 0. */
  public WirePath path() {
    Ring corners = new Ring(centre, axis, CORNER * radius);
    return new WirePath(
        Points.generate(SIDES + 1, i -> corners.at(2 * Math.PI * (i % SIDES) / SIDES)), 0, sense());
  }

  /** The same in a conductor, whose width lies along the axis if it is rectangular. */
  @Provisional
  public WirePath path(WireSection wire) {
    return wire.round() ? path() : path().withWidths(Points.generate(SIDES, i -> axis));
  }

  /** +1 or -1: the sign of the axis's greatest component. */
  public int sense() {
    return DoubleStream.of(axis.x(), axis.y(), axis.z())
                .reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a)
            < 0
        ? -1
        : 1;
  }

  /** Maxwell's formula: the flux per ampere through a coaxial circle. */
  private double flux(double rho, double z) {
    double far = square(radius + rho) + z * z;
    Elliptic integrals =
        Elliptic.of(
            4 * radius * rho / far,
            Math.max(LEAST_COMPLEMENT, (square(radius - rho) + z * z) / far));
    return Constants.MU0 * Math.sqrt(far) * integrals.first() * integrals.rest();
  }

  private static double square(double value) {
    return value * value;
  }
}
