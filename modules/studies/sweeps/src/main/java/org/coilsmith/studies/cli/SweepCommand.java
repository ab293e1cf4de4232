package org.coilsmith.studies.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.numerics.api.DenseAlgebra;
import org.coilsmith.spi.Extensions;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.spi.Executor;
import org.coilsmith.support.Flags;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code coilsmith sweep}. */
@ServiceProvider(service = Subcommand.class)
public final class SweepCommand implements Subcommand {
  /** What a shell reports for a command that Ctrl+C ended. */
  private static final int INTERRUPTED = 130;

  private static final Set<String> SEARCH_FLAGS =
      Set.of("--minimise", "--maximise", "--method", "--max-runs");

  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation(terminal);
  }

  /** Adds the flags that become keys of the study, among them every installed executor's. */
  static final class StudyOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      Flags.addRepeatable(
          spec,
          "--vary",
          "KEY=VALUES",
          "A key with a list, as in winding.contours=16,20, or a range FROM..TO:COUNT, as in target.1.tolerance=1%..8%:8; add :log for equal ratios. Several make a grid.");
      Flags.addRepeatable(
          spec, "--with", "KEY=VALUES", "As --vary, but steps together with the key before it.");
      Flags.addRepeatable(spec, "--set", "KEY=VALUE", "Replaces a value at every point.");
      Flags.addRepeatable(spec, "--chart", "X,Y", "Draws one column against another.");
      Flags.addRepeatable(
          spec,
          "--minimise",
          "FIGURE",
          "Searches the ranges for the least of a figure, such as wires.inductance_H.");
      Flags.addRepeatable(
          spec, "--maximise", "FIGURE", "Searches the ranges for the greatest of a figure.");
      Flags.addRepeatable(
          spec, "--limit", "FIGURE<=VALUE", "A limit for the search; or FIGURE>=VALUE.");
      Flags.addRepeatable(
          spec, "--method", "NAME", "The search's optimiser: bobyqa, nelder-mead or cma-es.");
      Flags.addRepeatable(
          spec, "--max-runs", "N", "The most designs that a search solves; 60 by default.");
      List<Executor> executors = Extensions.all(Executor.class);
      Flags.addRepeatable(
          spec,
          "--executor",
          "NAME",
          "Where points are solved: "
              + executors.stream().map(Executor::id).collect(Collectors.joining(", "))
              + ".");
      executors.forEach(
          executor ->
              executor
                  .parameters()
                  .forEach(
                      key ->
                          Flags.addRepeatable(
                              spec,
                              "--" + key.key(),
                              "VALUE",
                              "(" + executor.id() + ") " + key.help())));
      return spec;
    }
  }

  @Command(
      description =
          "Solves a design for many values of its keys, or searches for the best. Run it again to resume.",
      modelTransformer = StudyOptions.class,
      sortOptions = false,
      abbreviateSynopsis = true)
  static final class Invocation implements Callable<Integer> {
    private final Terminal terminal;

    @Spec CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "FILE", description = "A design file or a study file.")
    Path file = Path.of("");

    @Option(
        names = "--out",
        required = true,
        paramLabel = "DIR",
        description = "The folder for sweep.csv, the charts and each point's run.")
    Path folder = Path.of("");

    @Option(names = "--retry-failed", description = "Solves the points that failed earlier again.")
    boolean retryFailed;

    @Option(
        names = "--trust-launcher",
        description =
            "Lets the executor start the program that the study file names as its launcher.")
    boolean trustLauncher;

    Invocation(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      DenseAlgebra.preload();
      if (Files.exists(folder) && !Files.isDirectory(folder)) {
        throw new InputException(Place.of(folder), "--out must be a folder, and this is a file");
      }
      Study study = trustLauncher ? study().trusted() : study();
      SweepReport report = new SweepReport(terminal);
      try (Interruption progress = new Interruption(terminal)) {
        try {
          return report.finish(study.run(folder, retryFailed, progress, report), folder);
        } catch (CancellationException e) {
          progress.log("Stopped. The same command resumes the study.");
          return INTERRUPTED;
        }
      }
    }

    private Study study() {
      SweepFlags flags = new SweepFlags(file);
      // First, since choosing another executor drops the options of the study's own.
      spec.findOption("--executor").originalStringValues().forEach(flags::executor);
      Map<String, Integer> seen = new HashMap<>();
      for (ArgSpec argument : spec.commandLine().getParseResult().matchedArgs()) {
        if (argument instanceof OptionSpec option && option.isMultiValue()) {
          String name = option.longestName();
          String text = option.originalStringValues().get(seen.merge(name, 1, Integer::sum) - 1);
          switch (name) {
            case "--vary", "--with" -> flags.vary(name, text);
            case "--set" -> flags.set(text);
            case "--chart" -> flags.chart(text);
            case "--limit" -> flags.limit(text);
            case "--executor" -> {}
            default ->
                flags.option(
                    SEARCH_FLAGS.contains(name) ? "search" : "executor", name.substring(2), text);
          }
        }
      }
      return flags.study();
    }
  }
}
