package org.coilsmith.tableformats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Note;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** A sheet as text. Each row becomes the line of its number, so that messages point to it. */
final class SheetText {
  /** A number format that shows a day, month or time, once its quoted and bracketed parts go. */
  private static final Pattern DATE = Pattern.compile("(?i)[^0#?]*[dmyhs].*");

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]*\\d([eE][-+]?\\d+)?");
  private static final Pattern UNCLEAR = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(?:(?:grand |sub)?totals?|sum|mean|average|min|max|std):?");

  private final Path file;
  private final Consumer<Note> notes;
  private final List<List<String>> lines = new ArrayList<>();
  private final BitSet used = new BitSet();

  /** By its mark, the first number held as text whose mark could be for decimals or thousands. */
  private final Map<Character, Cell> unclear = new HashMap<>();

  /** The marks of the other numbers held as text, which settle that. */
  private final Set<Character> clear = new HashSet<>();

  private SheetText(Path file, Consumer<Note> notes) {
    this.file = file;
    this.notes = notes;
  }

  static String of(Path file, Sheet sheet, Consumer<Note> notes) throws IOException {
    SheetText text = new SheetText(file, notes);
    try (Stream<Row> rows = sheet.openStream()) {
      rows.forEach(text::add);
    }
    return text.finish();
  }

  static boolean holdsNumbers(Row row) {
    return row.stream().map(SheetText::text).filter(NUMBER.asMatchPredicate()).count() > 1;
  }

  private void add(Row row) {
    Limits.check(Place.of(file), row.getRowNum(), Limits.POINTS, "rows", "keep fewer points");
    while (lines.size() < row.getRowNum() - 1) {
      lines.add(List.of());
    }
    List<String> cells = row.stream().map(SheetText::text).toList();
    String label = cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    if (SUMMARY.matcher(label).matches() && holdsNumbers(row)) {
      notes.accept(Note.info("Row " + row.getRowNum() + ", \"" + label + "\", is left out."));
      return;
    }
    for (int k = 0; k < cells.size(); k++) {
      String text = cells.get(k);
      used.set(k, used.get(k) || !text.isEmpty());
      int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
      if (mark >= 0
          && row.getCell(k).getValue() instanceof String
          && NUMBER.matcher(text).matches()) {
        if (UNCLEAR.matcher(text).matches()) {
          unclear.putIfAbsent(text.charAt(mark), row.getCell(k));
        } else {
          clear.add(text.charAt(mark));
        }
      }
    }
    lines.add(cells);
  }

  private String finish() {
    if (clear.isEmpty() && !unclear.isEmpty()) {
      Cell cell = unclear.values().iterator().next();
      throw new InputException(
          Place.of(file, cell.getAddress().getRow() + 1),
          "cell "
              + cell.getAddress()
              + " holds \""
              + text(cell)
              + "\" as text, whose mark may be for decimals or thousands; convert such cells to numbers");
    }
    return lines.stream()
        .map(
            cells ->
                used.stream()
                    .filter(k -> k < cells.size())
                    .mapToObj(cells::get)
                    .collect(Collectors.joining("\t")))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() == null && cell.getFormula() != null) {
      return "a formula never calculated: open the workbook and save it";
    }
    if (cell.getValue() instanceof Number && isDate(cell.getDataFormatString())) {
      // Typed as 1.5 where decimals have commas, a number becomes a day in May.
      return "a date or time";
    }
    return TableText.words(cell.getText());
  }

  private static boolean isDate(@Nullable String format) {
    return format != null
        && !format.equalsIgnoreCase("General")
        && DATE.matcher(LITERALS.matcher(format).replaceAll("")).matches();
  }
}
