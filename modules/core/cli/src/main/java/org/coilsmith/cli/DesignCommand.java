package org.coilsmith.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.Suggestions;
import org.coilsmith.api.result.Run;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extensions;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coilsmith design}. */
@ServiceProvider(service = Subcommand.class)
public final class DesignCommand implements Subcommand {
  @Override
  public String name() {
    return "design";
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation(terminal);
  }

  @Command(description = "Solves a design, prints its figures and writes its files.")
  static final class Invocation implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The design file.")
    Path file = Path.of("");

    @Option(
        names = "--out",
        required = true,
        paramLabel = "DIR",
        description = "The folder for the results.")
    Path folder = Path.of("");

    @Option(
        names = "--set",
        paramLabel = "KEY=VALUE",
        description = "Replaces a value, as in winding.contours=24.")
    Map<String, String> overrides = new LinkedHashMap<>();

    @Option(
        names = "--export",
        paramLabel = "FORMAT",
        split = ",",
        description =
            "Writes a format, such as mat or step, beside those that the design asks for.")
    List<String> exports = new ArrayList<>();

    @Option(
        names = {"-v", "--verbose"},
        description = "Logs each stage with its time, and prints every figure.")
    boolean verbose;

    @Option(
        names = "--no-advice",
        description = "Tries no changes for a missed design, which saves a few solves.")
    boolean noAdvice;

    Invocation(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      if (Files.exists(folder) && !Files.isDirectory(folder)) {
        throw new InputException(Place.of(folder), "--out must be a folder, and this is a file");
      }
      Design design = design();
      Runs.checkFolder(design, folder);
      Progress progress = terminal.progress(verbose);
      Engine engine = new Engine();
      Run solved =
          noAdvice ? engine.solve(design, progress) : engine.solveAndAdvise(design, progress);
      Run run = Runs.write(solved, folder, progress);
      terminal.clearProgress();
      Summary.print(run, verbose, terminal);
      terminal.out().println("Files are in " + folder);
      return run.met() ? Terminal.MET : Terminal.MISSED;
    }

    private Design design() {
      Design design = Designs.read(file, overrides);
      if (exports.isEmpty()) {
        return design;
      }
      for (String format : exports) {
        if (Extensions.find(Exporter.class, format).isEmpty()) {
          throw new InputException(
              new Place("--export", 0, 0, ""),
              "there is no format \""
                  + format
                  + "\"; "
                  + Suggestions.hint(
                      format, Extensions.all(Exporter.class).stream().map(Exporter::id).toList()));
        }
      }
      Map<String, String> all = new LinkedHashMap<>(overrides);
      // Overrides apply in order, and this one must come last.
      all.remove("export.formats");
      all.put(
          "export.formats",
          Stream.concat(design.formats().stream(), exports.stream())
              .distinct()
              .collect(Collectors.joining("', '", "['", "']")));
      return Designs.read(file, all);
    }
  }
}
