package org.coilsmith.api.result;

import java.util.List;
import org.coilsmith.api.units.Units;

/**
 * Columns of numbers, which are written as ID.csv and shown as a chart or a table.
 *
 * @param id lower case with dashes, unique in the run
 */
public record DataTable(String id, String title, Style style, List<Column> columns)
    implements Finding {
  /** How a table is best shown. Charts plot the other columns against the first. */
  public enum Style {
    TABLE,
    LINES,
    POINTS,
    BARS,
    /** The third column as colour, at the first two as position. */
    MAP
  }

  /** Values in SI units, with the unit as {@link Units#format(double, String)} takes it. */
  public record Column(String label, String unit, double[] values) {}

  public int rowCount() {
    return columns.get(0).values().length;
  }
}
