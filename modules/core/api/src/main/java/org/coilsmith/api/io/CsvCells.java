package org.coilsmith.api.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits lines into cells, and tells numbers from text, however they were saved. */
final class CsvCells {
  /** Stands for any run of spaces and tabs. */
  static final char BLANKS = ' ';

  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', BLANKS);
  private static final int LONGEST_NUMBER = 400;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(?:\\d++(?:[.,]\\d++)*+\\.?+|[.,]\\d++)(?:[eEdD][-+]?+\\d++)?+");
  private static final Pattern NOT_A_NUMBER =
      Pattern.compile("(?i)[-+]?(?:nan|inf|infinity|n/?a|null)|#(?:n/a|[a-z/0]++[!?])");

  /** A quoted cell, or a word with the bracketed unit and COMSOL's "@ t=1, I=2" that follow it. */
  private static final Pattern WORD =
      Pattern.compile(
          "\"([^\"]*+)\"|(\\H++(?:\\h++[(\\[][^)\\]]{0,20}+[)\\]])?"
              + "(?:\\h@\\h\\H++(?:(?<=[,;:])\\h\\H++){0,20}+)?)");

  private CsvCells() {}

  /** The delimiter that finds the most numbers in these lines. */
  static char delimiter(List<String> lines) {
    char best = ',';
    long most = 0;
    for (char delimiter : DELIMITERS) {
      long numbers = lines.stream().mapToLong(line -> numbers(split(line, delimiter))).sum();
      // A title can hold a few numbers between spaces, so a later candidate must win clearly.
      if (numbers > 1.2 * most) {
        best = delimiter;
        most = numbers;
      }
    }
    return best;
  }

  /** The trimmed cells of a line, without the empty ones at its end. */
  static List<String> split(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    if (delimiter == BLANKS) {
      for (Matcher word = WORD.matcher(line); word.find(); ) {
        cells.add(word.group(1) == null ? word.group(2) : word.group(1));
      }
    } else if (line.indexOf('"') < 0 || !addQuoted(line, delimiter, cells)) {
      for (int from = 0, to; from <= line.length(); from = to + 1) {
        to = line.indexOf(delimiter, from);
        to = to < 0 ? line.length() : to;
        cells.add(line.substring(from, to));
      }
    }
    cells.replaceAll(CsvCells::clean);
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  static boolean isNumber(String cell) {
    return cell.length() <= LONGEST_NUMBER && NUMBER.matcher(cell).matches();
  }

  /** How many cells are numbers, or what programs write in place of one. */
  static int numbers(List<String> cells) {
    return (int)
        cells.stream()
            .filter(cell -> isNumber(cell) || isPlaceholder(cell) || CsvCellUnits.isAmount(cell))
            .count();
  }

  /** Whether a cell is what programs write where they have no number. */
  static boolean isPlaceholder(String cell) {
    return NOT_A_NUMBER.matcher(cell).matches();
  }

  private static boolean addQuoted(String line, char delimiter, List<String> cells) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      for (CSVRecord row : parser.getRecords()) {
        cells.addAll(row.toList());
      }
      return true;
    } catch (IOException | UncheckedIOException strayQuote) {
      return false;
    }
  }

  private static String clean(String cell) {
    if (cell.chars().allMatch(c -> c > '\'' && c < 127)) {
      return cell;
    }
    String plain =
        cell.replace('\u2212', '-')
            .replace('\u2013', '-')
            .replaceAll("[\\u200b\\ufeff]", "")
            .replaceAll("[\\h\\v]", " ")
            .strip();
    // Spreadsheets mark text with an apostrophe, and some locales group digits by spaces or
    // apostrophes.
    String bare = TextFiles.narrowed(plain).replaceAll("^'|'$", "");
    return bare.matches("[-+]?\\d{1,3}(?:[ '\u2019]\\d{3}){1,5}(?:[.,]\\d++)?")
        ? bare.replaceAll("[ '\u2019]", "")
        : isNumber(bare) ? bare : plain;
  }
}
