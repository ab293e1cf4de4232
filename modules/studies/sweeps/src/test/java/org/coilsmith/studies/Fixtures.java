package org.coilsmith.studies;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.studies.api.Study;

/** A coarse gradient coil, and the command line in this process. */
public final class Fixtures {
  public static final String DESIGN = Coils.TUBE;

  public record Result(int code, String out, String err) {}

  private Fixtures() {}

  public static Path design(Path folder) throws IOException {
    return Files.writeString(folder.resolve("coil.toml"), DESIGN);
  }

  public static Study study(Path folder, String text) throws IOException {
    design(folder);
    return Study.parse("design = \"coil.toml\"\n" + text, folder.resolve("test.study"));
  }

  public static Result run(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        org.coilsmith.cli.Main.run(
            new Terminal(new PrintWriter(out), new PrintWriter(err), false),
            Arrays.stream(words).map(Object::toString).toArray(String[]::new));
    return new Result(code, out.toString(), err.toString());
  }

  public static List<Map<String, String>> csv(Path folder) throws IOException {
    var format = org.apache.commons.csv.CSVFormat.DEFAULT.builder().setHeader().get();
    try (var parser = format.parse(Files.newBufferedReader(folder.resolve("sweep.csv")))) {
      return parser.stream().map(org.apache.commons.csv.CSVRecord::toMap).toList();
    }
  }
}
