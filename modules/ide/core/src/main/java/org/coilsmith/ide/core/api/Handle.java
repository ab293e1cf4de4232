package org.coilsmith.ide.core.api;

import java.util.Map;
import java.util.function.Function;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Units;

/**
 * A length or an angle of a {@link Piece} that can be dragged.
 *
 * @param label such as "Diameter"
 * @param axis which of x, y and z it is for
 * @param position where it is held; for an angle, what the piece turns about
 * @param rate how far that goes for each metre of the value; for an angle, its unit axis
 * @param growth how far the least and the greatest corner of the piece's box go for each metre
 * @param value in metres or radians
 * @param unit as the design writes it
 * @param overrides for a new value with its unit, what to set in the design
 */
public record Handle(
    String label,
    Kind kind,
    Axis axis,
    Vec3 position,
    Vec3 rate,
    Bounds growth,
    double value,
    String unit,
    Function<String, Map<String, String>> overrides) {
  /** What it changes. Only a size must stay positive. */
  public enum Kind {
    MOVE,
    SIZE,
    TURN
  }

  /** A value in SI units as the design would write it. */
  public String text(double other) {
    return Units.number(other / Units.parse(unit).value(), 9) + " " + unit;
  }

  /** The corners of the piece's box at another value, in the order of {@link #corners(Bounds)}. */
  public Points corners(Bounds now, double other) {
    double change = other - value;
    return kind == Kind.TURN
        ? corners(now).map(corner -> position.plus(turned(corner.minus(position), rate, change)))
        : corners(
            new Bounds(now.min().plus(change, growth.min()), now.max().plus(change, growth.max())));
  }

  /** The bits 1, 2 and 4 of a corner's index say whether its x, y and z are the greater. */
  public static Points corners(Bounds box) {
    return Points.generate(
        8,
        bits ->
            new Vec3(
                ((bits & 1) == 0 ? box.min() : box.max()).x(),
                ((bits & 2) == 0 ? box.min() : box.max()).y(),
                ((bits & 4) == 0 ? box.min() : box.max()).z()));
  }

  /** A vector turned anticlockwise about a unit axis, by an angle in radians. */
  public static Vec3 turned(Vec3 vector, Vec3 axis, double angle) {
    Vec3 across = axis.cross(vector);
    return vector.plus(Math.sin(angle), across).plus(1 - Math.cos(angle), axis.cross(across));
  }
}
