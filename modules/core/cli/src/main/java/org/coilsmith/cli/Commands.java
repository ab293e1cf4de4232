package org.coilsmith.cli;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.spi.Plugins;
import org.openide.util.Lookup;
import picocli.CommandLine;

/**
 * Finds the {@link Subcommand}s. A plug-in's is left out, with a warning, if it fails or clashes.
 */
final class Commands {
  private Commands() {}

  /** The one that is wanted, or all if there is none of that name. */
  static Map<String, CommandLine> build(String wanted, Terminal terminal) {
    Map<String, Subcommand> byName = new TreeMap<>();
    Lookup.getDefault().lookupResult(Subcommand.class).allItems().stream()
        .sorted(Comparator.comparing(item -> Plugins.of(item.getType()).isPresent()))
        .forEach(
            item ->
                tolerating(
                    item.getType(),
                    terminal,
                    () -> {
                      Subcommand command =
                          Objects.requireNonNull(item.getInstance(), "it cannot be constructed");
                      if (command.name().equals("ide")
                          || byName.putIfAbsent(command.name(), command) != null) {
                        throw new IllegalStateException(
                            "the name \"" + command.name() + "\" is taken");
                      }
                    }));
    // Reading a command's annotations is slow, so only the one that is named is built.
    if (byName.containsKey(wanted) || wanted.equals("--version")) {
      byName.keySet().retainAll(Set.of(wanted));
    }
    Map<String, CommandLine> built = new TreeMap<>();
    byName.forEach(
        (name, command) ->
            tolerating(
                command.getClass(),
                terminal,
                () -> built.put(name, new CommandLine(command.create(terminal)))));
    return built;
  }

  private static void tolerating(Class<?> command, Terminal terminal, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | LinkageError e) {
      String plugin =
          Plugins.of(command).orElseThrow(() -> new IllegalStateException(command.getName(), e));
      terminal
          .err()
          .println(
              "warning: The plug-in "
                  + plugin
                  + " has its "
                  + command.getSimpleName()
                  + " left out: "
                  + e);
    }
  }
}
