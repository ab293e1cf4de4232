package org.coilsmith.api.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputError;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Suggestions;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Plugins;

/** Walks written tables and arrays beside their parameters, collecting every error. */
final class Binder {
  private static final int DEEPEST = 40;

  private final Source source;
  private final List<InputError> errors = new ArrayList<>();

  Binder(Source source) {
    this.source = source;
  }

  static String join(String path, String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  Settings bind(List<Parameter<?>> parameters, Map<?, ?> written) {
    Settings settings = table(parameters, written, "", key -> Optional.empty());
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    return settings;
  }

  private Settings table(
      List<Parameter<?>> parameters,
      Map<?, ?> written,
      String path,
      Function<String, Optional<String>> elsewhere) {
    List<String> known = parameters.stream().map(Parameter::key).toList();
    Map<String, Object> byKey = new LinkedHashMap<>();
    written.forEach((key, value) -> byKey.put(key.toString(), value));
    for (String key : byKey.keySet()) {
      if (!known.contains(key)) {
        fail(
            join(path, key),
            "unknown key \""
                + key
                + "\"; "
                + elsewhere.apply(key).orElseGet(() -> Suggestions.hint(key, known)));
      }
    }
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      String at = join(path, parameter.key());
      Object given = written.get(parameter.key());
      Optional<Object> raw = given == null ? parameter.defaultIn(path) : Optional.of(given);
      if (raw.isPresent()) {
        checked(parameter.type(), raw.get(), at)
            .ifPresent(value -> values.put(parameter.key(), value));
      } else if (parameter.required()) {
        fail(at, "the key \"" + parameter.key() + "\" is missing. " + parameter.help());
      }
    }
    return new Settings(values, byKey, source, path);
  }

  private Optional<Object> checked(ValueType<?> type, Object raw, String path) {
    try {
      if (path.chars().filter(c -> c == '.').count() > DEEPEST) {
        throw new IllegalArgumentException("tables are nested more than " + DEEPEST + " deep");
      }
      return Optional.of(value(type, raw, path));
    } catch (IllegalArgumentException e) {
      fail(path, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private Object value(ValueType<?> type, Object raw, String path) {
    if (type instanceof ValueType.Table table) {
      return table(table.parameters(), asTable(raw), path, key -> Optional.empty());
    }
    if (type instanceof ValueType.Choosing<?> choosing) {
      return configured(choosing, asTable(raw), path);
    }
    if (type instanceof ValueType.OrAuto<?> auto) {
      return auto.words().stream().anyMatch(word -> Scalars.isWord(raw, word))
          ? Optional.empty()
          : Optional.of(value(auto.given(), raw, path));
    }
    if (type instanceof ValueType.ListOf<?> list) {
      if (!(raw instanceof List<?> items)) {
        throw new IllegalArgumentException(
            raw instanceof Map
                ? "there may be several of these, so write the heading with double brackets, as [["
                    + path
                    + "]]"
                : "expected an array in square brackets, such as [" + TomlLiterals.of(raw) + "]");
      }
      if (list.element() instanceof ValueType.File) {
        return files(items, path);
      }
      return IntStream.range(0, items.size())
          .mapToObj(i -> checked(list.element(), items.get(i), path + "." + (i + 1)))
          .flatMap(Optional::stream)
          .toList();
    }
    return Scalars.read(type, raw, source.file());
  }

  /** An item of a list of files may be a pattern, and so stand for several. */
  private List<InputFile> files(List<?> names, String path) {
    List<InputFile> files = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      try {
        files.addAll(FileNames.matching(source.file(), Scalars.text(names.get(i))));
      } catch (IllegalArgumentException e) {
        fail(path + "." + (i + 1), String.valueOf(e.getMessage()));
      }
    }
    return List.copyOf(files);
  }

  private Object configured(ValueType.Choosing<?> type, Map<?, ?> written, String path) {
    Map<?, ?> rest = new LinkedHashMap<>(written);
    Optional<String> id =
        Optional.ofNullable(rest.remove(type.selector()))
            .map(name -> Scalars.word(name.toString()))
            .or(type::defaultId);
    List<? extends Extension> installed = Extensions.all(type.point());
    List<String> ids = installed.stream().map(Extension::id).toList();
    Optional<? extends Extension> chosen = id.flatMap(name -> Extensions.find(type.point(), name));
    if (chosen.isEmpty()) {
      Optional<String> mistyped =
          rest.keySet().stream()
              .map(Object::toString)
              .filter(key -> Suggestions.hint(key, List.of(type.selector())).endsWith("?"))
              .findFirst();
      if (id.isPresent()) {
        fail(
            join(path, type.selector()),
            "no installed plug-in provides the "
                + type.selector()
                + " \""
                + id.get()
                + "\"; "
                + Suggestions.hint(id.get(), ids)
                + Plugins.faults().stream()
                    .map(fault -> " (" + fault + ")")
                    .collect(Collectors.joining()));
      } else if (mistyped.isPresent()) {
        fail(
            join(path, mistyped.get()),
            "unknown key \"" + mistyped.get() + "\"; did you mean \"" + type.selector() + "\"?");
      } else {
        fail(
            join(path, type.selector()),
            "the key \""
                + type.selector()
                + "\" is missing; the choices are "
                + String.join(", ", ids));
      }
      // Never seen by a caller, since an error is recorded.
      return rest;
    }
    return new Configured<>(
        chosen.get(),
        table(type.parameters(chosen.get()), rest, path, key -> owners(type, installed, key)));
  }

  /** Explains a key that is right for another extension, or is a mistyped selector. */
  private static Optional<String> owners(
      ValueType.Choosing<?> type, List<? extends Extension> installed, String key) {
    String owners =
        installed.stream()
            .filter(other -> other.parameters().stream().anyMatch(p -> p.key().equals(key)))
            .map(other -> "\"" + other.id() + "\"")
            .collect(Collectors.joining(" or "));
    return owners.isEmpty()
        ? Optional.of(Suggestions.hint(key, List.of(type.selector())))
            .filter(hint -> hint.endsWith("?"))
        : Optional.of("it belongs to " + type.selector() + " = " + owners);
  }

  private static Map<?, ?> asTable(Object raw) {
    if (raw instanceof Map<?, ?> table) {
      return table;
    }
    throw new IllegalArgumentException(
        raw instanceof List
            ? "there is only one of these, so write the heading with single brackets"
            : "expected a table, such as { key = \"value\" }");
  }

  private void fail(String path, String cause) {
    errors.add(new InputError(source.place(path), cause, Points.EMPTY));
  }
}
