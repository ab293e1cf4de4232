package org.coilsmith.api.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.io.CsvLayout.Row;
import org.coilsmith.api.io.CsvLines.Line;

/** Tells a header from the titles above it, and from the rows of numbers below. */
final class CsvHeader {
  private static final int MOST_TITLES = 200;

  private CsvHeader() {}

  /** Whether these cells name x, y and z, whatever numbers head the other columns. */
  static boolean namesAxes(List<String> cells) {
    return cells.size() - CsvCells.numbers(cells) >= 3
        && cells.stream()
            .map(cell -> CsvHeading.parse(cell).name())
            .toList()
            .containsAll(List.of("x", "y", "z"));
  }

  /** The nearest row that names x, or else the nearest that is all words and wide enough; or -1. */
  static int above(List<Line> lines, List<Row> all, int first, Row typical) {
    int width = typical.cells().size();
    int found = -1;
    for (int k = first - 1; k >= Math.max(0, first - MOST_TITLES); k--) {
      List<String> cells = all.get(k).cells();
      List<String> words = cells(lines.get(k), cells, width);
      boolean fits = words.size() == width || (cells.size() > 1 && !lines.get(k).comment());
      if (fits && namesAxes(words)) {
        return k;
      }
      if (found < 0
          && CsvCells.numbers(cells) == 0
          && !isUnits(cells)
          && !isRule(cells)
          && (lines.get(k).comment()
              ? words.size() == width && words.stream().anyMatch(CsvHeader::namesSize)
              : cells.size() >= Math.min(2, width))) {
        found = k;
      }
    }
    return found;
  }

  /** A table of loops, or a map about an axis, has a radius where others have x and y. */
  private static boolean namesSize(String word) {
    return CsvHeading.parse(word).name().matches("r|radius|diameter");
  }

  /** The headings of a line, which need not be parted as the rows are. */
  static List<String> cells(Line line, List<String> cells, int width) {
    if (cells.size() == width) {
      return cells;
    }
    // In aligned columns, a single space belongs to the heading.
    List<String> aligned = List.of(line.text().strip().split("\\h{2,}+|\t", -1));
    if (aligned.size() == width && width > 1) {
      return aligned;
    }
    if (cells.size() == 1 && width > 1) {
      // A header typed above numbers that a program wrote need not share their delimiter.
      return CsvCells.split(cells.get(0).replaceAll("[,;]", " "), CsvCells.BLANKS);
    }
    return cells;
  }

  /** The headings, with the units of any row of them beneath. */
  static List<CsvHeading> headings(List<String> cells, List<Row> beneath) {
    List<CsvHeading> header = new ArrayList<>(cells.stream().map(CsvHeading::parse).toList());
    for (Row row : beneath) {
      if (hasUnits(row.cells())) {
        IntStream.range(0, header.size())
            .forEach(k -> header.set(k, header.get(k).withUnit(row.cell(k))));
      }
    }
    return header;
  }

  static boolean hasUnits(List<String> cells) {
    return CsvCells.numbers(cells) == 0 && cells.stream().anyMatch(CsvHeading::isUnit);
  }

  /** A line of dashes or the like. */
  static boolean isRule(List<String> cells) {
    return cells.stream().allMatch(cell -> cell.matches("[-=_*+:| ]*+"));
  }

  private static boolean isUnits(List<String> cells) {
    return cells.stream()
        .allMatch(cell -> cell.isEmpty() || cell.equals("-") || CsvHeading.isUnit(cell));
  }

  /** Whether the cells count 0, 1, 2 or 1, 2, 3, as pandas and others head unnamed columns. */
  static boolean counts(List<String> cells) {
    int from = !cells.isEmpty() && cells.get(0).equals("1") ? 1 : 0;
    return cells.size() > 1
        && IntStream.range(0, cells.size())
            .allMatch(k -> cells.get(k).equals(Integer.toString(from + k)));
  }

  /** Whether a first row that {@link #counts} is too unlike the others to be one of them. */
  static boolean standsApart(List<String> first, List<Row> others) {
    boolean recurs =
        IntStream.range(0, first.size())
            .allMatch(k -> others.stream().anyMatch(row -> row.cell(k).equals(first.get(k))));
    boolean wholeRows =
        others.stream().anyMatch(row -> row.cells().stream().allMatch(c -> c.matches("-?\\d++")));
    return others.size() > 1 && !recurs && (first.get(0).equals("0") || !wholeRows);
  }
}
