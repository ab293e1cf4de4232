package org.coilsmith.api.result;

import org.coilsmith.api.units.Units;

/**
 * A number.
 *
 * @param key "block.name" in result.json, ending with the unit: "wires.inductance_H"
 * @param label for people: "Inductance"
 * @param value in SI units; ratios are fractions
 * @param unit as {@link Units#format(double, String)} takes it: "H", "%", or ""
 */
public record Figure(String key, String label, double value, String unit, Better better)
    implements Finding {
  /** Which way is better, when designs are compared. */
  public enum Better {
    HIGHER,
    LOWER,
    NEITHER
  }

  /** A figure of which neither more nor less is better. */
  public static Figure of(String key, String label, double value, String unit) {
    return new Figure(key, label, value, unit, Better.NEITHER);
  }

  public Figure higherIsBetter() {
    return new Figure(key, label, value, unit, Better.HIGHER);
  }

  public Figure lowerIsBetter() {
    return new Figure(key, label, value, unit, Better.LOWER);
  }

  /** The key up to its first dot. */
  public String block() {
    return key.substring(0, Math.max(0, key.indexOf('.')));
  }

  /** The key after its first dot. */
  public String name() {
    return key.substring(key.indexOf('.') + 1);
  }

  /** The value with its unit, for people. */
  public String text() {
    return Units.format(value, unit);
  }
}
