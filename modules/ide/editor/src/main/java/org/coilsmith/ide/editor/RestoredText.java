package org.coilsmith.ide.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.ide.core.api.FreeNames;
import org.coilsmith.ide.core.api.InputChanges;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.Literals;
import org.coilsmith.ide.editor.toml.Overrides;
import org.coilsmith.ide.editor.toml.TomlText;

/** Turns a run's inputs back into a design. */
final class RestoredText {
  private RestoredText() {}

  /**
   * The text, with its comments, that solves as the run did when it stands in this file. Where a
   * file that it names has since changed or gone, the run's copy is put under data/ and named.
   *
   * @throws InputException if the run's design cannot be read
   */
  static String of(Run run, Path file) {
    Design stored = run.design();
    Map<String, InputFile> files = stored.root().files();
    Map<String, String> values = new LinkedHashMap<>(stored.overrides());
    values.keySet().removeAll(files.keySet());
    TomlText toml = Overrides.apply(new TomlText(stored.text().replace("\r\n", "\n")), values);
    if (solvesAs(run, toml, file)) {
      return toml.text();
    }
    Map<String, String> names = new LinkedHashMap<>();
    for (Map.Entry<String, InputFile> input : files.entrySet()) {
      String name =
          run.inputs().getOrDefault(input.getKey(), toml.value(KeyPath.of(input.getKey())));
      names.put(input.getKey(), TomlLiterals.quote(nameOf(input.getValue(), name, file)));
    }
    return Overrides.apply(toml, names).text();
  }

  /** The restored text, with the present one's options for exporters that the run did not use. */
  static TomlText keepingExportOptions(String restored, TomlText present, Path file) {
    TomlText toml = new TomlText(restored);
    List<String> used =
        Literals.items(toml.literal(KeyPath.of("export.formats")).orElse("[]")).stream()
            .map(Literals::unquote)
            .toList();
    Map<String, String> options = new LinkedHashMap<>();
    try {
      if (Designs.written(present.text(), file).get("export") instanceof Map<?, ?> exports) {
        exports.forEach(
            (id, table) -> {
              if (table instanceof Map && !used.contains(id.toString())) {
                options.put("export." + id, TomlLiterals.of(table));
              }
            });
      }
    } catch (InputException halfTyped) {
      // It has no options that can be read, and Undo brings its text back.
    }
    return Overrides.apply(toml, options);
  }

  private static boolean solvesAs(Run run, TomlText toml, Path file) {
    try {
      return InputChanges.between(
              run.inputs(), Designs.inputs(Designs.parse(toml.text(), file, Map.of())), Set.of())
          .isEmpty();
    } catch (InputException broken) {
      return false;
    }
  }

  private static String nameOf(InputFile copy, String earlier, Path design) {
    try {
      if (holds(design, earlier, copy)) {
        return earlier;
      }
      // A run puts the start of the digest before the name.
      String plain =
          String.valueOf(copy.path().getFileName()).replaceFirst("^(\\p{XDigit}{8,16}-)+", "");
      Path kept =
          FreeNames.keep(
              design.resolveSibling("data").resolve(plain), Files.readAllBytes(copy.path()));
      return "data/" + kept.getFileName();
    } catch (IOException e) {
      throw InputException.of(copy.path(), e);
    }
  }

  private static boolean holds(Path design, String name, InputFile copy) throws IOException {
    try {
      Path file = design.resolveSibling(name);
      return Files.isRegularFile(file) && Files.mismatch(file, copy.path()) < 0;
    } catch (InvalidPathException pattern) {
      return false;
    }
  }
}
