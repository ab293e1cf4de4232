package org.coilsmith.server;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.numerics.api.DenseAlgebra;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;

/** {@code coilsmith serve}, which the Python package starts. */
@ServiceProvider(service = Subcommand.class)
public final class ServeCommand implements Subcommand {
  @Override
  public String name() {
    return "serve";
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation();
  }

  @Command(
      hidden = true,
      description =
          "Answers the Python package on standard input and output, until the input ends.")
  static final class Invocation implements Callable<Integer> {
    @Override
    public Integer call() throws IOException, InterruptedException {
      DenseAlgebra.preload();
      // What a plug-in prints must not fall into a message.
      System.setOut(System.err);
      new Server(new Channel(System.in, new FileOutputStream(FileDescriptor.out))).serve();
      return Terminal.MET;
    }
  }
}
