package org.coilsmith.cli.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.Suggestions;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Plugins;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code coilsmith plugins}. */
@ServiceProvider(service = Subcommand.class)
public final class PluginsCommand implements Subcommand {
  @Override
  public String name() {
    return "plugins";
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation(terminal);
  }

  @Command(
      description = "Installs, lists and removes plug-ins, for the IDE and the command line alike.")
  static final class Invocation implements Callable<Integer> {
    private final Terminal terminal;

    Invocation(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
      return list();
    }

    @Command(
        mixinStandardHelpOptions = true,
        description = "Installs or replaces plug-ins, in the order given.")
    int install(
        @Parameters(paramLabel = "FILE.nbm", arity = "1..*", description = "A built plug-in.")
            List<Path> files) {
      UserDirectory user = UserDirectory.current();
      try {
        for (Path file : files) {
          ModuleJar module = new NbmInstaller(Installation.current(), user).install(file);
          terminal
              .out()
              .println(
                  "Installed " + module.codeName() + " " + module.version() + " in " + user.root());
        }
      } catch (IOException e) {
        throw InputException.of(user.root(), e);
      }
      return changed(user);
    }

    @Command(
        mixinStandardHelpOptions = true,
        description = "Lists the plug-ins and what each provides.")
    int list() throws IOException {
      UserDirectory user = UserDirectory.current();
      if (user.jars().isEmpty()) {
        terminal.out().println("No plug-ins are installed in " + user.root());
      }
      for (Path jar : user.jars()) {
        String name = UserDirectory.codeName(jar);
        try {
          ModuleJar module = ModuleJar.read(jar);
          terminal
              .out()
              .println(
                  name + " " + module.version() + (user.isActive(name) ? "" : " (deactivated)"));
          module
              .services()
              .forEach(
                  (service, classes) ->
                      provided(service, classes)
                          .forEach(line -> terminal.out().println("  " + line)));
        } catch (IOException e) {
          terminal.out().println(name + " (damaged)");
        }
      }
      Plugins.faults().forEach(fault -> terminal.err().println("warning: " + fault));
      return Terminal.MET;
    }

    @Command(mixinStandardHelpOptions = true, description = "Removes a plug-in.")
    int remove(
        @Parameters(paramLabel = "NAME", description = "As listed, or the part after its last dot.")
            String name) {
      UserDirectory user = UserDirectory.current();
      try {
        List<String> all = user.jars().stream().map(UserDirectory::codeName).toList();
        List<String> meant =
            all.contains(name)
                ? List.of(name)
                : all.stream()
                    .filter(other -> other.endsWith("." + name.replace("-", "")))
                    .toList();
        if (meant.size() != 1) {
          throw new InputException(
              Place.of(user.root()),
              meant.isEmpty()
                  ? "no plug-in \""
                      + name
                      + "\" is installed"
                      + (all.isEmpty() ? "" : "; " + Suggestions.hint(name, all))
                  : "\"" + name + "\" may be " + String.join(" or ", meant));
        }
        user.remove(meant.get(0));
        terminal.out().println("Removed " + meant.get(0));
      } catch (IOException e) {
        throw InputException.of(user.root(), e);
      }
      return changed(user);
    }

    private int changed(UserDirectory user) {
      if (user.isInUseByIde()) {
        terminal.err().println("note: restart the IDE for it to see the change");
      }
      return Terminal.MET;
    }
  }

  /** Those of a plug-in's classes that are in service, each as its kind and its name. */
  private static List<String> provided(String service, List<String> classes) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try {
      Class<?> point = Class.forName(service, false, loader);
      Optional<String> plugin =
          classes.isEmpty()
              ? Optional.empty()
              : Plugins.of(Class.forName(classes.get(0), false, loader));
      if (!Extension.class.isAssignableFrom(point)) {
        return classes.stream().map(provider -> point.getSimpleName() + " " + provider).toList();
      }
      return Extensions.all(point.asSubclass(Extension.class)).stream()
          .filter(extension -> plugin.isPresent() && Plugins.of(extension).equals(plugin))
          .map(
              extension ->
                  point.getSimpleName() + " \"" + extension.id() + "\": " + extension.description())
          .toList();
    } catch (ClassNotFoundException | LinkageError notLoaded) {
      return List.of();
    }
  }
}
