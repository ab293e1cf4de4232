package org.coilsmith.ide.editor.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.TomlText;
import org.coilsmith.spi.Extension;

/** The edits of the form that change a design's structure. */
public final class Edits {
  /** An extension may hold extensions of its own kind, so starting values must stop somewhere. */
  private static final int DEEPEST = 3;

  private Edits() {}

  /** Adds an item to an array, or an absent table, with starting values for what it requires. */
  public static TomlText add(
      TomlText toml, KeyPath path, ValueType<?> type, Optional<Extension> kind) {
    if (!(type instanceof ValueType.ListOf<?> list)) {
      return toml.addTable(path, pairs(type, kind, 0));
    }
    if (Shapes.isTable(list.element())) {
      return toml.append(path, pairs(list.element(), kind, 0));
    }
    List<String> items = toml.keys(path);
    String blank =
        list.element() instanceof ValueType.ListOf<?> || list.element() instanceof ValueType.Triple
            ? "[]"
            : "\"\"";
    return toml.appendValue(path, toml.literal(path.item(items.size())).orElse(blank));
  }

  /** Chooses another extension, dropping the keys that only the old one had. */
  public static TomlText choose(
      TomlText toml, KeyPath table, ValueType.Choosing<?> type, Extension next) {
    Set<String> kept =
        type.parameters(next).stream().map(Parameter::key).collect(Collectors.toSet());
    TomlText result = toml.set(table.child(type.selector()), TomlLiterals.quote(next.id()));
    for (Parameter<?> old :
        Shapes.chosen(type, table, toml).map(type::parameters).orElse(List.of())) {
      if (!kept.contains(old.key())) {
        result = result.remove(table.child(old.key()));
      }
    }
    for (Map.Entry<String, String> pair : pairs(type, Optional.of(next), 0).entrySet()) {
      if (!result.has(table.child(pair.getKey()))) {
        result = result.set(table.child(pair.getKey()), pair.getValue());
      }
    }
    return result;
  }

  private static Map<String, String> pairs(ValueType<?> type, Optional<Extension> kind, int depth) {
    Map<String, String> pairs = new LinkedHashMap<>();
    List<Parameter<?>> parameters =
        type instanceof ValueType.Table table ? table.parameters() : List.of();
    if (type instanceof ValueType.Choosing<?> choosing) {
      Optional<Extension> chosen = kind.or(() -> Shapes.choices(choosing).stream().findFirst());
      if (chosen.isPresent()) {
        pairs.put(choosing.selector(), TomlLiterals.quote(chosen.get().id()));
        parameters = choosing.parameters(chosen.get());
      }
    }
    for (Parameter<?> parameter : parameters) {
      if (parameter.defaultValue().isEmpty() && parameter.example().isPresent()) {
        pairs.put(parameter.key(), TomlLiterals.of(parameter.example().get()));
      } else if (parameter.required() && Shapes.isTable(parameter.type()) && depth < DEEPEST) {
        pairs.put(
            parameter.key(),
            TomlLiterals.table(pairs(parameter.type(), Optional.empty(), depth + 1)));
      }
    }
    return pairs;
  }
}
