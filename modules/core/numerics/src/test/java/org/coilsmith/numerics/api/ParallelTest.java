package org.coilsmith.numerics.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void visitsEachIndexOnce() {
    int[] visits = new int[1000];
    Parallel.forEach(visits.length, Progress.NONE, i -> visits[i]++);
    assertThat(visits).containsOnly(1);
  }

  @Test
  void stopsWhenCancelled() {
    AtomicInteger done = new AtomicInteger();
    Progress cancelling =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return done.get() >= 10;
          }
        };
    assertThatThrownBy(() -> Parallel.forEach(100_000, cancelling, i -> done.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(done.get()).isLessThan(1000);
  }
}
