package org.coilsmith.api.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the header and the rows of a table among titles, comments and empty rows.
 *
 * @param header empty if the file has none
 */
record CsvLayout(char delimiter, List<CsvHeading> header, List<Row> rows) {
  private static final int SAMPLE_LINES = 200;
  private static final int LONGEST_LINE = 100_000;

  /** A quoted cell may hold this many line breaks. */
  private static final int WRAPPED_LINES = 4;

  /** Not "#N/A" and its like, which a spreadsheet writes in place of a number. */
  private static final Pattern COMMENT =
      Pattern.compile("^\\h*+\"?(?:#++(?![A-Z/0]{3,}[!?]|N/A)|%++|//)");

  /** A line of the file, counted from 1. */
  record Line(int number, String text, boolean comment) {}

  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  static CsvLayout of(Path file, String text) {
    Limits.check(
        Place.of(file),
        (double) text.chars().filter(c -> c == '\n').count() - 1,
        Limits.POINTS,
        "rows",
        "keep fewer points");
    List<Line> lines = lines(file, text);
    List<String> plain = lines.stream().filter(line -> !line.comment()).map(Line::text).toList();
    char delimiter =
        CsvCells.delimiter(plain.subList(Math.max(0, plain.size() - SAMPLE_LINES), plain.size()));
    List<Row> all =
        lines.stream()
            .map(line -> new Row(line.number(), CsvCells.split(line.text(), delimiter)))
            .toList();
    int[] filled =
        IntStream.range(0, all.size())
            .filter(k -> !lines.get(k).comment() && !all.get(k).cells().isEmpty())
            .toArray();
    int[] numeric =
        IntStream.of(filled)
            .limit(5L * SAMPLE_LINES)
            .filter(k -> CsvCells.numbers(all.get(k).cells()) > 0)
            .toArray();
    if (numeric.length == 0) {
      throw new InputException(Place.of(file), "the file has no rows of numbers");
    }
    Row typical = all.get(numeric[numeric.length / 2]);
    int first =
        IntStream.of(numeric).filter(k -> isData(all.get(k), typical)).findFirst().orElseThrow();
    int headerAt = headerAbove(lines, all, first, typical);
    List<CsvHeading> header =
        headerAt < 0 ? List.of() : headings(all, headerAt, first, delimiter, lines.get(headerAt));
    List<String> repeated = headerAt < 0 ? List.of() : all.get(headerAt).cells();
    // Once there is a header, every row under it with a number counts, so a damaged one is
    // reported.
    List<Row> rows =
        IntStream.of(filled)
            .filter(
                k ->
                    k >= first
                        || (headerAt >= 0
                            && k > headerAt
                            && CsvCells.numbers(all.get(k).cells()) > 0))
            .mapToObj(all::get)
            .filter(row -> !row.cells().equals(repeated))
            .toList();
    return new CsvLayout(delimiter, header, rows);
  }

  private static boolean isData(Row row, Row typical) {
    int numbers = CsvCells.numbers(row.cells());
    int usual = CsvCells.numbers(typical.cells());
    boolean titled = !CsvCells.isNumber(row.cell(0)) && CsvCells.isNumber(typical.cell(0));
    return titled
        ? row.cells().size() == typical.cells().size() && 2 * numbers > usual
        : 2 * numbers >= usual;
  }

  /** The nearest row that names x, or else the nearest that is all words and wide enough; or -1. */
  private static int headerAbove(List<Line> lines, List<Row> all, int first, Row typical) {
    int found = -1;
    for (int k = first - 1; k >= Math.max(0, first - SAMPLE_LINES); k--) {
      List<String> cells = all.get(k).cells();
      List<String> words =
          cells.size() == 1 ? CsvCells.split(cells.get(0).replace(',', ' '), ' ') : cells;
      if (CsvCells.numbers(cells) > 0) {
        continue;
      }
      List<String> names = words.stream().map(word -> CsvHeading.parse(word).name()).toList();
      boolean fits =
          words.size() == typical.cells().size() || (cells.size() > 1 && !lines.get(k).comment());
      if (fits && names.containsAll(List.of("x", "y", "z"))) {
        return k;
      }
      boolean units =
          cells.stream()
              .allMatch(cell -> cell.isEmpty() || cell.equals("-") || CsvHeading.isUnit(cell));
      if (found < 0
          && !lines.get(k).comment()
          && !units
          && cells.size() >= Math.min(2, typical.cells().size())) {
        found = k;
      }
    }
    return found;
  }

  private static List<CsvHeading> headings(
      List<Row> all, int headerAt, int first, char delimiter, Line line) {
    List<String> cells = all.get(headerAt).cells();
    if (cells.size() == 1 && all.get(first).cells().size() > 1) {
      // A header typed above numbers that a program wrote need not share their delimiter.
      cells = CsvCells.split(line.text().replace(',', ' ').replace(delimiter, ' '), ' ');
    }
    List<CsvHeading> header = new ArrayList<>(cells.stream().map(CsvHeading::parse).toList());
    for (Row row : all.subList(headerAt + 1, first)) {
      if (row.cells().stream().anyMatch(CsvHeading::isUnit) && CsvCells.numbers(row.cells()) == 0) {
        IntStream.range(0, header.size())
            .forEach(k -> header.set(k, header.get(k).withUnit(row.cell(k))));
      }
    }
    return header;
  }

  private static List<Line> lines(Path file, String text) {
    List<Line> lines = new ArrayList<>();
    Iterator<String> source = text.lines().iterator();
    for (int number = 1; source.hasNext(); number++) {
      String line = source.next();
      Limits.check(
          Place.of(file, number),
          line.length(),
          LONGEST_LINE,
          "characters in a line",
          "put each point on a line of its own");
      if (!line.isBlank() && !(lines.isEmpty() && line.matches("(?i)\"?sep=.\"?.{0,20}"))) {
        String uncommented = COMMENT.matcher(line).replaceFirst("");
        lines.add(new Line(number, uncommented, uncommented.length() < line.length()));
        joinWrapped(lines);
      }
    }
    return lines;
  }

  /** Makes one line of the last few if they open and close a quoted cell. */
  private static void joinWrapped(List<Line> lines) {
    int last = lines.size() - 1;
    if (!hasOpenQuote(lines.get(last))) {
      return;
    }
    for (int k = last - 1; k >= Math.max(0, last - WRAPPED_LINES); k--) {
      Line opening = lines.get(k);
      if (hasOpenQuote(opening) && opening.text().matches("(?:.*[,;\t])?\"[^\"]*+")) {
        List<Line> wrapped = lines.subList(k, last + 1);
        String joined = String.join(" ", wrapped.stream().map(Line::text).toList());
        wrapped.clear();
        lines.add(new Line(opening.number(), joined, false));
        return;
      }
    }
  }

  private static boolean hasOpenQuote(Line line) {
    return !line.comment()
        && line.text().indexOf('"') >= 0
        && line.text().chars().filter(c -> c == '"').count() % 2 == 1;
  }
}
