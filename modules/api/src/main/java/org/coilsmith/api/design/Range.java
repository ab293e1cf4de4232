package org.coilsmith.api.design;

import java.util.ArrayList;
import java.util.List;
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

  /** In words, such as "more than 0 m"; empty if every value is allowed. */
  public String describe(String unit) {
    List<String> parts = new ArrayList<>();
    if (min > Double.NEGATIVE_INFINITY) {
      parts.add(
          (includesMin ? "at least " : "more than ") + (min == 0 ? "0" : Units.format(min, unit)));
    }
    if (max < Double.POSITIVE_INFINITY) {
      parts.add("at most " + Units.format(max, unit));
    }
    return String.join(" and ", parts);
  }
}
