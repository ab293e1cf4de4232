package org.coilsmith.ide.core.api;

import java.util.Map;
import java.util.function.Function;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Units;

/**
 * A length of a {@link Piece} that can be dragged.
 *
 * @param label such as "Diameter"
 * @param moves whether it is a position, which may have any sign, rather than a size
 * @param position where it is held
 * @param rate how far that goes for each metre of the value
 * @param growth how far the least and the greatest corner of the piece's box then go
 * @param value in metres
 * @param unit as the design writes it
 * @param overrides for a new value with its unit, what to set in the design
 */
public record Handle(
    String label,
    boolean moves,
    Vec3 position,
    Vec3 rate,
    Bounds growth,
    double value,
    String unit,
    Function<String, Map<String, String>> overrides) {
  /** A value in metres as the design would write it. */
  public String text(double metres) {
    return Units.number(metres / Units.parse(unit).value(), 9) + " " + unit;
  }

  /** The piece's box at another value. */
  public Bounds box(Bounds now, double metres) {
    return new Bounds(
        now.min().plus(metres - value, growth.min()), now.max().plus(metres - value, growth.max()));
  }
}
