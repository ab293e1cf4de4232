package org.coilsmith.studies;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.spi.Batch;
import org.coilsmith.studies.spi.Executor;
import org.openide.util.lookup.ServiceProvider;

/** Solves points side by side in this process. */
@ServiceProvider(service = Executor.class, position = 100)
public final class LocalExecutor implements Executor {
  private static final Parameter<Optional<Integer>> WORKERS =
      Parameter.of(
              "workers",
              new ValueType.OrAuto<>(new ValueType.Whole(Range.between(1, 1024))),
              "Points solved at once; \"auto\" is one for each core.")
          .withDefault("auto");

  @Override
  public String id() {
    return "local";
  }

  @Override
  public String description() {
    return "This machine's cores.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(WORKERS);
  }

  @Override
  public void execute(Batch batch, Settings settings, Progress progress) {
    var queue = new java.util.concurrent.ConcurrentLinkedQueue<>(batch.points());
    int cores = Runtime.getRuntime().availableProcessors();
    int workers = Math.min(queue.size(), Math.min(cores, settings.get(WORKERS).orElse(cores)));
    Runnable work =
        () -> {
          try {
            for (String point = queue.poll(); point != null; point = queue.poll()) {
              progress.checkCancelled();
              batch.solve(point, progress.quiet());
            }
          } finally {
            queue.clear();
          }
        };
    // Threads of their own, since the points' inner loops use the common pool.
    CompletableFuture<?>[] running =
        IntStream.range(0, workers)
            .mapToObj(
                index ->
                    CompletableFuture.runAsync(
                        work, task -> new Thread(task, "Study worker " + (index + 1)).start()))
            .toArray(CompletableFuture<?>[]::new);
    try {
      CompletableFuture.allOf(running).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
