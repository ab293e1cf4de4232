package org.coilsmith.mapping;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.io.InputError;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The declared options of a map as flags of a command. */
final class MapFlags implements CommandLine.IModelTransformer {
  private static final List<Parameter<?>> ALL =
      Stream.concat(MapOptions.OF_MAPS.stream(), MapOptions.OF_HARMONICS.stream())
          .distinct()
          .toList();

  @Override
  public CommandSpec transform(CommandSpec spec) {
    for (Parameter<?> parameter : ALL) {
      ValueType<?> type = parameter.type();
      String help = parameter.help();
      if (type instanceof ValueType.Choice choice) {
        help += " One of " + String.join(", ", choice.choices()) + ".";
      }
      OptionSpec.Builder option =
          OptionSpec.builder("--" + parameter.key()).description(help.replace("%", "%%"));
      spec.addOption(
          type instanceof ValueType.Flag
              ? option.type(boolean.class).arity("0").build()
              : option
                  .type(String.class)
                  .paramLabel(
                      type instanceof ValueType.Triple
                          ? "X,Y,Z"
                          : parameter.key().toUpperCase(Locale.ROOT))
                  .build());
    }
    return spec;
  }

  /** The flags that were given, checked. */
  static Settings settings(CommandSpec spec) {
    Map<String, Object> written = new LinkedHashMap<>();
    for (Parameter<?> parameter : ALL) {
      OptionSpec option = spec.commandLine().getParseResult().matchedOption("--" + parameter.key());
      if (option != null) {
        Object value = option.getValue();
        written.put(
            parameter.key(), value instanceof String text ? raw(parameter.type(), text) : value);
      }
    }
    return Settings.of(ALL, written);
  }

  /** An error about one of these options, naming its flag. Any other is left as it is. */
  static InputException named(InputException failure) {
    InputError error = failure.errors().get(0);
    return ALL.stream().anyMatch(parameter -> parameter.key().equals(error.place().key()))
        ? new InputException(
            new Place("--" + error.place().key(), 0, 0, ""),
            error.cause().replace("in square brackets", "with commas between them"))
        : failure;
  }

  /** A value as a design file would hold it. */
  private static Object raw(ValueType<?> type, String text) {
    if (type instanceof ValueType.Triple triple) {
      // As in "0,0,20 mm", the last unit serves the bare numbers before it.
      String unit = text.replaceFirst("(?s).*[\\d.]", "");
      return Arrays.stream(text.split(",", -1))
          .map(
              part ->
                  raw(triple.component(), part.strip().matches(".*[\\d.]") ? part + unit : part))
          .toList();
    }
    if (type instanceof ValueType.Real || type instanceof ValueType.Whole) {
      try {
        return Double.valueOf(text);
      } catch (NumberFormatException e) {
        return text;
      }
    }
    return text;
  }
}
