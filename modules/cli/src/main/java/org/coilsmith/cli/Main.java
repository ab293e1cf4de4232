package org.coilsmith.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.coilsmith.api.io.InputException;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.openide.util.Lookup;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Runs the {@link Subcommand}s found in Lookup, on a plain class path. */
public final class Main {
  private Main() {}

  @SuppressWarnings("SystemConsoleNull") // Where a console always exists, progress is merely shown.
  public static void main(String[] args) {
    java.nio.charset.Charset utf8 = StandardCharsets.UTF_8;
    System.exit(
        run(
            new Terminal(
                new PrintWriter(System.out, true, utf8),
                new PrintWriter(System.err, true, utf8),
                System.console() != null),
            args));
  }

  /** Runs one command, and returns its exit code. */
  public static int run(Terminal terminal, String... args) {
    CommandSpec spec =
        CommandSpec.create()
            .name("coilsmith")
            .mixinStandardHelpOptions(true)
            .version("Coilsmith " + version());
    spec.usageMessage()
        .description(
            "Designs MRI gradient, shim and other field coils.",
            "With no command, or with \"ide [FILE or PROJECT] [--userdir DIR]\", opens the IDE.")
        .footer("%nExit codes: 0 met, 2 bad input, 3 solved but missed, 1 our own fault.");
    CommandLine line = new CommandLine(spec);
    List<Subcommand> all =
        Lookup.getDefault().lookupAll(Subcommand.class).stream()
            .<Subcommand>map(command -> command)
            .sorted(Comparator.comparing(Subcommand::name))
            .toList();
    // Reading a command's annotations is slow, so only the one that is named is built.
    List<Subcommand> named =
        all.stream()
            .filter(command -> args.length > 0 && command.name().equals(args[0]))
            .limit(1)
            .toList();
    for (Subcommand command : named.isEmpty() ? all : named) {
      CommandLine sub = new CommandLine(command.create(terminal));
      sub.getCommandSpec().mixinStandardHelpOptions(true).version(spec.version());
      line.addSubcommand(command.name(), sub);
    }
    int code =
        line.setOut(terminal.out())
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, unused) -> misuse(e, terminal))
            .setExecutionExceptionHandler((e, command, parsed) -> failure(e, terminal))
            .execute(args);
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

  private static int failure(Exception e, Terminal terminal) {
    terminal.clearProgress();
    if (e instanceof InputException) {
      terminal.err().println("error: " + e.getMessage());
      return Terminal.BAD_INPUT;
    }
    terminal.err().println("Coilsmith failed, through no fault of the input. Please report this:");
    e.printStackTrace(terminal.err());
    return Terminal.FAULT;
  }

  private static String version() {
    try (InputStream in = Main.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
