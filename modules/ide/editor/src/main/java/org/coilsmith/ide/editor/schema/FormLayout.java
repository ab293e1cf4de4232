package org.coilsmith.ide.editor.schema;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.ide.editor.schema.Row.Kind;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.TomlText;

/**
 * Decides the rows of the form. A table shows the keys that are required or written, and folds the
 * others away. A key that has been shown stays while its value is being retyped.
 */
public final class FormLayout {
  private final List<Parameter<?>> schema;
  private final boolean folds;
  private final Set<KeyPath> unfolded = new HashSet<>();
  private final Set<KeyPath> shown = new HashSet<>();

  /** With {@code folds} false every key is shown, which suits a short form in a dialog. */
  public FormLayout(List<Parameter<?>> schema, boolean folds) {
    this.schema = schema;
    this.folds = folds;
  }

  public boolean isUnfolded(KeyPath table) {
    return unfolded.contains(table);
  }

  /** Shows all keys of a table, or again only those that matter. */
  public void toggle(KeyPath table) {
    if (!unfolded.add(table)) {
      unfolded.remove(table);
      forget(table);
    }
  }

  /** Stops holding on to the rows under a path, whose items have moved or changed their kind. */
  public void forget(KeyPath path) {
    shown.removeIf(row -> row.startsWith(path));
  }

  public List<Row> rows(TomlText toml) {
    List<Row> rows = new ArrayList<>();
    members(toml, KeyPath.ROOT, new ValueType.Table(ordered(toml)), 0, rows);
    return rows;
  }

  /**
   * Plug-ins' arrays come late in the schema. One that the file has ahead of its targets stays
   * there.
   */
  private List<Parameter<?>> ordered(TomlText toml) {
    List<String> written = toml.keys(KeyPath.ROOT);
    List<String> ahead = written.subList(0, Math.max(0, written.indexOf("target")));
    int target = schema.stream().map(Parameter::key).toList().indexOf("target");
    return schema.stream()
        .sorted(
            Comparator.comparing(
                key ->
                    schema.indexOf(key) >= target
                        && !(key.type() instanceof ValueType.ListOf<?>
                            && ahead.contains(key.key()))))
        .toList();
  }

  /** Adds the rows of a table's keys, and returns how many it leaves out. */
  private int members(TomlText toml, KeyPath table, ValueType<?> type, int depth, List<Row> rows) {
    List<Parameter<?>> keys = Shapes.keys(type, table, toml);
    int folded = 0;
    for (Parameter<?> key : keys) {
      KeyPath path = table.child(key.key());
      if (key.equals(Keys.FORMAT)) {
        continue;
      }
      if (type instanceof ValueType.Choosing<?> choosing && key.key().equals(choosing.selector())) {
        rows.add(
            new Row(
                Kind.FIELD,
                path,
                Shapes.title(key.key()),
                key,
                depth,
                false,
                Optional.of(choosing),
                0));
      } else if (key.required()
          || toml.has(path)
          || shown.contains(path)
          || isUnfolded(table)
          || table.size() == 0
          || !folds) {
        shown.add(path);
        value(toml, path, key, Shapes.title(key.key()), depth, false, rows);
      } else {
        folded++;
      }
    }
    Set<String> known = keys.stream().map(Parameter::key).collect(Collectors.toSet());
    toml.keys(table).stream()
        .filter(key -> !known.contains(key))
        .forEach(key -> unknown(toml, table.child(key), key, depth, rows));
    return folded;
  }

  private void value(
      TomlText toml,
      KeyPath path,
      Parameter<?> parameter,
      String title,
      int depth,
      boolean item,
      List<Row> rows) {
    ValueType<?> type = parameter.type();
    boolean optional = !parameter.required() && parameter.defaultValue().isEmpty();
    if (Shapes.isTable(type) && optional && !toml.has(path)) {
      rows.add(row(Kind.ADD, path, title, parameter, depth, false, 0));
    } else if (Shapes.isTable(type)) {
      List<Row> inner = new ArrayList<>();
      int folded = members(toml, path, type, depth + 1, inner);
      rows.add(row(Kind.HEADING, path, title, parameter, depth, item || optional, folded));
      rows.addAll(inner);
    } else if (type instanceof ValueType.ListOf<?> list && Shapes.isTable(list.element())) {
      items(toml, path, parameter, list, title, depth, rows);
    } else if (type instanceof ValueType.ListOf<?> list
        && (list.element() instanceof ValueType.ListOf<?>
            || list.element() instanceof ValueType.Triple
            || list.element() instanceof ValueType.Formula
            || list.element() instanceof ValueType.Text
            || list.element() instanceof ValueType.File)) {
      // These may hold commas or need a chooser, so they cannot share one field.
      items(toml, path, parameter, list, title, depth, rows);
    } else {
      rows.add(row(Kind.FIELD, path, title, parameter, depth, item, 0));
    }
  }

  private void items(
      TomlText toml,
      KeyPath path,
      Parameter<?> array,
      ValueType.ListOf<?> list,
      String title,
      int depth,
      List<Row> rows) {
    Parameter<?> element = Parameter.of(array.key(), list.element(), array.help());
    List<String> numbers = toml.keys(path);
    if (!numbers.isEmpty() && !toml.has(path.item(1))) {
      unknown(toml, path, array.key(), depth, rows);
      return;
    }
    for (String number : numbers) {
      value(
          toml,
          path.child(number),
          element,
          numbers.size() == 1 ? title : title + " " + number,
          depth,
          true,
          rows);
    }
    rows.add(row(Kind.ADD, path, title, array, depth, false, 0));
  }

  private static void unknown(
      TomlText toml, KeyPath path, String title, int depth, List<Row> rows) {
    Parameter<?> parameter =
        Parameter.text(
            title, "Nothing that is installed declares this key. It is kept as it is written.");
    if (toml.literal(path).isPresent()) {
      rows.add(row(Kind.UNKNOWN, path, title, parameter, depth, true, 0));
      return;
    }
    rows.add(row(Kind.HEADING, path, title, parameter, depth, true, 0));
    toml.keys(path).forEach(key -> unknown(toml, path.child(key), key, depth + 1, rows));
  }

  private static Row row(
      Kind kind,
      KeyPath path,
      String title,
      Parameter<?> parameter,
      int depth,
      boolean removable,
      int folded) {
    return new Row(kind, path, title, parameter, depth, removable, Optional.empty(), folded);
  }
}
