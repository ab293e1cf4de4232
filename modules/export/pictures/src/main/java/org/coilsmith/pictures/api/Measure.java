package org.coilsmith.pictures.api;

import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.units.Units;

/**
 * What an axis or a colour stands for.
 *
 * @param unit of its SI values, as {@link Units#format(double, String)} takes it
 */
public record Measure(String label, String unit) {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /**
   * A unit for display.
   *
   * @param size in SI units
   */
  public record Scaled(String unit, double size) {}

  public static Measure of(DataTable.Column column) {
    return new Measure(column.label(), column.unit());
  }

  /** The unit in which values up to this magnitude read best, such as mT for 0.004 T. */
  public Scaled scaled(double magnitude) {
    if (unit.equals("%") || unit.equals("deg")) {
      return new Scaled(unit, Units.parse(unit).value());
    }
    if (unit.equals("m") && magnitude >= 1e-3 && magnitude < 10) {
      return new Scaled("mm", 1e-3);
    }
    if (!(magnitude > 0) || Double.isInfinite(magnitude)) {
      return new Scaled(pretty(unit), 1);
    }
    int thousands = (int) Math.floor(Math.log10(magnitude * 1.00005) / 3);
    double size = Math.pow(1000, thousands);
    String one = Units.format(size, unit);
    if (one.startsWith("1 ")) {
      return new Scaled(pretty(one.substring(2)), size);
    }
    return magnitude >= 1e-2 && magnitude < 1e5
        ? new Scaled(pretty(unit), 1)
        : new Scaled(pretty("10^" + 3 * thousands + " " + unit).strip(), size);
  }

  /** The label with the unit for values up to this magnitude: "Field (mT)". */
  public String title(double magnitude) {
    String shown = scaled(magnitude).unit();
    return shown.isEmpty() ? label : (label + " (" + shown + ")").strip();
  }

  /** One value with its unit; a dash if there is none. */
  public String text(double value) {
    return Double.isNaN(value) ? "–" : pretty(Units.format(value, unit));
  }

  /** The heading of a column of SI values in a file: "Field [T]". */
  public String heading() {
    String si = unit.equals("%") ? "fraction" : unit.equals("deg") ? "rad" : unit;
    return si.isEmpty() ? label : label + " [" + si + "]";
  }

  private static String pretty(String text) {
    StringBuilder out = new StringBuilder();
    boolean raised = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '^') {
        raised = true;
      } else if (raised && (c == '-' || (c >= '0' && c <= '9'))) {
        out.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0'));
      } else {
        raised = false;
        out.append(c);
      }
    }
    return out.toString();
  }
}
