package org.coilsmith.api.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.result.Note;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Provisional;
import org.coilsmith.spi.TableFormat;

/** A file that holds a table: text, or anything that an installed {@link TableFormat} reads. */
@Provisional
public final class TableFile {
  private final Path path;
  private final String text;
  private final Consumer<Note> notes;

  private TableFile(Path path, String text, Consumer<Note> notes) {
    this.path = path;
    this.text = text;
    this.notes = notes;
  }

  /**
   * The keys of an extension that reads tables. Each that names a "csv" file then takes the
   * suffixes of every format, and {@code read} is added for the formats' own keys.
   */
  public static List<Parameter<?>> keys(Parameter<?>... own) {
    List<TableFormat> formats = Extensions.all(TableFormat.class);
    List<Parameter<?>> keys = new ArrayList<>();
    Stream.of(own).forEach(key -> keys.add(widened(key, formats)));
    keys.add(readKey(formatKeys(formats)));
    return List.copyOf(keys);
  }

  /**
   * Reads a file by its suffix.
   *
   * @param settings of a table that has the {@link #keys}
   * @param notes takes word of whatever is assumed or left out
   */
  public static TableFile open(Path file, Settings settings, Consumer<Note> notes) {
    return open(file, settings.find(readKey(List.of())), notes);
  }

  static TableFile open(Path file, Optional<Settings> read, Consumer<Note> notes) {
    List<TableFormat> formats = Extensions.all(TableFormat.class);
    String name = file.toString().toLowerCase(Locale.ROOT);
    Optional<TableFormat> format =
        formats.stream()
            .filter(each -> each.suffixes().stream().anyMatch(end -> name.endsWith("." + end)))
            .findFirst();
    List<Parameter<?>> own = format.map(TableFormat::parameters).orElse(List.of());
    Settings keys = read.orElseGet(() -> Settings.of(own, Map.of()));
    for (Parameter<?> key : formatKeys(formats)) {
      if (keys.isWritten(key) && own.stream().noneMatch(each -> each.key().equals(key.key()))) {
        throw keys.error(key, "this key has no meaning for " + file.getFileName() + "; remove it");
      }
    }
    return new TableFile(
        file,
        format.isPresent() ? format.get().text(file, keys, notes) : TextFiles.read(file),
        notes);
  }

  public Path path() {
    return path;
  }

  CsvRemarks remarks() {
    return new CsvRemarks(path, notes);
  }

  /** The file as text; that of a workbook or an array is CSV. */
  public String text() {
    return text;
  }

  private static List<Parameter<?>> formatKeys(List<TableFormat> formats) {
    Map<String, Parameter<?>> keys = new LinkedHashMap<>();
    formats.forEach(format -> format.parameters().forEach(key -> keys.putIfAbsent(key.key(), key)));
    return List.copyOf(keys.values());
  }

  private static Parameter<Settings> readKey(List<Parameter<?>> keys) {
    return Parameter.table("read", keys, "What to take from a workbook, an image or arrays.")
        .optional();
  }

  private static Parameter<?> widened(Parameter<?> key, List<TableFormat> formats) {
    if (key.type() instanceof ValueType.ListOf<?> list
        && list.element() instanceof ValueType.File file
        && file.suffixes().contains("csv")) {
      return Parameter.list(key.key(), new ValueType.File(suffixes(file, formats)), key.help());
    }
    if (!(key.type() instanceof ValueType.File file) || !file.suffixes().contains("csv")) {
      return key;
    }
    Parameter<InputFile> plain = Parameter.file(key.key(), suffixes(file, formats), key.help());
    Parameter<InputFile> wide = key.required() ? plain : plain.optional();
    return key.example().map(wide::withExample).orElse(wide);
  }

  private static List<String> suffixes(ValueType.File file, List<TableFormat> formats) {
    List<String> suffixes = new ArrayList<>(file.suffixes());
    // Ansys's exports are text, and are known by what they hold.
    suffixes.addAll(List.of("fld", "pts"));
    formats.forEach(format -> suffixes.addAll(format.suffixes()));
    return List.copyOf(suffixes);
  }
}
