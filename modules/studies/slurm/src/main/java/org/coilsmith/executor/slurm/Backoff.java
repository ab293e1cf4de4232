package org.coilsmith.executor.slurm;

import java.io.IOException;
import org.coilsmith.numerics.api.Progress;

/** When to ask Slurm again after a failure, in ticks of half a second. */
final class Backoff {
  private static final int FIRST_WAIT = 2;
  private static final int LONGEST_WAIT = 120;

  /** Ten minutes. */
  private static final int PATIENCE = 1200;

  private final Progress progress;
  private int wait;
  private long since;
  private long due;

  Backoff(Progress progress) {
    this.progress = progress;
  }

  boolean isDue(long tick) {
    return tick >= due;
  }

  /**
   * Doubles the wait.
   *
   * @param hopeful whether there is reason to wait for however long it takes
   * @throws IOException if there has been none for ten minutes
   */
  void failed(long tick, IOException failure, boolean hopeful) throws IOException {
    boolean busy = Trouble.of(failure) == Trouble.BUSY;
    if (wait == 0) {
      progress.log(
          (busy ? "Waiting for Slurm's controller: " : "Waiting for room in Slurm's queue: ")
              + failure.getMessage());
    }
    since = wait == 0 || hopeful ? tick : since;
    if (tick - since >= PATIENCE) {
      throw new IOException(
          failure.getMessage()
              + ". That has lasted ten minutes"
              + (busy ? "" : " with no job of yours queued, so check the account and the partition")
              + "; run the study again to resume",
          failure);
    }
    wait = Math.min(LONGEST_WAIT, Math.max(FIRST_WAIT, 2 * wait));
    due = tick + wait;
  }

  void reset() {
    wait = 0;
    due = 0;
  }
}
