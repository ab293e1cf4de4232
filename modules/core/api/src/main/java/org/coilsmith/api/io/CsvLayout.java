package org.coilsmith.api.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.api.io.CsvLines.Line;

/**
 * Finds the header and the rows of a table among titles, comments and empty rows. Whatever might
 * have been a row and is not taken as one gets a remark.
 */
final class CsvLayout {
  private static final int SAMPLE_LINES = 200;

  /**
   * A row of cells.
   *
   * @param afterBreak whether an empty line, a comment or the header again parts it from the last
   */
  record Row(int line, List<String> cells, boolean afterBreak) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private final Path file;
  private final CsvRemarks remarks;
  private final List<Line> lines;
  private final char delimiter;

  /** The cells of each line. */
  private final List<Row> all;

  private final List<Row> rows = new ArrayList<>();
  private List<CsvHeading> header = List.of();

  CsvLayout(String text, CsvRemarks remarks) {
    this.file = remarks.file();
    this.remarks = remarks;
    lines = new ArrayList<>(CsvExports.withPlainHeader(file, CsvLines.of(file, text, remarks)));
    CsvExports.requireRows(file, lines);
    List<String> sample =
        lines.stream()
            .filter(line -> !line.comment() || mayBeLabelled(line))
            .map(line -> line.comment() ? line.asData().text() : line.text())
            .toList();
    delimiter =
        CsvCells.delimiter(
            sample.subList(Math.max(0, sample.size() - SAMPLE_LINES), sample.size()));
    all = new ArrayList<>(lines.stream().map(this::split).toList());
    takeLabelledRows();
    sort();
    if (header.isEmpty()) {
      passOverColumnNumbers();
    }
    CsvExports.announcedRows(lines)
        .filter(count -> count != rows.size())
        .ifPresent(
            count ->
                remarks.warn(
                    List.of(rows.get(rows.size() - 1).line()),
                    "the table ends after "
                        + rows.size()
                        + " rows, but announces "
                        + count
                        + " nodes"));
  }

  char delimiter() {
    return delimiter;
  }

  /** Empty if the file has none. */
  List<CsvHeading> header() {
    return header;
  }

  /** These headings, with any unit that a comment gives, or that is now taken off their cells. */
  List<CsvHeading> withUnits(List<CsvHeading> headings) {
    return CsvCellUnits.lift(file, CsvExports.withLengthUnit(lines, headings), rows);
  }

  /** At least one. */
  List<Row> rows() {
    return rows;
  }

  private Row split(Line line) {
    return new Row(line.number(), CsvCells.split(line.text(), delimiter), line.afterBlank());
  }

  private static boolean mayBeLabelled(Line line) {
    return line.marker().contains("\"")
        || (line.marker().endsWith("#") && line.text().matches("[\\p{L}\\d].*"));
  }

  /**
   * A quoted "#1" is data. So is a bare one, where the other rows have labels or there are none.
   */
  private void takeLabelledRows() {
    int[] numeric = numeric(0);
    boolean alone = IntStream.of(numeric).allMatch(k -> CsvCells.numbers(all.get(k).cells()) < 2);
    boolean labelled = !alone && !CsvCells.isNumber(all.get(numeric[numeric.length / 2]).cell(0));
    List<Integer> bare = new ArrayList<>();
    for (int k = 0; k < lines.size(); k++) {
      Line line = lines.get(k);
      if (!line.comment() || !mayBeLabelled(line)) {
        continue;
      }
      Row row = split(line.asData());
      boolean quoted = line.marker().contains("\"");
      if (CsvCells.numbers(row.cells()) >= 2
          && (quoted || alone || (labelled && line.text().matches("\\d.*")))) {
        lines.set(k, line.asData());
        all.set(k, row);
        bare.addAll(quoted ? List.of() : List.of(line.number()));
      }
    }
    remarks.note(bare, "# is read as the start of a label, not of a comment");
  }

  /** The first lines from this one on that have numbers, and are neither comment nor header. */
  private int[] numeric(int from) {
    return IntStream.range(from, all.size())
        .filter(k -> !lines.get(k).comment() && !all.get(k).cells().isEmpty())
        .limit(5L * SAMPLE_LINES)
        .filter(k -> CsvCells.numbers(all.get(k).cells()) > 0)
        .filter(k -> !CsvHeader.namesAxes(all.get(k).cells()))
        .toArray();
  }

  private void sort() {
    int[] numeric = numeric(endOfTitles());
    if (numeric.length == 0) {
      throw new InputException(Place.of(file), "the file has no rows of numbers");
    }
    int middle = typical(numeric);
    Row typical = all.get(middle);
    int first =
        IntStream.of(numeric).filter(k -> isData(all.get(k), typical)).findFirst().orElse(middle);
    int headerAt = CsvHeader.above(lines, all, first, typical);
    if (headerAt >= 0) {
      List<String> cells =
          CsvHeader.cells(lines.get(headerAt), all.get(headerAt).cells(), typical.cells().size());
      header = CsvHeader.headings(cells, all.subList(headerAt + 1, first));
    }
    collect(headerAt, first, typical);
    if (delimiter == CsvCells.BLANKS) {
      checkAlignment(headerAt, typical);
    }
  }

  /** The middle one of those lines that have the commonest number of cells. */
  private int typical(int[] numeric) {
    List<Integer> commonest =
        IntStream.of(numeric)
            .boxed()
            .collect(Collectors.groupingBy(k -> all.get(k).cells().size()))
            .values()
            .stream()
            .max(
                Comparator.<List<Integer>>comparingInt(List::size)
                    .thenComparing(alike -> alike.get(0)))
            .orElseThrow();
    return commonest.get(commonest.size() / 2);
  }

  /** The line that names x, y and z, if only titles and settings stand above it; or else 0. */
  private int endOfTitles() {
    for (int k = 0; k < Math.min(all.size(), SAMPLE_LINES); k++) {
      List<String> cells = all.get(k).cells();
      if (lines.get(k).comment()) {
        continue;
      }
      if (CsvHeader.namesAxes(cells)) {
        return k;
      }
      if (cells.size() >= 3 && CsvCells.numbers(cells) == cells.size()) {
        break;
      }
    }
    return 0;
  }

  private void collect(int headerAt, int first, Row typical) {
    List<List<String>> repeated =
        headerAt < 0
            ? List.of()
            : all.subList(headerAt, first).stream()
                .map(Row::cells)
                .filter(
                    cells -> cells.equals(all.get(headerAt).cells()) || CsvHeader.hasUnits(cells))
                .toList();
    int end = all.size();
    while (end - 1 > first && (lines.get(end - 1).comment() || isFooter(all.get(end - 1)))) {
      end--;
    }
    List<Integer> commented = new ArrayList<>();
    List<Integer> passed = new ArrayList<>();
    boolean parted = false;
    for (int k = 0; k < all.size(); k++) {
      Row row = all.get(k);
      boolean beneath = headerAt >= 0 && k > headerAt;
      parted |= row.afterBreak();
      if (k != headerAt && lines.get(k).comment() && wasRow(row, typical)) {
        commented.add(row.line());
      } else if (lines.get(k).comment() || repeated.contains(row.cells()) || isGap(row)) {
        parted = true;
      } else if (k < end && (k >= first || (beneath && CsvCells.numbers(row.cells()) > 0))) {
        // Under a header every row with a number counts, so that a damaged one is reported.
        rows.add(new Row(row.line(), row.cells(), parted && !rows.isEmpty()));
        parted = false;
      } else if (beneath || k >= end || mayBeRow(row, typical)) {
        passed.add(row.line());
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(Place.of(file), "the file has no rows of numbers");
    }
    if (CsvCells.isNumber(typical.cell(0))) {
      remarks.note(commented, "commented out, and so not read");
    } else {
      remarks.warn(
          commented,
          "commented out, and so not read; if the mark is part of a label, put the label in quotes");
    }
    remarks.warn(passed, "passed over as a title or a footer, and not read as a row");
  }

  /** An empty row or a line of dashes, but not a row with a dash for each missing value. */
  private static boolean isGap(Row row) {
    return CsvHeader.isRule(row.cells()) && !row.cells().contains("-");
  }

  private boolean isFooter(Row row) {
    boolean words = row.cells().size() <= 1 || delimiter == CsvCells.BLANKS;
    return (words && CsvCells.numbers(row.cells()) == 0)
        || row.cell(0).matches("(?i)(?:totals?|sum|mean|average):?");
  }

  private static boolean wasRow(Row comment, Row typical) {
    int numbers = CsvCells.numbers(comment.cells());
    int usual = CsvCells.numbers(typical.cells());
    return numbers >= Math.max(2, usual - 1)
        && Math.abs(comment.cells().size() - typical.cells().size()) <= numbers - usual + 1;
  }

  private static boolean mayBeRow(Row title, Row typical) {
    int numbers = CsvCells.numbers(title.cells());
    return numbers > 0
        && (2 * numbers > title.cells().size() || title.cells().size() == typical.cells().size());
  }

  private static boolean isData(Row row, Row typical) {
    int numbers = CsvCells.numbers(row.cells());
    int usual = CsvCells.numbers(typical.cells());
    boolean titled = !CsvCells.isNumber(row.cell(0)) && CsvCells.isNumber(typical.cell(0));
    return titled
        ? row.cells().size() == typical.cells().size() && 2 * numbers > usual
        : 2 * numbers >= usual;
  }

  /** Between spaces nothing marks an empty cell, so one would shift the rest of its row. */
  private void checkAlignment(int headerAt, Row typical) {
    int usual = CsvCells.numbers(typical.cells());
    int widest = 0;
    for (Row row : rows) {
      widest = Math.max(widest, row.cells().size());
      if (row.cells().size() < typical.cells().size() && CsvCells.numbers(row.cells()) < usual) {
        throw new InputException(
            Place.of(file, row.line()),
            "this row has "
                + row.cells().size()
                + " of the usual "
                + typical.cells().size()
                + " values, and spaces do not show which is missing; fill it in or remove the row");
      }
    }
    if (header.size() > widest) {
      remarks.warn(
          List.of(lines.get(headerAt).number()),
          "the header has "
              + header.size()
              + " words for "
              + widest
              + " columns, and they are matched from the left; put a heading of several words in quotes");
    }
  }

  private void passOverColumnNumbers() {
    Row first = rows.get(0);
    boolean indexed = first.cell(0).isEmpty();
    List<String> cells = first.cells().subList(indexed ? 1 : 0, first.cells().size());
    if (rows.size() < 2 || !CsvHeader.counts(cells)) {
      return;
    }
    if (indexed || CsvHeader.standsApart(cells, rows.subList(1, rows.size()))) {
      rows.remove(0);
      if (indexed) {
        rows.replaceAll(
            row ->
                new Row(row.line(), row.cells().subList(1, row.cells().size()), row.afterBreak()));
      }
      remarks.warn(
          List.of(first.line()),
          (indexed
                  ? "this row and the first column are taken as the numbers of the columns and rows"
                  : "this row is taken as the numbers of the columns")
              + ", not as data; a header of names would settle it");
    } else {
      remarks.warn(
          List.of(first.line()),
          "this row is read as data, but may only number the columns; a header of names would settle it");
    }
  }
}
