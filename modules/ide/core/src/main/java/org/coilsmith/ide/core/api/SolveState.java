package org.coilsmith.ide.core.api;

import java.util.List;
import java.util.Map;

/**
 * A solve under way, or the last one.
 *
 * @param stage what it is doing, or how it ended
 * @param series its convergence curves so far, by name
 */
public record SolveState(
    String label, String stage, boolean running, Map<String, List<Step>> series) {
  /** Before the first solve. */
  public static final SolveState IDLE = new SolveState("", "", false, Map.of());

  /** One point of a curve; the value is positive and suits a logarithmic axis. */
  public record Step(int step, double value) {}
}
