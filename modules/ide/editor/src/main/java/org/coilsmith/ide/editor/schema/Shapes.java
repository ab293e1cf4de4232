package org.coilsmith.ide.editor.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.TomlText;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;

/** Follows the declared parameters through a text, which says which extensions are chosen. */
public final class Shapes {
  private Shapes() {}

  public static boolean isTable(ValueType<?> type) {
    return type instanceof ValueType.Table || type instanceof ValueType.Choosing<?>;
  }

  /** The extensions that a table can choose from. */
  public static List<? extends Extension> choices(ValueType.Choosing<?> type) {
    return Extensions.all(type.point());
  }

  /** The id that the table at this path names or defaults to; it may not be installed. */
  public static String chosenId(ValueType.Choosing<?> type, KeyPath path, TomlText toml) {
    String written = toml.value(path.child(type.selector()));
    return written.isEmpty() ? type.defaultId().orElse("") : written;
  }

  public static Optional<? extends Extension> chosen(
      ValueType.Choosing<?> type, KeyPath path, TomlText toml) {
    return Extensions.find(type.point(), chosenId(type, path, toml));
  }

  /** The key that chooses the extension, as a parameter like any other. */
  public static Parameter<String> selector(
      ValueType.Choosing<?> type, KeyPath path, TomlText toml) {
    String help =
        chosen(type, path, toml)
            .map(Extension::description)
            .orElse("Choose one of those installed.");
    Parameter<String> selector =
        Parameter.choice(type.selector(), choices(type).stream().map(Extension::id).toList(), help);
    return type.defaultId().map(selector::withDefault).orElse(selector);
  }

  /** The keys of the table at a path, the selector first; none for any other type. */
  public static List<Parameter<?>> keys(ValueType<?> type, KeyPath path, TomlText toml) {
    if (type instanceof ValueType.Choosing<?> choosing) {
      List<Parameter<?>> keys = new ArrayList<>();
      keys.add(selector(choosing, path, toml));
      keys.addAll(chosen(choosing, path, toml).map(choosing::parameters).orElse(choosing.shared()));
      return keys;
    }
    return type instanceof ValueType.Table table ? table.parameters() : List.of();
  }

  /** The parameter at a path; for an item of an array, one with the array's key and help. */
  public static Optional<Parameter<?>> at(List<Parameter<?>> root, KeyPath path, TomlText toml) {
    if (path.size() == 0) {
      return Optional.of(Parameter.table("", root, ""));
    }
    return at(root, path.parent(), toml)
        .flatMap(
            parent ->
                parent.type() instanceof ValueType.ListOf<?> list
                    ? Optional.of(Parameter.of(parent.key(), list.element(), parent.help()))
                    : keys(parent.type(), path.parent(), toml).stream()
                        .filter(key -> key.key().equals(path.last()))
                        .findFirst());
  }

  /** A key as a title: "wire-diameter" is "Wire diameter". */
  public static String title(String key) {
    return key.isEmpty()
        ? key
        : key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('-', ' ');
  }

  /** A parameter's help, then its range and its default. */
  public static String help(Parameter<?> parameter) {
    String range = range(parameter.type());
    return parameter.help()
        + (range.isEmpty() ? "" : " Must be " + range + ".")
        + parameter
            .defaultValue()
            .filter(value -> !(value instanceof Map || value instanceof List))
            .map(value -> " Default: " + value + ".")
            .orElse("");
  }

  private static String range(ValueType<?> type) {
    if (type instanceof ValueType.OrAuto<?> auto) {
      return range(auto.given());
    }
    if (type instanceof ValueType.Physical physical) {
      return physical.range().describe(physical.unit());
    }
    if (type instanceof ValueType.Whole whole) {
      return whole.range().describe("");
    }
    return type instanceof ValueType.Real real ? real.range().describe("") : "";
  }
}
