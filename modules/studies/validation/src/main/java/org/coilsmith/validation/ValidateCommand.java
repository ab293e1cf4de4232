package org.coilsmith.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.Suggestions;
import org.coilsmith.api.result.Run;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coilsmith validate}. */
@ServiceProvider(service = Subcommand.class)
public final class ValidateCommand implements Subcommand {
  private static final String SUFFIX = ".toml";

  @Override
  public String name() {
    return "validate";
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation(terminal);
  }

  @Command(
      description =
          "Solves designs and sets their figures beside published ones, in a Markdown page.")
  static final class Invocation implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
        paramLabel = "PAGE",
        arity = "0..1",
        description =
            "The page to update; by default ${DEFAULT-VALUE}. Each NAME.toml in the folder of the same name makes one section.")
    Path page = Path.of("docs", "validation.md");

    @Option(
        names = "--only",
        paramLabel = "NAME",
        split = ",",
        description = "Updates just these sections.")
    List<String> only = new ArrayList<>();

    @Option(
        names = "--pin",
        description =
            "Takes today's values as the pins of the figures that have no allowance, in NAME.pins.")
    boolean pin;

    Invocation(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      Path folder =
          page.resolveSibling(String.valueOf(page.getFileName()).replaceFirst("\\.md$", ""));
      List<String> names = sectionNames(folder);
      for (String name : only) {
        if (!names.contains(name)) {
          throw new InputException(
              Place.of(folder),
              "there is no section \"" + name + "\"; " + Suggestions.hint(name, names));
        }
      }
      Map<String, Section> sections = new LinkedHashMap<>();
      (only.isEmpty() ? names : only)
          .forEach(name -> sections.put(name, Section.read(folder.resolve(name + SUFFIX))));
      for (String name : sections.keySet()) {
        Page.check(page, name);
        if (pin) {
          Pins.checkReplaceable(folder.resolve(name + Pins.SUFFIX));
        }
      }
      Engine engine = new Engine();
      Function<Design, Run> solver =
          design -> {
            terminal.out().println("Solving " + design.name());
            return engine.solve(design, Progress.NONE);
          };
      List<String> outside = new ArrayList<>();
      // Saved section by section, since the whole page takes minutes.
      sections.forEach(
          (name, section) -> {
            Path pinFile = folder.resolve(name + Pins.SUFFIX);
            Pins pins = pin ? Pins.none() : Pins.read(pinFile);
            Page.save(page, name, section.markdown(solver, pins, outside::add));
            if (pin) {
              pins.writeSeen(pinFile);
            }
          });
      outside.forEach(figure -> terminal.err().println("outside its allowance: " + figure));
      terminal.out().println("Updated " + page);
      return outside.isEmpty() ? Terminal.MET : Terminal.MISSED;
    }

    private static List<String> sectionNames(Path folder) {
      try (Stream<Path> files = Files.list(folder)) {
        return files
            .map(file -> String.valueOf(file.getFileName()))
            .filter(name -> name.endsWith(SUFFIX))
            .map(name -> name.substring(0, name.length() - SUFFIX.length()))
            .sorted()
            .toList();
      } catch (IOException e) {
        throw InputException.of(folder, e);
      }
    }
  }
}
