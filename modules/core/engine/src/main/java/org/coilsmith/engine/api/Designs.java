package org.coilsmith.engine.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.TomlTree;
import org.coilsmith.spi.Provisional;

/** Reads design files. Every method throws {@link InputException} with all the errors it found. */
public final class Designs {
  private Designs() {}

  public static Design read(Path file) {
    return read(file, Map.of());
  }

  /**
   * Reads a file with some values replaced.
   *
   * @param overrides by dotted key, with arrays counted from 1; each value is TOML, or else text
   */
  public static Design read(Path file, Map<String, String> overrides) {
    return parse(TextFiles.read(file), file, overrides);
  }

  /** Reads the text of a design. Paths in it are relative to the working folder. */
  public static Design parse(String text) {
    return parse(text, Path.of("design.toml"), Map.of());
  }

  /** Reads text as though it stood in this file, which need not exist. */
  public static Design parse(String text, Path file, Map<String, String> overrides) {
    TomlTree tree = TomlTree.parse(text, file, overrides);
    Source source = tree.source();
    if (tree.root().get(Keys.FORMAT.key()) instanceof Long format && format > Keys.NEWEST_FORMAT) {
      throw new InputException(
          source.place(Keys.FORMAT.key()),
          "format "
              + format
              + " is from a newer Coilsmith; this one reads up to format "
              + Keys.NEWEST_FORMAT);
    }
    return new Design(file, text, overrides, Settings.of(Schema.parameters(), tree.root(), source));
  }

  /** Any TOML text as plain maps and lists, for {@link Settings#of}. Only its syntax is checked. */
  public static Map<String, Object> written(String text, Path file) {
    return TomlTree.parse(text, file, Map.of()).root();
  }

  /** As {@link #written(String, Path)}, with some values replaced as --set does. */
  @Provisional
  public static Map<String, Object> written(String text, Path file, Map<String, String> overrides) {
    return TomlTree.parse(text, file, overrides).root();
  }

  /** As {@link #places(String, Path)}, with some values replaced as --set does. */
  @Provisional
  public static Map<String, Place> places(String text, Path file, Map<String, String> overrides) {
    return TomlTree.parse(text, file, overrides).source().places();
  }

  /** Reads another TOML file against its own parameters, with the checks that a design gets. */
  public static Settings settings(Path file, List<Parameter<?>> parameters) {
    TomlTree tree = TomlTree.parse(TextFiles.read(file), file, Map.of());
    return Settings.of(parameters, tree.root(), tree.source());
  }

  /** The place of every key and table in some text, by dotted key. Only its syntax is checked. */
  public static Map<String, Place> places(String text, Path file) {
    return TomlTree.parse(text, file, Map.of()).source().places();
  }

  /**
   * Every written value by dotted key, and under "KEY.sha256" the digest of each file named. A run
   * is stale when these differ from its {@link Run#inputs}.
   */
  public static Map<String, String> inputs(Design design) {
    Map<String, String> inputs =
        TomlTree.parse(design.text(), design.file(), design.overrides()).flattened();
    design.root().files().forEach((key, file) -> inputs.put(key + ".sha256", file.sha256()));
    return Collections.unmodifiableMap(inputs);
  }
}
