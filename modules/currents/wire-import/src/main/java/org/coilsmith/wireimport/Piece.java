package org.coilsmith.wireimport;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.loops.api.Channel;

/**
 * One path or loop of a file, before it is connected to others.
 *
 * @param channel the name of the supply that the file puts it on; "" if it names none
 */
record Piece(Channel wires, String channel, Place place) {
  /** A current column's values in A, or none. Amperes are assumed if the heading has no unit. */
  static Optional<double[]> currents(CsvTable table) {
    return table
        .column("current", "i", "currenta")
        .map(
            column ->
                column.unit().isPresent()
                    ? column.values(Dimension.CURRENT, Optional.empty())
                    : column.numbers());
  }

  /** For each row, the text of the first of these columns that the table has; "" if it has none. */
  static List<String> labels(CsvTable table, String... names) {
    Optional<CsvTable.Column> column = table.column(names);
    List<String> texts =
        column.map(CsvTable.Column::texts).orElse(Collections.nCopies(table.rowCount(), ""));
    if (column.isPresent() && texts.contains("")) {
      throw new InputException(
          table.place(texts.indexOf("")),
          "column \"" + column.get().name() + "\" has no value; fill it in or remove the row");
    }
    return texts;
  }
}
