package org.coilsmith.wireimport;

import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.io.CsvTable;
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
    return table
        .column(names)
        // An accent may be one character or two, and looks the same.
        .map(
            column ->
                column.texts().stream()
                    .map(text -> Normalizer.normalize(text, Normalizer.Form.NFC))
                    .toList())
        .orElse(Collections.nCopies(table.rowCount(), ""));
  }

  /** Names the columns that are not read, since a misspelt "turns" would change the coil. */
  static void noteUnused(CsvTable table, String usedNames) {
    List<String> unused =
        table.columns().stream()
            .filter(column -> !column.name().matches("|channel|current|i|currenta|" + usedNames))
            .map(column -> "\"" + column.heading() + "\"")
            .limit(20)
            .toList();
    if (!unused.isEmpty()) {
      table.note(
          "no use is made of the column"
              + (unused.size() > 1 ? "s " : " ")
              + String.join(", ", unused));
    }
  }
}
