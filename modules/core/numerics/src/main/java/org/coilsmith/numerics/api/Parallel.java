package org.coilsmith.numerics.api;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Loops over all cores. Results are reproducible as long as each index writes its own output. */
public final class Parallel {
  /** Reports of progress in one loop: enough for a smooth bar, too few to slow the work. */
  private static final int REPORTS = 50;

  private Parallel() {}

  /** Runs the body for each index below the count, checking for cancellation between them. */
  public static void forEach(int count, Progress progress, IntConsumer body) {
    forEach(count, progress, () -> body);
  }

  /** As above, with a body made for each thread, which may therefore hold scratch arrays. */
  public static void forEach(int count, Progress progress, Supplier<IntConsumer> bodies) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    int reportEvery = Math.max(1, count / REPORTS);
    Runnable worker =
        () -> {
          try {
            IntConsumer body = bodies.get();
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              progress.checkCancelled();
              body.accept(i);
              if (i % reportEvery == 0) {
                progress.fraction((double) i / count);
              }
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
          }
        };
    List<ForkJoinTask<?>> others = new ArrayList<>();
    for (int t = 1; t < Math.min(count, Runtime.getRuntime().availableProcessors()); t++) {
      others.add(ForkJoinTask.adapt(worker).fork());
    }
    worker.run();
    others.forEach(ForkJoinTask::quietlyJoin);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }
}
