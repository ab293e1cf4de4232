package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs as a user would, in a folder that also holds the user directory and the caches. */
public record Shell(Path folder, Map<String, String> environment) {
  /** The application under test, as Maven assembled it. */
  public static final Path ASSEMBLED =
      Path.of(
          System.getProperty(
              "coilsmith.home", Invoked.ROOT.resolve("application/target/coilsmith").toString()));

  /** Short runs end before the optimising compiler and OpenBLAS's threads repay their cost. */
  public static Shell in(Path folder) {
    return new Shell(
        folder,
        Map.of(
            "COILSMITH_USERDIR",
            folder.resolve("user dir").toString(),
            "COILSMITH_CLASS_CACHE",
            "off",
            "XDG_CACHE_HOME",
            folder.resolve("cache").toString(),
            "JAVA_HOME",
            System.getProperty("java.home"),
            "JAVA_TOOL_OPTIONS",
            "-XX:TieredStopAtLevel=1 -Dcoilsmith.vector=false",
            "OPENBLAS_NUM_THREADS",
            "1"));
  }

  public Shell with(String variable, String value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(variable, value);
    return new Shell(folder, changed);
  }

  /** Expects this exit code, and returns what was printed on both streams. */
  public String run(int exit, Object... command) throws IOException, InterruptedException {
    Path output = Files.createTempFile(folder, "output", ".txt");
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(Object::toString).toList());
    builder.environment().putAll(environment);
    Process process =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
      process.destroyForcibly().waitFor();
    }
    String printed = Files.readString(output);
    assertThat(process.exitValue())
        .as("%s printed:%n%s", List.of(command), printed)
        .isEqualTo(exit);
    return printed;
  }
}
