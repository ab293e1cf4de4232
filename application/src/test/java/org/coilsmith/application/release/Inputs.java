package org.coilsmith.application.release;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;
import org.coilsmith.studies.api.Study;
import org.openide.util.Lookup;
import picocli.CommandLine;

/** Every name that a user can write: commands, flags, keys, choices and the ids of extensions. */
final class Inputs {
  private final Inventory names = new Inventory();

  /** The extension points being listed. A union of regions holds regions, and so on for ever. */
  private final Set<Class<?>> open = new HashSet<>();

  private Inputs() {}

  static Inventory list(Exports exports) {
    Inputs inputs = new Inputs();
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    for (Subcommand command : Lookup.getDefault().lookupAll(Subcommand.class)) {
      inputs.command(
          "coilsmith",
          command.name(),
          new CommandLine(command.create(new Terminal(silent, silent, false))));
    }
    inputs.keys("design", Schema.parameters());
    inputs.keys("study", Study.parameters());
    for (Class<?> point : exports.types()) {
      if (point.isInterface()
          && List.of(point.getInterfaces()).contains(Extension.class)
          && !Exports.isProvisional(point)) {
        Extensions.all(point.asSubclass(Extension.class))
            .forEach(extension -> inputs.names.add(point.getSimpleName(), extension.id()));
      }
    }
    return inputs.names;
  }

  private void command(String parent, String name, CommandLine line) {
    String path = parent + " " + name;
    names.add(parent, name);
    names.add(path, line.getCommandSpec().optionsMap().keySet());
    line.getSubcommands().forEach((inner, command) -> command(path, inner, command));
  }

  private void keys(String table, List<Parameter<?>> parameters) {
    for (Parameter<?> parameter : parameters) {
      names.add(table, parameter.key());
      value(table, parameter.key(), parameter.type());
    }
  }

  private void value(String table, String key, ValueType<?> type) {
    if (type instanceof ValueType.ListOf<?> list) {
      value(table, key, list.element());
    } else if (type instanceof ValueType.OrAuto<?> auto) {
      names.add(table, key + "=auto");
      value(table, key, auto.given());
    } else if (type instanceof ValueType.Choice choice) {
      choice.choices().forEach(id -> names.add(table, key + "=" + id));
    } else if (type instanceof ValueType.Table inner) {
      keys(table + "." + key, inner.parameters());
    } else if (type instanceof ValueType.Choosing<?> choosing && open.add(choosing.point())) {
      extensions(table + "." + key, choosing);
      open.remove(choosing.point());
    }
  }

  private void extensions(String table, ValueType.Choosing<?> type) {
    for (Extension extension : Extensions.all(type.point())) {
      List<Parameter<?>> parameters = type.parameters(extension);
      names.add(table, type.selector() + "=" + extension.id());
      keys(table, parameters);
      // The table's list cannot tell if one shape loses a key that another has too.
      names.add(
          type.point().getSimpleName() + " " + extension.id(),
          parameters.stream().map(Parameter::key).toList());
    }
  }
}
