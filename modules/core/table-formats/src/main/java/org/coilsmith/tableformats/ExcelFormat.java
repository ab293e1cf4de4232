package org.coilsmith.tableformats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Note;
import org.coilsmith.spi.TableFormat;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;

/** A sheet of a workbook. Each row becomes the line of its number, so messages point to it. */
@ServiceProvider(service = TableFormat.class, position = 100)
public final class ExcelFormat extends BinaryFormat {
  private static final Parameter<String> SHEET =
      Parameter.text("sheet", "Of a workbook, the sheet; needed if several hold numbers.")
          .optional();

  /** A number format that shows a day, month or time, once its quoted and bracketed parts go. */
  private static final Pattern DATE = Pattern.compile("(?i)[^0#?]*[dmyhs].*");

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]*\\d([eE][-+]?\\d+)?");

  @Override
  public String id() {
    return "excel";
  }

  @Override
  public String description() {
    return "A sheet of an Excel workbook.";
  }

  @Override
  public List<String> suffixes() {
    return List.of("xlsx", "xlsm");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SHEET);
  }

  @Override
  String kind() {
    return "an Excel workbook";
  }

  @Override
  String convert(Path file, byte[] bytes, Settings keys, Consumer<Note> notes) throws IOException {
    if (bytes.length >= 8 && ReadableWorkbook.isOLE2Header(bytes)) {
      throw new InputException(
          Place.of(file),
          "this workbook has a password, or is an old .xls; save it as .xlsx without a password");
    }
    // The library heeds no checksum, and so could read a damaged number.
    Archives.unpack(file, (name, content) -> {});
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
      return text(file, sheet(file, book.getSheets().toList(), keys));
    }
  }

  private static Sheet sheet(Path file, List<Sheet> sheets, Settings keys) throws IOException {
    Optional<String> named = keys.find(SHEET);
    if (named.isPresent()) {
      return sheets.stream()
          .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(named.get().strip()))
          .findFirst()
          .orElseThrow(
              () -> keys.error(SHEET, "there is no such sheet; the workbook has " + names(sheets)));
    }
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE
            && rows.anyMatch(
                row -> cells(row).stream().filter(NUMBER.asMatchPredicate()).count() > 1)) {
          filled.add(sheet);
        }
      }
    }
    if (filled.size() != 1) {
      throw new InputException(
          Place.of(file),
          filled.isEmpty()
              ? "no visible sheet has rows of numbers; the workbook has " + names(sheets)
              : "the sheets "
                  + names(filled)
                  + " all hold numbers; choose one, as in read = { sheet = \""
                  + filled.get(0).getName()
                  + "\" }");
    }
    return filled.get(0);
  }

  private static String text(Path file, Sheet sheet) throws IOException {
    List<List<String>> lines = new ArrayList<>();
    BitSet used = new BitSet();
    try (Stream<Row> rows = sheet.openStream()) {
      rows.forEach(
          row -> {
            Limits.check(
                Place.of(file), row.getRowNum(), Limits.POINTS, "rows", "keep fewer points");
            while (lines.size() < row.getRowNum() - 1) {
              lines.add(List.of());
            }
            List<String> cells = cells(row);
            for (int k = 0; k < cells.size(); k++) {
              used.set(k, used.get(k) || !cells.get(k).isEmpty());
            }
            lines.add(cells);
          });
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

  private static List<String> cells(Row row) {
    return row.stream().map(ExcelFormat::cell).toList();
  }

  private static String cell(@Nullable Cell cell) {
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

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .limit(20)
        .map(sheet -> "\"" + sheet.getName() + "\"")
        .collect(Collectors.joining(", "));
  }
}
