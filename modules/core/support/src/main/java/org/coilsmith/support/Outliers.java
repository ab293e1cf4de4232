package org.coilsmith.support;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;

/** Names a measured map's missing and stray readings by row, and leaves them out when asked. */
public final class Outliers {
  public static final Parameter<String> KEY =
      Parameter.choice(
              "outliers",
              List.of("warn", "drop", "keep"),
              "For dropouts, flipped signs and spikes: name their rows, leave them out with any rows that have no reading, or take every reading as meant.")
          .withDefault("warn");

  /** The share of the map's spread below which a departure does no harm. */
  private static final double HARMLESS = 0.05;

  private Outliers() {}

  /**
   * The rows to leave out. The table's notes are told of them, and of those that stay.
   *
   * @param fields the columns of readings
   */
  public static BitSet of(
      CsvTable table,
      Points points,
      List<CsvTable.Column> fields,
      Settings settings,
      Progress progress) {
    boolean drop = settings.get(KEY).equals("drop");
    BitSet out = new BitSet();
    fields.forEach(column -> out.or(column.gaps()));
    if (out.cardinality() == table.rowCount()) {
      throw new InputException(
          table.place(0), "no row has a reading in \"" + fields.get(0).heading() + "\"");
    }
    if (!out.isEmpty() && !drop) {
      throw new InputException(
          table.place(out.nextSetBit(0)),
          "this row has no reading"
              + (out.cardinality() > 1 ? ", nor have " + (out.cardinality() - 1) + " more" : "")
              + "; fill it in, or set outliers = \"drop\" to leave such rows out");
    }
    table.note(out, "left out for want of a reading");
    if (settings.get(KEY).equals("keep")) {
      return out;
    }
    int[] rows = IntStream.range(0, table.rowCount()).filter(row -> !out.get(row)).toArray();
    CsvTable read = table.without(out);
    List<double[]> columns =
        fields.stream().map(column -> read.columns().get(column.index()).numbers()).toList();
    double least = HARMLESS * columns.stream().mapToDouble(StrayReadings::spread).max().orElse(0);
    SortedMap<Fault, SortedMap<Integer, String>> faults = new TreeMap<>();
    for (double[] values : columns) {
      StrayReadings.find(points.select(rows), values, least, progress)
          .forEach(
              (k, expected) ->
                  faults
                      .computeIfAbsent(Fault.of(values[k], expected), unused -> new TreeMap<>())
                      .putIfAbsent(rows[k], example(values[k], expected, points, rows[k])));
    }
    for (Map.Entry<Fault, SortedMap<Integer, String>> entry : faults.entrySet()) {
      BitSet stray = new BitSet();
      entry.getValue().keySet().forEach(stray::set);
      String text =
          entry.getKey().counted(stray.cardinality(), rows.length)
              + entry.getValue().get(entry.getValue().firstKey());
      if (drop) {
        table.note(stray, "left out " + text);
        out.or(stray);
      } else {
        table.warn(
            stray,
            text
                + ". Set outliers = \"drop\" to leave such rows out, or \"keep\" if they are meant");
      }
    }
    return out;
  }

  private static String example(double reading, double expected, Points points, int row) {
    return " at "
        + Units.format(points.get(row))
        + " reads "
        + Units.number(reading, 4)
        + " where about "
        + Units.number(expected, 3)
        + " is expected";
  }

  private enum Fault {
    DROPOUT("dropout"),
    FLIPPED("flipped sign"),
    SPIKE("spike");

    private final String noun;

    Fault(String noun) {
      this.noun = noun;
    }

    static Fault of(double reading, double expected) {
      return Math.abs(reading) < 0.2 * Math.abs(expected)
          ? DROPOUT
          : Math.abs(reading + expected) < 0.2 * Math.abs(expected) ? FLIPPED : SPIKE;
    }

    String counted(int count, int of) {
      return count
          + " "
          + noun
          + (count == 1 ? "" : "s")
          + " among "
          + of
          + " readings; the "
          + (count == 1 ? "one" : "first");
    }
  }
}
