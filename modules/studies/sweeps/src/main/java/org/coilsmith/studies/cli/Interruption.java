package org.coilsmith.studies.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.numerics.api.Progress;

/**
 * Turns Ctrl+C into a cancellation, and gives the study time to withdraw its jobs and write its
 * table.
 */
final class Interruption implements Progress, AutoCloseable {
  private static final int GRACE_SECONDS = 20;

  private final Terminal terminal;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::cancelAndWait, "Stopping the study");
  private volatile boolean cancelled;

  Interruption(Terminal terminal) {
    this.terminal = terminal;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void log(String line) {
    terminal.err().println(line);
    terminal.err().flush();
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and has just been released.
    }
  }

  private void cancelAndWait() {
    cancelled = true;
    try {
      if (!closed.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        log("The study did not stop in time. Its finished points are stored.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
