package org.coilsmith.support;

import java.io.File;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.io.Place;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Parameters as the flags of a command. Their texts become values as a design file would hold them,
 * so that flags and files are checked alike.
 */
public final class Flags {
  private Flags() {}

  /** Adds --key for each parameter, unless the command has that flag. */
  public static void add(CommandSpec spec, Collection<Parameter<?>> parameters) {
    for (Parameter<?> parameter : parameters) {
      ValueType<?> type = parameter.type();
      String help =
          type instanceof ValueType.Choice choice
              ? parameter.help() + " One of " + String.join(", ", choice.choices()) + "."
              : parameter.help();
      OptionSpec.Builder option = OptionSpec.builder(name(parameter.key()));
      if (type instanceof ValueType.Flag) {
        // A boolean option takes the next word only if that is true or false.
        option.type(boolean.class).arity("0..1").fallbackValue("true").paramLabel("true|false");
      } else if (type instanceof ValueType.ListOf) {
        repeatable(option).paramLabel("A,B,...");
      } else if (type instanceof ValueType.Triple) {
        repeatable(option).paramLabel("X,Y,Z");
      } else if (type instanceof ValueType.Table) {
        option.type(String.class).paramLabel("'KEY=\"VALUE\",...'");
      } else {
        option.type(String.class).paramLabel(parameter.key().toUpperCase(Locale.ROOT));
      }
      addNew(spec, option, help);
    }
  }

  /** Adds a flag that takes a text and may be repeated, unless the command has it. */
  public static void addRepeatable(CommandSpec spec, String name, String label, String help) {
    addNew(spec, repeatable(OptionSpec.builder(name)).paramLabel(label), help);
  }

  /** The values, by key, of those flags from {@link #add} that were given. */
  public static Map<String, Object> written(CommandSpec spec, Collection<Parameter<?>> parameters) {
    Map<String, Object> written = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      OptionSpec option = spec.commandLine().getParseResult().matchedOption(name(parameter.key()));
      if (option != null) {
        Object given = option.getValue();
        List<String> texts =
            given instanceof List<?> several
                ? several.stream().map(Object::toString).toList()
                : List.of(given.toString());
        written.put(parameter.key(), value(parameter.type(), texts));
      }
    }
    return written;
  }

  /**
   * The value of a flag that was given with these texts, of which a single value takes the last.
   * What does not fit the type stays text, for the parameter's own check to refuse.
   */
  public static Object value(ValueType<?> type, List<String> texts) {
    if (type instanceof ValueType.OrAuto<?> auto) {
      return value(auto.given(), texts);
    }
    String last = texts.get(texts.size() - 1);
    if (type instanceof ValueType.ListOf<?> list) {
      // A file's name may hold a comma.
      return texts.stream()
          .flatMap(
              text ->
                  new File(text).isFile()
                      ? Stream.of(text)
                      : Stream.of(text.split(",")).map(String::strip))
          .map(item -> value(list.element(), List.of(item)))
          .toList();
    }
    if (type instanceof ValueType.Triple triple) {
      // As in "0,0,20 mm", the last unit serves the bare numbers before it.
      String unit = last.replaceFirst("(?s).*[\\d.]", "");
      return Stream.of(String.join(",", texts).split(",", -1))
          .map(part -> part.strip().matches(".*[\\d.]") ? part + unit : part)
          .map(part -> value(triple.component(), List.of(part)))
          .toList();
    }
    if (type instanceof ValueType.Table) {
      TomlParseResult parsed =
          Toml.parse("v = " + (last.strip().startsWith("{") ? last : "{" + last + "}"));
      return parsed.hasErrors() ? last : TomlValues.of(parsed).getOrDefault("v", last);
    }
    if (type instanceof ValueType.Flag && last.matches("true|false")) {
      return Boolean.valueOf(last);
    }
    if (type instanceof ValueType.Real || type instanceof ValueType.Whole) {
      try {
        return Double.valueOf(last);
      } catch (NumberFormatException e) {
        return last;
      }
    }
    return last;
  }

  /** Where an error in a key's flag is said to be. */
  public static Place place(String key) {
    return new Place(name(key), 0, 0, "");
  }

  private static String name(String key) {
    return "--" + key;
  }

  private static OptionSpec.Builder repeatable(OptionSpec.Builder option) {
    return option.type(List.class).auxiliaryTypes(String.class).arity("1");
  }

  private static void addNew(CommandSpec spec, OptionSpec.Builder option, String help) {
    if (spec.findOption(option.names()[0]) == null) {
      spec.addOption(option.description(help.replace("%", "%%")).build());
    }
  }
}
