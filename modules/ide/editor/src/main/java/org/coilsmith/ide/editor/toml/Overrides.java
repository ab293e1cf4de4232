package org.coilsmith.ide.editor.toml;

import java.util.Map;
import org.coilsmith.algorithms.TomlLiterals;

/** Writes into a text what {@code --set} would override. */
public final class Overrides {
  private Overrides() {}

  /** The keys are dotted, and each value is TOML or else text. */
  public static TomlText apply(TomlText toml, Map<String, String> overrides) {
    TomlText result = toml;
    for (Map.Entry<String, String> pair : overrides.entrySet()) {
      String value = pair.getValue().strip();
      result =
          set(
              result,
              KeyPath.of(pair.getKey()),
              Literals.isValue(value) ? value : TomlLiterals.quote(pair.getValue()));
    }
    return result;
  }

  private static TomlText set(TomlText toml, KeyPath path, String literal) {
    TomlText result = toml;
    // A number one past the end adds an item.
    for (int size = 2; size <= path.size(); size++) {
      KeyPath item = path.first(size);
      if (item.last().matches("\\d+") && !result.has(item)) {
        if (size == path.size() && !literal.startsWith("{")) {
          return result.appendValue(item.parent(), literal);
        }
        result = result.append(item.parent(), Map.of());
      }
    }
    return literal.startsWith("{") && result.has(path) && result.literal(path).isEmpty()
        ? refill(result, path, literal)
        : result.set(path, literal);
  }

  /** A table with a header keeps it, and so its place among its array's items. */
  private static TomlText refill(TomlText toml, KeyPath table, String literal) {
    KeyPath value = KeyPath.of("v");
    TomlText wanted = new TomlText("v = " + literal);
    TomlText result = toml;
    for (Entry entry : wanted.entries()) {
      if (entry.owner().equals(value)) {
        KeyPath path = table;
        for (String part : entry.path().parts().subList(1, entry.path().size())) {
          path = path.child(part);
        }
        result = set(result, path, wanted.literal(entry.path()).orElseThrow());
      }
    }
    for (String key : toml.keys(table)) {
      result = wanted.has(value.child(key)) ? result : result.remove(table.child(key));
    }
    return result;
  }
}
