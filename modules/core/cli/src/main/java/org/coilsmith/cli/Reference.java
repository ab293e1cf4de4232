package org.coilsmith.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Region;

/** The design file's reference page, from the parameters that the extensions declare. */
final class Reference {
  private final StringBuilder page = new StringBuilder();

  /** The heading under which each extension point is described. */
  private final Map<Class<?>, String> described = new HashMap<>();

  private Reference() {}

  static String markdown() {
    return new Reference().write();
  }

  private String write() {
    page.append(
        """
        # Design file reference

        Every key of a [design file](design-file.md). A physical value is a string with a unit, and any unit of the right dimension will do.
        `./coilsmith reference > docs/reference.md` writes this page from the declared parameters, with those of any installed plug-in.
        """);
    List<Parameter<?>> top = Schema.parameters();

    described.put(Region.class, "Regions");
    top.forEach(
        section ->
            choosing(section.type())
                .ifPresent(type -> described.putIfAbsent(type.point(), heading(section))));
    keys(top.stream().filter(key -> !isTable(key.type())).toList(), "");
    for (Parameter<?> section : top) {
      if (isTable(section.type())) {
        page.append("\n## `" + heading(section) + "`\n\n" + escaped(section.help()) + "\n");
        Optional<ValueType.Choosing<?>> type = choosing(section.type());
        if (type.isPresent() && heading(section).equals(described.get(type.get().point()))) {
          choices(type.get());
        } else {
          type.ifPresent(again -> page.append("\nA " + value(again) + ", with these keys too:\n"));
          keys(inner(section.type()), "");
        }
      }
    }
    page.append("\n## Regions\n\nThe value of a key such as `region`.\n");
    choices(choosing(Schema.regionType()).orElseThrow());
    return page.toString();
  }

  private void choices(ValueType.Choosing<?> type) {
    type.defaultId()
        .ifPresent(id -> page.append("\nBy default `" + type.selector() + " = \"" + id + "\"`.\n"));
    if (!type.shared().isEmpty()) {
      page.append("\nWith any `" + type.selector() + "`:\n");
      keys(type.shared(), "");
    }
    for (Extension extension : Extensions.all(type.point())) {
      page.append(
          "\n### `"
              + type.selector()
              + " = \""
              + extension.id()
              + "\"`\n\n"
              + escaped(extension.description())
              + "\n");
      keys(extension.parameters(), "");
    }
  }

  private void keys(List<Parameter<?>> keys, String prefix) {
    if (prefix.isEmpty() && !keys.isEmpty()) {
      page.append("\n| Key | Value | Default | Meaning |\n|---|---|---|---|\n");
    }
    for (Parameter<?> key : keys) {
      String fallback =
          key.defaultValue()
              .map(Reference::toml)
              .filter(text -> !text.equals("{  }"))
              .map(text -> "`" + text + "`")
              .orElse(key.required() ? "required" : "");
      page.append(
          "| `"
              + prefix
              + key.key()
              + "` | "
              + value(key.type())
              + " | "
              + fallback.replace("|", "\\|")
              + " | "
              + escaped(key.help())
              + " |\n");
      keys(inner(key.type()), prefix + key.key() + ".");
    }
  }

  /** The keys of a table, but for those that the section of its extension point describes. */
  private List<Parameter<?>> inner(ValueType<?> type) {
    if (element(type) instanceof ValueType.Table table) {

      return table.parameters();
    }
    return choosing(type)
        .map(
            chosen -> {
              Set<String> known =
                  Schema.parameters().stream()
                      .flatMap(section -> choosing(section.type()).stream())
                      .filter(section -> section.point() == chosen.point())
                      .limit(1)
                      .flatMap(section -> section.shared().stream())
                      .map(Parameter::key)
                      .collect(Collectors.toSet());
              Stream<Parameter<?>> own =
                  described.containsKey(chosen.point())
                      ? Stream.empty()
                      : Extensions.all(chosen.point()).stream()
                          .flatMap(extension -> extension.parameters().stream());
              return Stream.concat(
                      chosen.shared().stream().filter(key -> !known.contains(key.key())), own)
                  .toList();
            })
        .orElse(List.of());
  }

  private String value(ValueType<?> type) {
    if (type instanceof ValueType.Physical physical) {
      return within(physical.unit(), physical.range().describe(physical.unit()));
    } else if (type instanceof ValueType.AnyPhysical any) {
      return "with a unit, such as " + any.exampleUnit();
    } else if (type instanceof ValueType.UnitName unit) {
      return "a unit, such as " + String.join(", ", unit.usual());
    } else if (type instanceof ValueType.Real real) {
      return within("number", real.range().describe(""));
    } else if (type instanceof ValueType.Whole whole) {
      return within("whole number", whole.range().describe(""));
    } else if (type instanceof ValueType.Choice choice) {
      return choice.choices().stream()
          .map(id -> "`\"" + id + "\"`")
          .collect(Collectors.joining(", "));
    } else if (type instanceof ValueType.File file) {
      return "file (" + String.join(", ", file.suffixes()) + ")";
    } else if (type instanceof ValueType.Triple triple) {
      return "[x, y, z], each " + value(triple.component());
    } else if (type instanceof ValueType.ListOf<?> list) {
      return "array: " + value(list.element());
    } else if (type instanceof ValueType.OrAuto<?> auto) {
      return auto.words().stream().map(word -> "`\"" + word + "\"`, ").collect(Collectors.joining())
          + "or "
          + value(auto.given());
    } else if (type instanceof ValueType.Choosing<?> chosen) {
      String section = described.get(chosen.point());
      return section == null
          ? "table whose `"
              + chosen.selector()
              + "` is "
              + value(
                  new ValueType.Choice(
                      Extensions.all(chosen.point()).stream().map(Extension::id).toList()))
          : "table as in ["
              + (section.startsWith("[") ? "`" + section + "`" : section)
              + "](#"
              + section.replaceAll("[\\[\\]]", "").toLowerCase(Locale.ROOT)
              + ")";
    }
    return type instanceof ValueType.Flag
        ? "true or false"
        : type instanceof ValueType.Formula
            ? "formula in x, y, z"
            : type instanceof ValueType.Table ? "table" : "text";
  }

  private static String within(String kind, String range) {
    return range.isEmpty() ? kind : kind + ", " + range;
  }

  private static String heading(Parameter<?> section) {
    return section.type() instanceof ValueType.ListOf<?>
        ? "[[" + section.key() + "]]"
        : "[" + section.key() + "]";
  }

  private static ValueType<?> element(ValueType<?> type) {
    return type instanceof ValueType.ListOf<?> list ? element(list.element()) : type;
  }

  private static Optional<ValueType.Choosing<?>> choosing(ValueType<?> type) {
    return element(type) instanceof ValueType.Choosing<?> chosen
        ? Optional.of(chosen)
        : Optional.empty();
  }

  private static boolean isTable(ValueType<?> type) {
    return element(type) instanceof ValueType.Table || choosing(type).isPresent();
  }

  private static String toml(Object written) {
    if (written instanceof List<?> list) {
      return list.stream().map(Reference::toml).collect(Collectors.joining(", ", "[", "]"));
    }
    if (written instanceof Map<?, ?> table) {
      return table.entrySet().stream()
          .map(entry -> entry.getKey() + " = " + toml(entry.getValue()))
          .sorted()
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    return written instanceof String text ? "\"" + text + "\"" : written.toString();
  }

  private static String escaped(String text) {
    return text.replaceAll("[|*<]", "\\\\$0").replace('\n', ' ');
  }
}
