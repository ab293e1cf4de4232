package org.coilsmith.support;

import java.util.LinkedHashMap;
import java.util.Map;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Parsed TOML as the plain maps and lists that settings are made from. */
public final class TomlValues {
  private TomlValues() {}

  public static Map<String, Object> of(TomlTable table) {
    Map<String, Object> values = new LinkedHashMap<>();
    table.entrySet().forEach(entry -> values.put(entry.getKey(), plain(entry.getValue())));
    return values;
  }

  private static Object plain(Object value) {
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(TomlValues::plain).toList();
    }
    return value instanceof TomlTable inner ? of(inner) : value;
  }
}
