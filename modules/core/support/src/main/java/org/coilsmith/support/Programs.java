package org.coilsmith.support;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.coilsmith.numerics.api.Progress;

/** Finds and runs other programs. */
public final class Programs {
  public static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

  private static final int POLL_MILLISECONDS = 50;

  private Programs() {}

  /** How a program ended, and what it printed on both streams. */
  public record Ending(int code, String printed) {}

  /** A program in one of the folders of PATH, or of a list like it. */
  public static Optional<Path> find(String name, String folders) {
    return Stream.of(folders.split(File.pathSeparator))
        .flatMap(folder -> path(folder).stream())
        // A relative entry would let the folder of a stranger's design supply the program.
        .filter(Path::isAbsolute)
        .flatMap(
            folder ->
                (WINDOWS ? Stream.of(name + ".exe", name + ".bat") : Stream.of(name))
                    .map(folder::resolve))
        .filter(Programs::isProgram)
        .findFirst();
  }

  /** A path as a user has set it, perhaps in quotes; empty if it cannot be one. */
  static Optional<Path> path(String text) {
    try {
      return Optional.of(Path.of(text.strip().replace("\"", "")));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }

  /** Runs a program with no input. It is ended if the progress is cancelled, or Coilsmith exits. */
  public static Ending run(ProcessBuilder program, Duration longest, Progress progress)
      throws IOException {
    Path log = Files.createTempFile("coilsmith-", ".log");
    try {
      Process process = program.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      Thread hook = new Thread(() -> end(process));
      try {
        Runtime.getRuntime().addShutdownHook(hook);
        process.getOutputStream().close();
        long start = System.nanoTime();
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
          progress.checkCancelled();
          if (System.nanoTime() - start > longest.toNanos()) {
            throw new IOException("it did not finish in " + longest.toSeconds() + " s");
          }
        }
        return new Ending(
            process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } finally {
        end(process);
        Runtime.getRuntime().removeShutdownHook(hook);
      }
    } finally {
      ScratchFolders.delete(log);
    }
  }

  private static void end(Process process) {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
  }
}
