package org.coilsmith.testkit.api;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.problem.Job;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;

/** A progress that is cancelled from the given time of asking on. */
final class Cancelling implements Progress {
  private static final long LONGEST_SILENCE_NANOS = 2_000_000_000L;

  private final long cancelledFrom;
  private final long thread;
  private long asked;
  private long lastAsked;
  private long longestSilence;

  /** What the work gave when it was left alone, and how often it asked. */
  record Whole<T>(T result, long asked) {}

  @SuppressWarnings("deprecation") // Java 17 has no threadId().
  private Cancelling(long cancelledFrom) {
    this.cancelledFrom = cancelledFrom;
    thread = Thread.currentThread().getId();
    lastAsked = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread);
  }

  static <T> Whole<T> check(Design design, Function<Job, T> work) {
    Cancelling never = new Cancelling(Long.MAX_VALUE);
    // A new engine each time, so that no cached result spares the work.
    T result = work.apply(new Engine().job(design, never));
    long asked = never.finish();
    if (asked > 0) {
      LongStream.of(1, (asked + 1) / 2, asked)
          .distinct()
          .forEach(from -> new Cancelling(from).interrupt(design, work));
    }
    return new Whole<>(result, asked);
  }

  private void interrupt(Design design, Function<Job, ?> work) {
    Object result;
    try {
      result = work.apply(new Engine().job(design, this));
    } catch (CancellationException expected) {
      return;
    } catch (RuntimeException e) {
      throw new AssertionError("it answers being cancelled with " + e, e);
    }
    TestKit.require(
        finish() < cancelledFrom,
        "after being cancelled it returns " + result + "; let the CancellationException through");
  }

  @Override
  public synchronized boolean isCancelled() {
    endSilence();
    return ++asked >= cancelledFrom;
  }

  private synchronized long finish() {
    endSilence();
    TestKit.require(
        longestSilence <= LONGEST_SILENCE_NANOS,
        "it uses " + longestSilence / 1_000_000 + " ms of CPU without calling checkCancelled()");
    return asked;
  }

  private void endSilence() {
    long now = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread);
    longestSilence = Math.max(longestSilence, now - lastAsked);
    lastAsked = now;
  }
}
