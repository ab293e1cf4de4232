package org.coilsmith.server;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.coilsmith.api.io.InputException;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.TooLargeException;
import org.coilsmith.spi.Plugins;
import org.coilsmith.support.ScratchFolders;
import org.coilsmith.support.Stamp;

/**
 * Answers requests in turn, and goes on listening meanwhile so that they can be cancelled. It ends
 * when its input does, which the system sees to even if the client is killed.
 */
final class Server {
  /** Raised when a client of the earlier number would misread a message. */
  private static final int PROTOCOL = 1;

  /** Enough for a study to withdraw its jobs from a cluster. */
  private static final int GRACE_SECONDS = 20;

  private static final long NANOSECONDS_BETWEEN_FRACTIONS = 100_000_000;

  private final Channel channel;
  private final Operations operations = new Operations();

  /** Requests are numbered upwards, and those up to this one are cancelled. */
  private final AtomicInteger cancelled = new AtomicInteger();

  Server(Channel channel) {
    this.channel = channel;
  }

  void serve() throws IOException, InterruptedException {
    // The client keeps its arrays here as files. The folder is ours, so that it goes if the client
    // is killed.
    Path scratch = Files.createTempDirectory("coilsmith-");
    ExecutorService worker = Executors.newSingleThreadExecutor();
    try {
      channel.send(Map.of("protocol", PROTOCOL, "version", Stamp.version(), "scratch", scratch));
      for (Optional<Request> next = channel.receive(); next.isPresent(); next = channel.receive()) {
        Request request = next.get();
        if (request.text("op").equals("cancel")) {
          cancelled.accumulateAndGet(request.whole("id"), Math::max);
        } else {
          worker.execute(() -> answer(request));
        }
      }
    } finally {
      cancelled.set(Integer.MAX_VALUE);
      worker.shutdown();
      worker.awaitTermination(GRACE_SECONDS, TimeUnit.SECONDS);
      ScratchFolders.delete(scratch);
    }
  }

  private void answer(Request request) {
    int id = request.whole("id");
    try {
      channel.send(Map.of("id", id, "result", operations.perform(request, new Reporting(id))));
    } catch (RuntimeException | Error failure) {
      // Whatever it is, the client is waiting for an answer.
      channel.send(Map.of("id", id, "error", describe(failure)));
    }
  }

  private static Map<String, Object> describe(Throwable failure) {
    if (failure instanceof InputException bad) {
      return Map.of(
          "kind",
          "input",
          "errors",
          bad.errors().stream()
              .map(
                  error ->
                      Map.of(
                          "file",
                          error.place().file(),
                          "line",
                          error.place().line(),
                          "key",
                          error.place().key(),
                          "cause",
                          error.cause()))
              .toList());
    }
    if (failure instanceof CancellationException) {
      return Map.of("kind", "cancelled", "message", "cancelled");
    }
    if (failure instanceof TooLargeException || failure instanceof OutOfMemoryError) {
      return Map.of(
          "kind",
          "memory",
          "message",
          "this does not fit in memory ("
              + failure.getMessage()
              + "); ask for fewer points, or give a larger element-size");
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return Map.of(
        "kind",
        "fault",
        "message",
        Plugins.blame(failure)
                .map(blame -> blame + "\nPlease report this to its authors:\n")
                .orElse("Coilsmith failed, through no fault of the input. Please report this:\n")
            + trace);
  }

  /** Tells the client how one request is going. */
  private final class Reporting implements Progress {
    private final int id;
    private volatile long lastFraction = System.nanoTime();

    Reporting(int id) {
      this.id = id;
    }

    @Override
    public void stage(String name) {
      tell("stage", name);
    }

    @Override
    public void fraction(double done) {
      if (System.nanoTime() - lastFraction > NANOSECONDS_BETWEEN_FRACTIONS) {
        lastFraction = System.nanoTime();
        tell("fraction", done);
      }
    }

    @Override
    public void log(String line) {
      tell("log", line);
    }

    @Override
    public boolean isCancelled() {
      return id <= cancelled.get();
    }

    private void tell(String key, Object value) {
      if (!channel.send(Map.of("id", id, key, value))) {
        cancelled.set(Integer.MAX_VALUE);
      }
    }
  }
}
