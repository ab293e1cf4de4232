package org.coilsmith.support;

import java.util.List;
import java.util.function.Supplier;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Finding;
import org.coilsmith.numerics.api.Progress;

/**
 * A job for solving a side problem, whose findings are not about the user's and so are dropped. It
 * shares the design and the cache of another.
 */
public record SilentJob(Job job, Progress progress) implements Job {
  @Override
  public Design design() {
    return job.design();
  }

  @Override
  public void report(Finding finding) {}

  @Override
  public List<Finding> findings() {
    return job.findings();
  }

  @Override
  public <T> T cached(Object key, Supplier<T> compute) {
    return job.cached(key, compute);
  }
}
