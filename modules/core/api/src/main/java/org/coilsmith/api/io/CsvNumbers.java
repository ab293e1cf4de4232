package org.coilsmith.api.io;

import static org.coilsmith.api.io.CsvTable.quoted;

import java.util.List;
import java.util.regex.Pattern;

/** Reads the numbers of one table, by the decimal mark that the table is known to use. */
final class CsvNumbers {
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:,\\d{3}){1,9}(?:\\.\\d*)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:\\.\\d{3}){1,9}(?:,\\d*)?");

  private final char delimiter;
  private final boolean points;
  private final boolean commas;

  CsvNumbers(List<CsvLayout.Row> rows, char delimiter) {
    this.delimiter = delimiter;
    points = usesDecimal(rows, '.');
    commas = usesDecimal(rows, ',');
  }

  /** Whether some number can only be read with this decimal mark. */
  private static boolean usesDecimal(List<CsvLayout.Row> rows, char mark) {
    char other = mark == '.' ? ',' : '.';
    Pattern grouped = mark == '.' ? GROUPED_BY_POINTS : GROUPED_BY_COMMAS;
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .anyMatch(
            cell ->
                cell.lastIndexOf(mark) > cell.lastIndexOf(other)
                    && CsvCells.isNumber(cell)
                    && !grouped.matcher(cell).matches());
  }

  /** A finite number, or else an IllegalArgumentException that says what the cell has. */
  double parse(String cell) {
    if (cell.isEmpty()) {
      throw new IllegalArgumentException("has no value; fill it in or remove the row");
    }
    if (!CsvCells.isNumber(cell)) {
      if (cell.matches("\\([\\d.,]++\\)|[\\d.,]++-")) {
        throw new IllegalArgumentException(
            "has "
                + quoted(cell)
                + "; write a negative number as -"
                + cell.replaceAll("[()-]", ""));
      }
      if (CsvCellUnits.isAmount(cell)) {
        throw new IllegalArgumentException(
            "has "
                + quoted(cell)
                + ", but not every cell has that unit; give one unit, in the heading");
      }

      throw new IllegalArgumentException(
          "has " + quoted(cell) + ", which is not a finite number; correct it or remove the row");
    }
    String plain = cell;
    if (cell.indexOf(',') >= 0 && GROUPED_BY_COMMAS.matcher(cell).matches() && !commas) {
      if (!points && delimiter == ',') {
        throw new IllegalArgumentException(
            "has "
                + quoted(cell)
                + ", whose comma may mark decimals or thousands; save numbers with a decimal point");
      }
      plain = points ? cell.replace(",", "") : cell;
    } else if (commas && !points && GROUPED_BY_POINTS.matcher(cell).matches()) {
      if (cell.indexOf(',') < 0 && cell.indexOf('.') == cell.lastIndexOf('.')) {
        throw new IllegalArgumentException(
            "has "
                + quoted(cell)
                + " in a file with decimal commas, so its point may mark decimals or thousands; save numbers without thousands separators");
      }
      plain = cell.replace(".", "");
    } else if (commas
        && points
        && GROUPED_BY_COMMAS.matcher(cell).matches()
        && cell.indexOf(',') >= 0) {
      throw new IllegalArgumentException(
          "has "
              + quoted(cell)
              + " in a file with both decimal points and commas; use one of them throughout");
    }
    try {
      double value =
          Double.parseDouble(plain.replace(',', '.').replace('d', 'e').replace('D', 'e'));
      if (Math.abs(value) > 1e100) {
        throw new IllegalArgumentException("has " + quoted(cell) + ", which is too large");
      }
      return value;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "has "
              + quoted(cell)
              + ", which is not a number; save numbers without thousands separators");
    }
  }
}
