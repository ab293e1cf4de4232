package org.coilsmith.ide.core.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.coilsmith.api.result.Run;

/**
 * A solve under way, or one that has ended.
 *
 * @param design the file that is solved
 * @param stage what it is doing, or how it ended
 * @param series its convergence curves so far, by name
 */
public record SolveState(
    Optional<Path> design, String stage, boolean running, Map<String, List<Step>> series) {
  /** Before the first solve. */
  public static final SolveState IDLE = new SolveState(Optional.empty(), "", false, Map.of());

  private static final Map<Run, SolveState> ENDED =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** One point of a curve; the value is positive and suits a logarithmic axis. */
  public record Step(int step, double value) {}

  /** The solve that made a run, if that was since the IDE started. */
  public static Optional<SolveState> of(Run run) {
    return Optional.ofNullable(ENDED.get(run));
  }

  /** Notes that this solve has made a run. */
  public void made(Run run) {
    ENDED.put(run, this);
  }
}
