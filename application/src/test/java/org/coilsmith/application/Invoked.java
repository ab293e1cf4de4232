package org.coilsmith.application;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.coilsmith.cli.Main;
import org.coilsmith.cli.spi.Terminal;

/** What a command printed, and its exit code. */
record Invoked(int exit, String out, String err) {
  /** The top of the checkout. */
  static final Path ROOT = Path.of(System.getProperty("coilsmith.root"));

  /** Runs {@code coilsmith} in this process. */
  static Invoked coilsmith(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            new Terminal(new PrintWriter(out), new PrintWriter(err), false),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Invoked(exit, out.toString(), err.toString());
  }
}
