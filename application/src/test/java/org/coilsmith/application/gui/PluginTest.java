package org.coilsmith.application.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.coilsmith.application.Shell;
import org.coilsmith.engine.api.Runs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * An outside author's day, with nothing but the zip, unpacked in a folder with a space in its name.
 */
@EnabledIfSystemProperty(named = "coilsmith.package", matches = ".+")
public abstract class PluginTest {
  @TempDir static Path work;
  private static Shell shell;
  private static Path home;
  private static Path coilsmith;

  @BeforeAll
  static void unpackAndBuild() throws Exception {
    shell = Shell.in(work);
    shell.run(0, "unzip", "-q", System.getProperty("coilsmith.package"), "-d", "my tools");
    home = work.resolve("my tools/coilsmith");
    coilsmith = home.resolve("bin/coilsmith");
    shell.run(0, coilsmith, "new-plugin", "cool-ends");
    assertThat(maven(work.resolve("cool-ends"))).contains("Tests run: 2, Failures: 0");
    shell.run(0, coilsmith, "plugins", "install", "cool-ends/target/cool-ends-1.0.nbm");
  }

  private static String maven(Path project) throws Exception {
    return shell.run(
        0,
        Path.of(System.getProperty("maven.home"), "bin", "mvn"),
        "--batch-mode",
        "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
        "--file",
        project.resolve("pom.xml"),
        "package");
  }

  @Test
  void itsObjectiveSolvesFromTheCommandLineWithSharedClasses() throws Exception {
    shell
        .with("COILSMITH_CLASS_CACHE", "wait")
        .with("COILSMITH_JAVA_OPTIONS", "-Xlog:class+load:file=classes.txt")
        .run(0, coilsmith, "design", "cool-ends/example.toml", "--out", "out");
    assertThat(Runs.read(work.resolve("out")).value("wires.max_error")).isLessThanOrEqualTo(0.05);
    assertThat(work.resolve("classes.txt"))
        .content()
        .contains("CoolEndsObjective source: file:", "source: shared objects file (top)");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
  void itsParametersAreInTheForm() throws Exception {
    try (IdeProcess ide =
        new IdeProcess(
            home, work, PluginSession.class, work.resolve("cool-ends/example.toml").toString())) {
      ide.awaitSuccess();
    }
  }

  @Test
  void theSamplesBuildSolveAndCanBeRemoved() throws Exception {
    Path samples = home.resolve("docs/samples");
    maven(samples);
    Shell other = shell.with("COILSMITH_USERDIR", work.resolve("other user").toString());
    Stream<Object> nbms =
        Stream.of("lorentz-load", "rotary-gcode", "rounded-duct", "stray-field", "truncated-svd")
            .map(name -> samples.resolve(name + "/target/" + name + "-1.0.nbm"));
    other.run(0, Stream.concat(Stream.of(coilsmith, "plugins", "install"), nbms).toArray());
    other.run(
        0,
        coilsmith,
        "design",
        samples.resolve("duct.toml"),
        "--out",
        "duct",
        "--set",
        "surface.1.element-size=60 mm");
    other.run(
        0,
        coilsmith,
        "design",
        samples.resolve("quiet.toml"),
        "--out",
        "quiet",
        "--set",
        "surface.1.element-size=80 mm",
        "--set",
        "solver.judge=sheet");
    assertThat(work.resolve("quiet/grooves.nc")).content().endsWith("M2\n");
    other.run(0, coilsmith, "plugins", "remove", "rounded-duct");
    assertThat(other.run(2, coilsmith, "design", samples.resolve("duct.toml"), "--out", "duct"))
        .contains("no installed plug-in provides the shape \"rounded-duct\"");
  }
}
