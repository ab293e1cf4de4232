package org.coilsmith.tableformats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Note;
import org.coilsmith.spi.TableFormat;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.openide.util.lookup.ServiceProvider;

/** A sheet of a workbook. */
@ServiceProvider(service = TableFormat.class, position = 100)
public final class ExcelFormat extends BinaryFormat {
  private static final Parameter<String> SHEET =
      Parameter.text("sheet", "Of a workbook, the sheet; needed if several hold numbers.")
          .optional();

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
      return SheetText.of(file, sheet(file, book.getSheets().toList(), keys), notes);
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
            && rows.anyMatch(SheetText::holdsNumbers)) {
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

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .limit(20)
        .map(sheet -> "\"" + sheet.getName() + "\"")
        .collect(Collectors.joining(", "));
  }
}
