package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extensions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * Solves every design under docs/examples through the command line, and expects it to be met.
 *
 * <p>The files in src/test/resources/examples hold a table for each example that needs one, named
 * by its path without the suffix: {@code set} lists KEY=VALUE changes that make it quick, and
 * {@code exit} is the exit code if that is not 0.
 */
class ExamplesTest {
  private static final Path EXAMPLES = Invoked.ROOT.resolve("docs/examples");

  static List<String> examples() throws IOException {
    return tomlFiles(EXAMPLES).stream()
        .map(
            file ->
                EXAMPLES
                    .relativize(file)
                    .toString()
                    .replace('\\', '/')
                    .replaceFirst("\\.toml$", ""))
        .filter(name -> name.matches(System.getProperty("examples", ".*")))
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void solves(String name, @TempDir Path folder) throws IOException {
    Path file = EXAMPLES.resolve(name + ".toml");
    assertThat(Designs.read(file).root().isWritten(Keys.NAME)).as("has a name").isTrue();
    Optional<TomlTable> options = Optional.ofNullable(options().get(name));
    List<Object> arguments = new ArrayList<>(List.of("design", file, "--out", folder));
    options.ifPresent(
        table ->
            table
                .getArrayOrEmpty("set")
                .toList()
                .forEach(change -> arguments.addAll(List.of("--set", change))));
    Invoked result = Invoked.coilsmith(arguments.toArray());
    assertThat(result.exit())
        .as(result.err() + result.out())
        .isEqualTo(options.map(table -> table.getLong("exit")).orElse(0L).intValue());
    Run run = Runs.read(folder);
    assertThat(run.wires().winding().paths()).isNotEmpty();
    assertThat(run.value("wires.inductance_H")).isPositive().isFinite();
    List<String> announced =
        Extensions.find(Exporter.class, "tables").orElseThrow().files(run.design());
    assertThat(announced.stream().map(ExamplesTest::unnumbered))
        .as("Extension.tables announces each table, so that no solve ends in a refusal")
        .containsAll(
            run.findings(DataTable.class).stream()
                .map(table -> unnumbered(table.id() + ".csv"))
                .toList());
  }

  private static String unnumbered(String name) {
    return name.replaceAll("-\\d+", "-0");
  }

  @Test
  void everyTableOfOptionsBelongsToAnExample() throws IOException {
    assertThat(options().keySet())
        .allSatisfy(name -> assertThat(EXAMPLES.resolve(name + ".toml")).exists());
  }

  private static Map<String, TomlTable> options() throws IOException {
    Map<String, TomlTable> tables = new HashMap<>();
    for (Path file : tomlFiles(Invoked.ROOT.resolve("application/src/test/resources/examples"))) {
      TomlParseResult toml = Toml.parse(file);
      assertThat(toml.errors()).as(file.toString()).isEmpty();
      toml.keySet().forEach(name -> tables.put(name, toml.getTable(List.of(name))));
    }
    return tables;
  }

  private static List<Path> tomlFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
    }
  }
}
