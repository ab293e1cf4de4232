package org.coilsmith.engine.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.engine.TomlTree;

/** A run's copies of its design and of the files that the design names. */
public final class StoredInputs {
  /** The design as it was solved, which solves again from where it stands. */
  static final String DESIGN = "inputs/design.toml";

  /** The user's own text, with its comments, where that differs. */
  static final String WRITTEN = "inputs/written.toml";

  private static final String FOLDER = "inputs/";

  private final Design design;
  private final Map<String, InputFile> copies = new LinkedHashMap<>();
  private final Map<String, String> overrides;
  private final Map<String, String> texts = new LinkedHashMap<>();

  public StoredInputs(Design design) {
    this.design = design;
    overrides = new LinkedHashMap<>(design.overrides());
    design
        .root()
        .files()
        .forEach(
            (key, file) -> {
              String plain = String.valueOf(file.path().getFileName()).replaceAll("[^\\w.-]", "_");
              String prefix = file.sha256().substring(0, 8) + "-";
              String name = plain.startsWith(prefix) ? plain : prefix + plain;
              copies.put(FOLDER + name, file);
              overrides.remove(key);
              overrides.put(key, TomlLiterals.quote(name));
            });
    Map<String, Object> solved = TomlTree.parse(design.text(), design.file(), overrides).root();
    if (solved.equals(TomlTree.parse(design.text(), design.file(), Map.of()).root())) {
      texts.put(DESIGN, design.text());
    } else {
      texts.put(DESIGN, document(solved));
      texts.put(WRITTEN, design.text());
    }
  }

  /** The design's own file, and those that it names. */
  public static List<Path> originals(Design design) {
    return Stream.concat(
            Stream.of(design.file()), design.root().files().values().stream().map(InputFile::path))
        .toList();
  }

  /** The copies that a folder lacks. Solving a run's own inputs again replaces none of them. */
  public List<String> missingFrom(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, String> text : texts.entrySet()) {
      if (!text.getValue().equals(design.text())
          || !isSame(folder.resolve(text.getKey()), design.file())) {
        names.add(text.getKey());
      }
    }
    for (Map.Entry<String, InputFile> copy : copies.entrySet()) {
      if (!isSame(folder.resolve(copy.getKey()), copy.getValue().path())) {
        names.add(copy.getKey());
      }
    }
    return names;
  }

  /** With these, the user's own text names the copies and is the design that was solved. */
  Map<String, String> overrides() {
    return overrides;
  }

  void write(OutputFolder folder) throws IOException {
    for (Map.Entry<String, String> text : texts.entrySet()) {
      folder.writeText(text.getKey(), out -> out.write(text.getValue()));
    }
    for (Map.Entry<String, InputFile> copy : copies.entrySet()) {
      InputFile file = copy.getValue();
      // A file that has changed since the solve would misrepresent it.
      if (Files.isRegularFile(file.path()) && InputFile.of(file.path()).equals(file)) {
        folder.write(copy.getKey(), out -> Files.copy(file.path(), out));
      }
    }
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
  }

  private static String document(Map<String, Object> root) {
    Map<String, Object> top = new LinkedHashMap<>();
    StringBuilder tables = new StringBuilder();
    root.forEach(
        (key, value) -> {
          if (value instanceof Map<?, ?> table) {
            tables.append("\n[" + TomlLiterals.key(key) + "]\n").append(TomlLiterals.lines(table));
          } else if (value instanceof List<?> items
              && !items.isEmpty()
              && items.stream().allMatch(Map.class::isInstance)) {
            for (Object item : items) {
              tables.append("\n[[" + TomlLiterals.key(key) + "]]\n");
              tables.append(TomlLiterals.lines((Map<?, ?>) item));
            }
          } else {
            top.put(key, value);
          }
        });
    return "# The design as it was solved. The text that it came from is in written.toml.\n"
        + TomlLiterals.lines(top)
        + tables;
  }
}
