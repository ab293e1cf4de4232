package org.coilsmith.api.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a table's text into lines, keeping a quoted cell whole across its line breaks. */
final class CsvLines {
  private static final int LONGEST_LINE = 100_000;

  /** A quoted cell may hold this many line breaks. */
  private static final int WRAPPED_LINES = 100;

  private static final String DELIMITERS = ",;\t|";

  /** Not "#N/A" and its like, which a spreadsheet writes in place of a number. */
  private static final Pattern COMMENT =
      Pattern.compile("\\h*+\"?(?:#++(?![A-Z/0]{3,}[!?]|N/A)|%++|//)");

  /**
   * A line that is not blank.
   *
   * @param number counted from 1
   * @param marker what makes it look like a comment, such as "#"; or ""
   * @param text what follows the marker
   * @param afterBlank whether a blank line comes before it
   */
  record Line(int number, String marker, String text, boolean afterBlank) {
    boolean comment() {
      return !marker.isEmpty();
    }

    /** The same line with its marker taken as data. */
    Line asData() {
      return new Line(number, "", marker + text, afterBlank);
    }
  }

  private CsvLines() {}

  static List<Line> of(Path file, String text, CsvRemarks remarks) {
    Limits.check(
        Place.of(file),
        (double) text.chars().filter(c -> c == '\n').count() - 1,
        Limits.POINTS,
        "rows",
        "keep fewer points");
    List<String> source = text.lines().toList();
    List<Line> lines = new ArrayList<>();
    List<Integer> swallowed = new ArrayList<>();
    boolean blank = false;
    for (int k = 0, last; k < source.size(); k = last + 1) {
      String line = source.get(k);
      last = k;
      if (line.isBlank() || (lines.isEmpty() && line.matches("(?i)\"?sep=.\"?.{0,20}"))) {
        blank = true;
        continue;
      }
      Matcher comment = COMMENT.matcher(line);
      String marker = comment.lookingAt() ? comment.group() : "";
      if (marker.isEmpty() || marker.contains("\"")) {
        last = lastOfRow(source, k);
      }
      if (last > k) {
        if (CsvCells.numbers(List.of(line.substring(line.lastIndexOf('"') + 1).split("[,;\t|]")))
                >= 3
            || (last > k + 1
                && CsvCells.numbers(List.of(source.get(k + 1).split("[,;\t|]"))) >= 3)) {
          swallowed.add(k + 1);
        }
        line = String.join(" ", source.subList(k, last + 1));
      }
      Limits.check(
          Place.of(file, k + 1),
          line.length(),
          LONGEST_LINE,
          "characters in a line",
          "put each point on a line of its own");
      lines.add(new Line(k + 1, marker, line.substring(marker.length()), blank));
      blank = false;
    }
    remarks.warn(
        swallowed,
        "a quotation mark opens a cell that runs over what look like rows, so they are not read; remove the mark if it is a stray one");
    return lines;
  }

  /** The line on which a row ends: its first, unless a quoted cell runs on and is closed well. */
  private static int lastOfRow(List<String> source, int first) {
    if (source.get(first).indexOf('"') < 0) {
      return first;
    }
    boolean quoted = false;
    for (int k = first; k < Math.min(source.size(), first + WRAPPED_LINES); k++) {
      String line = source.get(k);
      boolean cellStarts = true;
      for (int at = 0; at < line.length(); at++) {
        char c = line.charAt(at);
        char next = at + 1 < line.length() ? line.charAt(at + 1) : ',';
        if (!quoted) {
          quoted = c == '"' && cellStarts;
          cellStarts = DELIMITERS.indexOf(c) >= 0 || (c == ' ' && cellStarts);
        } else if (c == '"' && next == '"') {
          at++;
        } else if (c == '"') {
          if (DELIMITERS.indexOf(next) < 0 && next != ' ') {
            return first;
          }
          quoted = false;
          cellStarts = false;
        }
      }
      if (!quoted) {
        return k;
      }
    }
    return first;
  }
}
