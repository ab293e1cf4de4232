package org.coilsmith.api.design;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a value, as a file would hold it, in the form that an override takes. */
final class InlineToml {
  private InlineToml() {}

  static String of(Object written) {
    if (written instanceof Map<?, ?> table) {
      return table.entrySet().stream()
          .filter(entry -> entry.getValue() != null)
          .map(entry -> quoted(entry.getKey().toString()) + " = " + of(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (written instanceof List<?> items) {
      return items.stream().map(InlineToml::of).collect(Collectors.joining(", ", "[", "]"));
    }
    return written instanceof Number || written instanceof Boolean
        ? written.toString()
        : quoted(written.toString());
  }

  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
