package org.coilsmith.api.design;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;

/** The values that a parameter allows, in SI units. The top is included. */
public record Range(double min, boolean includesMin, double max) {
  public static final Range ANY = atLeast(Double.NEGATIVE_INFINITY);
  public static final Range POSITIVE = above(0, Double.POSITIVE_INFINITY);
  public static final Range NOT_NEGATIVE = atLeast(0);

  public static Range atLeast(double min) {
    return between(min, Double.POSITIVE_INFINITY);
  }

  public static Range between(double min, double max) {
    return new Range(min, true, max);
  }

  /** More than the first value, up to and including the second. */
  public static Range above(double min, double max) {
    return new Range(min, false, max);
  }

  public boolean contains(double value) {
    return (includesMin ? value >= min : value > min) && value <= max;
  }

  /**
   * In words, such as "at least 2 mm", for values of this unit's dimension; empty if every value is
   * allowed.
   */
  public String describe(String unit) {
    List<String> parts = new ArrayList<>();
    if (min > Double.NEGATIVE_INFINITY) {
      parts.add((includesMin ? "at least " : "more than ") + (min == 0 ? "0" : text(min, unit)));
    }
    if (max < Double.POSITIVE_INFINITY) {
      parts.add("at most " + text(max, unit));
    }
    return String.join(" and ", parts);
  }

  private static String text(double value, String unit) {
    if (unit.isEmpty() || Units.parse(unit).value() == 1) {
      return Units.format(value, unit);
    }
    Quantity size = Units.parse(unit);
    return size.dimension().equals(Dimension.LENGTH)
        ? Units.format(value, "m")
        : Units.number(value / size.value(), 4) + " " + unit;
  }
}
