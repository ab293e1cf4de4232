package org.coilsmith.cli;

import org.coilsmith.api.io.InputException;
import org.coilsmith.cli.plugins.PluginLoader;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.cli.windows.ConsoleText;
import org.coilsmith.numerics.api.DenseAlgebra;
import org.coilsmith.spi.Plugins;
import org.coilsmith.support.Stamp;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Runs the {@link Subcommand}s found in Lookup, on a plain class path. */
public final class Main {
  private Main() {}

  @SuppressWarnings("SystemConsoleNull") // Where a console always exists, progress is merely shown.
  public static void main(String[] args) {
    if (args.length > 2 && args[0].equals("design")) {
      // Loading OpenBLAS takes as long as everything before the first matrix, so it starts first.
      DenseAlgebra.preload();
    }
    Terminal terminal =
        new Terminal(
            ConsoleText.writer(System.out, "stdout"),
            ConsoleText.writer(System.err, "stderr"),
            System.console() != null);
    PluginLoader.load().forEach(fault -> terminal.err().println("warning: " + fault));
    System.exit(run(terminal, args));
  }

  /** Runs one command, and returns its exit code. */
  public static int run(Terminal terminal, String... args) {
    CommandSpec spec =
        CommandSpec.create()
            .name("coilsmith")
            .mixinStandardHelpOptions(true)
            .version("Coilsmith " + Stamp.version());
    spec.usageMessage()
        .description(
            "Designs MRI gradient, shim and other field coils.",
            "With no command, or with \"ide [FILE or PROJECT] [--userdir DIR]\", opens the IDE.")
        .footer("%nExit codes: 0 met, 2 bad input, 3 solved but missed, 1 our own fault.");
    CommandLine line = new CommandLine(spec);
    Commands.build(args.length > 0 ? args[0] : "", terminal)
        .forEach(
            (name, sub) -> {
              sub.getCommandSpec().mixinStandardHelpOptions(true).version(spec.version());
              line.addSubcommand(name, sub);
            });
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, unused) -> misuse(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(e, terminal));
    int code;
    try {
      code = line.execute(args);
    } catch (LinkageError | AssertionError | StackOverflowError e) {
      code = failure(e, terminal);
    }
    terminal.out().flush();
    terminal.err().flush();
    return code;
  }

  private static int misuse(CommandLine.ParameterException e, Terminal terminal) {
    terminal.err().println("error: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
    terminal
        .err()
        .println("See \"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
    return Terminal.BAD_INPUT;
  }

  private static int failure(Throwable e, Terminal terminal) {
    terminal.clearProgress();
    if (e instanceof InputException) {
      terminal.err().println("error: " + e.getMessage());
      return Terminal.BAD_INPUT;
    }
    terminal
        .err()
        .println(
            Plugins.blame(e)
                .map(blame -> "error: " + blame + "\nPlease report this to its authors:")
                .orElse("Coilsmith failed, through no fault of the input. Please report this:"));
    e.printStackTrace(terminal.err());
    return Terminal.FAULT;
  }
}
