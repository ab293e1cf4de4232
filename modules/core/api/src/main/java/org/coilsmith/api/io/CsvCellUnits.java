package org.coilsmith.api.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilsmith.api.io.CsvLayout.Row;

/** Moves a unit that every cell of a column has, as in "20 mm", to the column's heading. */
final class CsvCellUnits {
  private static final Pattern AMOUNT = Pattern.compile("(.{0,40}[\\d.]) ?(\\p{L}{1,12})");

  private CsvCellUnits() {}

  /** Whether a cell is a number with one of the usual units. */
  static boolean isAmount(String cell) {
    return unitOf(cell).isPresent();
  }

  /** Returns the new header, and changes the rows in place. */
  static List<CsvHeading> lift(Path file, List<CsvHeading> header, List<Row> rows) {
    List<CsvHeading> lifted = new ArrayList<>(header);
    for (int k = 0; k < header.size(); k++) {
      int column = k;
      Optional<String> unit = unitOf(rows.get(0).cell(k));
      if (unit.isEmpty() || !rows.stream().allMatch(row -> unitOf(row.cell(column)).equals(unit))) {
        continue;
      }
      CsvHeading old = header.get(k);
      lifted.set(k, old.withUnit(unit.get()));
      if (!old.unit().isEmpty() && !old.unit().equals(lifted.get(k).unit())) {
        throw new InputException(
            Place.of(file, rows.get(0).line()),
            "the cells under \""
                + old.written()
                + "\" are in "
                + unit.get()
                + "; correct one of the two units");
      }
      rows.replaceAll(row -> without(row, column, unit.get()));
    }
    return lifted;
  }

  private static Row without(Row row, int column, String unit) {
    List<String> cells = new ArrayList<>(row.cells());
    String cell = cells.get(column);
    cells.set(column, cell.substring(0, cell.length() - unit.length()).strip());
    return new Row(row.line(), cells, row.afterBreak());
  }

  private static Optional<String> unitOf(String cell) {
    Matcher amount = AMOUNT.matcher(cell);
    return amount.matches()
            && CsvCells.isNumber(amount.group(1))
            && CsvHeading.isUnit(amount.group(2))
        ? Optional.of(amount.group(2))
        : Optional.empty();
  }
}
