package org.coilsmith.ide.core.api;

import java.awt.EventQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coilsmith.numerics.api.Progress;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.RequestProcessor;

/** Work off the event thread, shown in the status bar with its stage and a button to cancel it. */
public final class Task {
  private static final RequestProcessor THREADS = new RequestProcessor("Coilsmith", 8);
  private static final int STEPS = 1000;

  private final ProgressHandle handle;
  private volatile boolean cancelled;

  private Task(String name) {
    handle =
        ProgressHandle.createHandle(
            Labels.plain(name),
            () -> {
              cancel();
              return true;
            });
  }

  /** Starts work whose failure is shown by {@link Failures#show}. */
  public static <T> Task start(String name, Function<Progress, T> work, Consumer<T> done) {
    return start(name, work, done, Failures::show);
  }

  /**
   * Starts work. Exactly one of the consumers is then called, on the event thread. A cancelled task
   * always ends in {@code failed}, with a {@link CancellationException}.
   */
  public static <T> Task start(
      String name, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    Task task = new Task(name);
    THREADS.execute(() -> task.run(work, done, failed));
    return task;
  }

  /** Asks the work to stop. */
  public void cancel() {
    cancelled = true;
  }

  private <T> void run(Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    Runnable ending;
    handle.start();
    try {
      T result = work.apply(new Reporter());
      ending = () -> done.accept(result);
    } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError failure) {
      ending = () -> failed.accept(failure);
    } finally {
      handle.finish();
    }
    Runnable outcome = ending;
    EventQueue.invokeLater(
        () -> {
          if (cancelled) {
            failed.accept(new CancellationException());
          } else {
            outcome.run();
          }
        });
  }

  private final class Reporter implements Progress {
    private int reached = -1;

    @Override
    public synchronized void stage(String name) {
      if (reached >= 0) {
        handle.switchToIndeterminate();
        reached = -1;
      }
      handle.progress(Labels.plain(name));
    }

    @Override
    public synchronized void fraction(double done) {
      if (reached < 0) {
        handle.switchToDeterminate(STEPS);
      }
      // Parallel workers report out of order, and the bar must not go back.
      reached = Math.max(Math.max(0, reached), (int) Math.min(STEPS, done * STEPS));
      handle.progress(reached);
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }
  }
}
