package org.coilsmith.application.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.application.design.Cli;

/** Every name that a user's script can read: files, the columns of CSV and the keys of JSON. */
final class Outputs {
  /** Files that only Coilsmith reads, and folders whose names are digests. */
  private static final String PRIVATE =
      ".*/(run\\.json|study\\.json|\\.lock|(inputs|points|requests)/.*)";

  private Outputs() {}

  /** Runs the commands of a copy of a release's folder, and lists what they write. */
  static Inventory list(Path copy) throws IOException {
    Path out = copy.resolve("out");
    for (String line : Inventory.lines(copy.resolve("commands.txt"))) {
      run(copy, line);
    }
    Inventory names = new Inventory();
    for (Path file : Release.filesUnder(out)) {
      String name = out.relativize(file).toString().replace('\\', '/');
      if (name.matches(PRIVATE)) {
        continue;
      }
      names.add(name.substring(0, name.lastIndexOf('/')), file.getFileName().toString());
      if (name.endsWith(".json")) {
        keys(names, name, new ObjectMapper().readTree(file.toFile()));
      } else if (name.endsWith(".csv")) {
        try (CSVParser table = csv(file)) {
          names.add(name, table.getHeaderNames());
        }
      }
    }
    return names;
  }

  /** Whether so coarse a design is met may change from one release to the next. */
  static void run(Path folder, String line) throws IOException {
    Cli result =
        Cli.run(
            Stream.of(line.split(" "))
                .map(word -> word.startsWith("./") ? folder.resolve(word).normalize() : word)
                .toArray());
    assertThat(result.code()).as("%s%n%s", line, result.err()).isIn(0, 3);
  }

  static CSVParser csv(Path file) throws IOException {
    return CSVParser.parse(
        TextFiles.read(file), CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get());
  }

  /** Arrays are left out: which checks and notes a run has depends on how it went. */
  private static void keys(Inventory names, String path, JsonNode object) {
    object
        .properties()
        .forEach(
            entry -> {
              names.add(path, entry.getKey());
              keys(names, path + " " + entry.getKey(), entry.getValue());
            });
  }
}
