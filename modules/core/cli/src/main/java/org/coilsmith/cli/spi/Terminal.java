package org.coilsmith.cli.spi;

import java.io.PrintWriter;
import java.util.Locale;
import org.coilsmith.numerics.api.Progress;

/**
 * Where a command prints.
 *
 * @param interactive whether a person is watching, so that progress may overwrite its own line
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  /** The work is done, and the specification is met. */
  public static final int MET = 0;

  /** Our own fault. */
  public static final int FAULT = 1;

  /** Bad input; nothing was written. */
  public static final int BAD_INPUT = 2;

  /** Solved, but the specification is missed; the best result was written. */
  public static final int MISSED = 3;

  /** Shows the stage to a person who is watching, and the log too if verbose. */
  public Progress progress(boolean verbose) {
    return new Progress() {
      private final long start = System.nanoTime();

      @Override
      public void stage(String name) {
        if (verbose) {
          log(name);
        } else if (interactive) {
          err.printf(Locale.ROOT, "\r%-40s\r", name);
          err.flush();
        }
      }

      @Override
      public void log(String line) {
        if (verbose) {
          err.printf(Locale.ROOT, "%6.2f s  %s%n", (System.nanoTime() - start) / 1e9, line);
          err.flush();
        }
      }
    };
  }

  /** Wipes the line that {@link #progress} was using. */
  public void clearProgress() {
    if (interactive) {
      progress(false).stage("");
    }
  }
}
