package org.coilsmith.spi;

import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;

/** Measures every finished design. Metrics run in the order of their positions. */
public interface Metric extends Extension {
  /** Reports its findings to the job; nothing if the design is not of its kind. */
  void measure(Outcome outcome, Job job);
}
