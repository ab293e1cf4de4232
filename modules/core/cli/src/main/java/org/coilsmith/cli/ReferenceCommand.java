package org.coilsmith.cli;

import java.util.concurrent.Callable;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;

/** {@code coilsmith reference}. */
@ServiceProvider(service = Subcommand.class)
public final class ReferenceCommand implements Subcommand {
  @Override
  public String name() {
    return "reference";
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation(terminal);
  }

  @Command(
      description = "Prints every key of a design file as Markdown, those of plug-ins included.")
  static final class Invocation implements Callable<Integer> {
    private final Terminal terminal;

    Invocation(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      terminal.out().print(Reference.markdown());
      return Terminal.MET;
    }
  }
}
