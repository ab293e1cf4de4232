package org.coilsmith.export.maps;

import java.util.List;
import java.util.stream.Stream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputError;
import org.coilsmith.api.io.InputException;
import org.coilsmith.support.Flags;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The declared options of a map as flags of a command. */
final class MapFlags implements CommandLine.IModelTransformer {
  private static final List<Parameter<?>> ALL =
      Stream.concat(MapOptions.OF_MAPS.stream(), MapOptions.OF_HARMONICS.stream())
          .distinct()
          .toList();

  @Override
  public CommandSpec transform(CommandSpec spec) {
    Flags.add(spec, ALL);
    return spec;
  }

  /** The flags that were given, checked. */
  static Settings settings(CommandSpec spec) {
    return Settings.of(ALL, Flags.written(spec, ALL));
  }

  /** An error about one of these options, naming its flag. Any other is left as it is. */
  static InputException named(InputException failure) {
    InputError error = failure.errors().get(0);
    return ALL.stream().anyMatch(parameter -> parameter.key().equals(error.place().key()))
        ? new InputException(
            Flags.place(error.place().key()),
            error.cause().replace("in square brackets", "with commas between them"))
        : failure;
  }
}
