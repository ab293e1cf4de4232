package org.coilsmith.ide.core.api;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coilsmith.numerics.api.Progress;
import org.jspecify.annotations.Nullable;

/** One slot for work of which only the newest request matters, such as redrawing a map. */
public final class LatestTask {
  private @Nullable Task current;

  /** Cancels the earlier work and starts this; a failure is shown by {@link Failures#show}. */
  public <T> void start(String name, Function<Progress, T> work, Consumer<T> done) {
    start(name, work, done, Failures::show);
  }

  /** As above. Neither consumer is called for work that is cancelled. */
  public <T> void start(
      String name, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    cancel();
    current =
        Task.start(
            name,
            work,
            done,
            failure -> {
              if (!(failure instanceof CancellationException)) {
                failed.accept(failure);
              }
            });
  }

  public void cancel() {
    if (current != null) {
      current.cancel();
    }
  }
}
