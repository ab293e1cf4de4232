package org.coilsmith.api.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Place;
import org.coilsmith.spi.Provisional;
import org.jspecify.annotations.Nullable;

/**
 * The checked values of one table. Equal when the values are, wherever they were written, so
 * settings can be a cache key.
 */
public final class Settings {
  private final Map<String, Object> values;

  /** As the file holds them. */
  private final Map<String, Object> written;

  private final Source source;
  private final String path;

  Settings(Map<String, Object> values, Map<String, Object> written, Source source, String path) {
    this.values = values;
    this.written = Collections.unmodifiableMap(written);
    this.source = source;
    this.path = path;
  }

  /**
   * Checks values, given as a file would hold them, against their parameters.
   *
   * @throws InputException with every error found
   */
  public static Settings of(List<Parameter<?>> parameters, Map<String, ?> written, Source source) {
    return new Binder(source).bind(parameters, written);
  }

  /** As above, for values from a program; paths are relative to the working folder. */
  public static Settings of(List<Parameter<?>> parameters, Map<String, ?> written) {
    return of(parameters, written, new Source(Path.of("settings"), Map.of()));
  }

  /** The value of a parameter that is required or has a default. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter).orElseThrow(() -> error(parameter, "this key is needed here"));
  }

  /** The value, if there is one. */
  @SuppressWarnings("unchecked") // The binder stored it according to the parameter's type.
  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable((T) values.get(parameter.key()));
  }

  /** Whether the user wrote this key, rather than leaving it to its default. */
  public boolean isWritten(Parameter<?> parameter) {
    return written.containsKey(parameter.key());
  }

  /** This table, with every key that is written in the other taking the other's value. */
  Settings overlaid(Settings other) {
    Map<String, Object> merged = new LinkedHashMap<>(values);
    other.values.forEach(
        (key, value) -> {
          if (other.written.containsKey(key)) {
            merged.put(key, value);
          }
        });
    Map<String, Object> both = new LinkedHashMap<>(written);
    both.putAll(other.written);
    return new Settings(merged, both, source, path);
  }

  /** The same table with a value that the program has chosen for a key that is left open. */
  @Provisional
  public <T> Settings with(Parameter<T> parameter, T value) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    changed.put(parameter.key(), value);
    return new Settings(changed, written, source, path);
  }

  /** Whether a parameter is written as this word, in any letter case. */
  @Provisional
  public boolean says(Parameter<?> parameter, String word) {
    Object raw = written.get(parameter.key());
    return raw != null && Scalars.isWord(raw, word);
  }

  Map<String, Object> written() {
    return written;
  }

  /** Where this table stands. */
  public Place place() {
    return source.place(path);
  }

  /** Where one of its keys stands. */
  public Place place(Parameter<?> parameter) {
    return source.place(Binder.join(path, parameter.key()));
  }

  /** An error about the table, to be thrown. */
  public InputException error(String cause) {
    return new InputException(place(), cause);
  }

  /** An error about one key, to be thrown. */
  public InputException error(Parameter<?> parameter, String cause) {
    return new InputException(place(parameter), cause);
  }

  /** Every file named here or in a table below, by the dotted path of its key. */
  public Map<String, InputFile> files() {
    Map<String, InputFile> files = new LinkedHashMap<>();
    walk(
        path,
        this,
        (key, value) -> {
          if (value instanceof InputFile file) {
            files.put(key, file);
          }
        });
    return files;
  }

  /** Every table here or below that chooses an extension. */
  List<Configured<?>> choices() {
    List<Configured<?>> choices = new ArrayList<>();
    walk(
        path,
        this,
        (key, value) -> {
          if (value instanceof Configured<?> choice) {
            choices.add(choice);
          }
        });
    return choices;
  }

  private static void walk(String path, Object value, BiConsumer<String, Object> visitor) {
    visitor.accept(path, value);
    if (value instanceof Settings table) {
      table.values.forEach((key, inner) -> walk(Binder.join(path, key), inner, visitor));
    } else if (value instanceof Configured<?> configured) {
      walk(path, configured.settings(), visitor);
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(inner -> walk(path, inner, visitor));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        walk(path + "." + (i + 1), list.get(i), visitor);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
