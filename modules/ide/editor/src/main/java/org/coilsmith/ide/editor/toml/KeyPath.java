package org.coilsmith.ide.editor.toml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.coilsmith.algorithms.TomlLiterals;

/** The place of a value in a file, such as {@code target.1.tolerance}. Arrays count from 1. */
public record KeyPath(List<String> parts) {
  public static final KeyPath ROOT = new KeyPath(List.of());

  public KeyPath {
    parts = List.copyOf(parts);
  }

  /** Reads a dotted path. */
  public static KeyPath of(String dotted) {
    return dotted.isEmpty() ? ROOT : new KeyPath(List.of(dotted.split("\\.", -1)));
  }

  public KeyPath child(String key) {
    List<String> longer = new ArrayList<>(parts);
    longer.add(key);
    return new KeyPath(longer);
  }

  public KeyPath item(int number) {
    return child(Integer.toString(number));
  }

  public KeyPath first(int count) {
    return new KeyPath(parts.subList(0, count));
  }

  public KeyPath parent() {
    return first(size() - 1);
  }

  public int size() {
    return parts.size();
  }

  public String last() {
    return parts.get(size() - 1);
  }

  public boolean startsWith(KeyPath prefix) {
    return size() >= prefix.size() && parts.subList(0, prefix.size()).equals(prefix.parts);
  }

  /** The path as a table's header spells it, which is without the numbers of array items. */
  public String header() {
    return parts.stream()
        .filter(part -> !part.matches("\\d+"))
        .map(TomlLiterals::key)
        .collect(Collectors.joining("."));
  }

  @Override
  public String toString() {
    return String.join(".", parts);
  }
}
