package org.coilsmith.application.design;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.coilsmith.cli.Main;
import org.coilsmith.cli.spi.Terminal;

/** One call of the command line, in this process. */
public record Cli(int code, String out, String err) {
  public static final Path ROOT = Path.of(System.getProperty("coilsmith.root"));

  /** Runs the command with each argument as text. */
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new Terminal(new PrintWriter(out), new PrintWriter(err), false),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Cli(code, out.toString(), err.toString());
  }
}
