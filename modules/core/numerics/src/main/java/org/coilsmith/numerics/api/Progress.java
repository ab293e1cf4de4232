package org.coilsmith.numerics.api;

import java.util.concurrent.CancellationException;

/** Where long work reports to and learns that it is cancelled. Called from any thread. */
public interface Progress {
  /** Reports nowhere and is never cancelled. */
  Progress NONE = new Progress() {};

  /** A new stage begins, named for the user: "Inductance matrix". */
  default void stage(String name) {}

  /** The share of the current stage that is done, from 0 to 1. */
  default void fraction(double done) {}

  /** A line for the log. */
  default void log(String line) {}

  /** One point of a convergence curve; the value is positive and suits a logarithmic axis. */
  default void iteration(String series, int step, double value) {}

  /** Whether the user has asked to stop. */
  default boolean isCancelled() {
    return false;
  }

  /** Throws {@link CancellationException} if the user has asked to stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }

  /** For inner work: cancelled with this one, and otherwise silent. */
  default Progress quiet() {
    Progress outer = this;
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return outer.isCancelled();
      }
    };
  }
}
