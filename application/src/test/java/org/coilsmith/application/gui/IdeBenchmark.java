package org.coilsmith.application.gui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Prints how quickly the installed IDE starts, follows a slider and orbits. It runs only when it is
 * named, and judges nothing but that the IDE did the work; see docs/performance.md.
 */
class IdeBenchmark {
  static final String FIGURES = "figures.txt";
  static final String DESIGN = "coils/first-coil.toml";
  static final String HEAD_COIL = "coils/poole-head-x.toml";
  private static final int STARTS = Integer.getInteger("coilsmith.starts", 4);

  @Test
  void measure(@TempDir Path work) throws Exception {
    // The first start builds the platform's caches.
    for (int start = 1; start <= STARTS; start++) {
      run(work, start == 1 ? "First start" : "Later start", Starting.class);
    }
    Path examples = Path.of(System.getProperty("coilsmith.root"), "docs/examples");
    Path head = work.resolve(HEAD_COIL);
    Files.createDirectories(head.getParent());
    Files.copy(examples.resolve("poole-head-x.toml"), head);
    Runs.write(
        new Engine().solve(Designs.read(head), Progress.NONE),
        head.resolveSibling("runs/poole-head-x/001"),
        Progress.NONE);
    Path design =
        Files.writeString(
            work.resolve(DESIGN),
            Files.readString(examples.resolve("first-coil.toml"))
                .replace("\"25 mm\"", "\"23 mm\""));
    int vertices =
        new Engine()
            .preview(Designs.read(design), Progress.NONE)
            .surface()
            .orElseThrow()
            .vertexCount();
    System.out.println("The slider's design has " + vertices + " vertices.");
    run(work, "", TimedSession.class, design.toString());
  }

  private static void run(
      Path work, String title, Class<? extends Session> session, String... arguments)
      throws Exception {
    String launched = "-J-Dcoilsmith.launched=" + System.currentTimeMillis();
    String[] all = Stream.concat(Stream.of(launched), Stream.of(arguments)).toArray(String[]::new);
    try (IdeProcess ide = new IdeProcess(work, session, all)) {
      ide.awaitSuccess();
      ide.awaitExit();
    }
    System.out.print(title + Files.readString(work.resolve(FIGURES)));
  }

  static void report(String format, Object... values) throws IOException {
    Files.writeString(
        Path.of(System.getProperty("user.home"), FIGURES),
        String.format(Locale.ROOT, format, values));
  }

  /** From launching the command until the welcome page is there and the event thread answers. */
  static final class Starting implements Session {
    @Override
    public void run() throws IOException {
      Ui.see("Recent projects");
      Ui.ask(() -> true);
      report(
          " to a usable window: %.1f s, %.1f s of CPU%n",
          (System.currentTimeMillis() - Long.getLong("coilsmith.launched")) / 1e3,
          ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3);
    }
  }
}
