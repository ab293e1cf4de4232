package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.engine.api.Runs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plug-ins that throw, clash or cannot be loaded, under the installed command line. */
@EnabledIfSystemProperty(named = "coilsmith.home", matches = ".+")
class FaultyPluginsTest {
  private static final Path COILSMITH = Shell.ASSEMBLED.resolve("bin/coilsmith");
  private static final String DESIGN =
      """
      surface = [{ shape = "cylinder", diameter = "400 mm", length = "800 mm", element-size = "80 mm" }]
      target = [{ region = { shape = "sphere", diameter = "160 mm" }, field = "x", strength = "10 mT/m", tolerance = "5 %" }]
      objective = [{ kind = "power" }]
      solver = { judge = "sheet" }
      winding = { contours = 8 }
      """;

  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void install() throws IOException {
    shell = Shell.in(folder);
    Files.writeString(folder.resolve("coil.toml"), DESIGN);
    Path source =
        Files.copy(
            Invoked.ROOT.resolve("application/src/test/resources/plugins/Faulty.txt"),
            folder.resolve("Faulty.java"));
    Path classes = Files.createDirectory(folder.resolve("classes"));
    String classPath =
        Stream.of(
                "coilsmith/modules/org-coilsmith-api.jar",
                "coilsmith/modules/org-coilsmith-numerics.jar",
                "coilsmith/modules/org-coilsmith-cli.jar",
                "platform/lib/org-openide-util-lookup.jar")
            .map(jar -> Shell.ASSEMBLED.resolve(jar).toString())
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:full",
                    "-cp",
                    classPath,
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    jar("com.example.faulty", classes);
    AtomicFiles.writeText(
        folder.resolve("hollow/META-INF/services/org.coilsmith.spi.Objective"),
        "com.example.hollow.Missing");
    jar("com.example.hollow", folder.resolve("hollow"));
    Files.writeString(folder.resolve("user dir/modules/com-example-torn.jar"), "not a jar");
  }

  private static void jar(String name, Path content) throws IOException {
    Manifest manifest = new Manifest();
    Map.of("Manifest-Version", "1.0", "OpenIDE-Module", name)
        .forEach(manifest.getMainAttributes()::putValue);
    Path jar =
        Files.createDirectories(folder.resolve("user dir/modules"))
            .resolve(name.replace('.', '-') + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        Stream<Path> files = Files.walk(content)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(content.relativize(file).toString()));
        Files.copy(file, out);
      }
    }
  }

  @Test
  void aDesignThatDoesNotUseThemIsSolvedAndEachIsNamed() throws Exception {
    assertThat(shell.run(0, COILSMITH, "design", "coil.toml", "--out", "out"))
        .contains(
            "com.example.hollow is not loaded: java.lang.ClassNotFoundException",
            "com.example.torn is not loaded",
            "com.example.faulty has its Impostor left out: the name \"power\" is taken by Coilsmith",
            "com.example.faulty has its Stillborn left out: it threw java.lang.IllegalStateException: no licence server",
            "com.example.faulty has its TakenKey left out: the key \"winding.contours\" is taken by Coilsmith",
            "com.example.faulty has its RequiredKey left out",
            "com.example.faulty has its SecondDesign left out",
            "com.example.faulty failed, and its \"bad-metric\" was passed over",
            "com.example.faulty failed, and its \"bad-modifier\" was passed over",
            "com.example.faulty failed, and its \"bad-solver\" was passed over",
            "com.example.faulty failed, and its \"bad-exporter\" was passed over")
        .doesNotContain("\tat ");
    assertThat(Runs.read(folder.resolve("out")).value("sheet.max_error")).isBetween(0.0495, 0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"objective.1.kind=bad-objective", "surface.1.dent=true"})
  void aDesignThatUsesOneFailsInItsNameAndWritesNothing(String change) throws Exception {
    assertThat(shell.run(1, COILSMITH, "design", "coil.toml", "--out", "failed", "--set", change))
        .contains("error: The plug-in com.example.faulty failed");
    assertThat(folder.resolve("failed")).doesNotExist();
  }

  @Test
  void theListShowsWhatWorksAndWhatDoesNot() throws Exception {
    assertThat(shell.run(0, COILSMITH, "plugins", "list"))
        .contains("Metric \"bad-metric\"", "com.example.torn (damaged)", "Impostor left out")
        .doesNotContain("Objective \"power\"");
  }
}
