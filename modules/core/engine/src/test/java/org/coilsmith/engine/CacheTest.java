package org.coilsmith.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Note;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;

class CacheTest {
  private final Design design = Designs.parse("", Path.of("empty.toml"), Map.of());
  private final Engine engine = new Engine();
  private final AtomicInteger computed = new AtomicInteger();

  private Job use(String key) {
    Job job = engine.job(design, Progress.NONE);
    job.cached(
        key,
        () -> {
          job.report(Note.info("made " + key));
          return computed.incrementAndGet();
        });
    return job;
  }

  @Test
  void aReusedResultReportsItsFindingsAgain() {
    use("a");
    assertThat(use("a").findings()).containsExactly(Note.info("made a"));
    assertThat(computed).hasValue(1);
  }

  @Test
  void whatRecentJobsDidNotUseIsForgotten() {
    use("a");
    IntStream.range(0, 10).forEach(i -> use("b"));
    use("a");
    assertThat(computed).hasValue(3);
  }
}
