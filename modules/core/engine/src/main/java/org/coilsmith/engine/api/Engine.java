package org.coilsmith.engine.api;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.engine.Cache;
import org.coilsmith.engine.Pipeline;
import org.coilsmith.engine.Setup;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Provisional;

/**
 * Solves designs. An engine keeps the operators of its last few runs, so solving a changed design
 * repeats only the work that the change touches. Thread-safe.
 *
 * <pre>{@code
 * Run run = new Engine().solve(Designs.read(Path.of("coil.toml")), Progress.NONE);
 * Runs.write(run, Path.of("out"), Progress.NONE);
 * }</pre>
 */
public final class Engine {
  private final Cache cache;

  public Engine() {
    this(1);
  }

  /** An engine that keeps its operators while this many designs are solved side by side. */
  public Engine(int threads) {
    cache = new Cache(threads);
  }

  /**
   * Solves, winds and measures a design. A missed specification is a run that is not {@link
   * Run#met}.
   *
   * @throws InputException if the design is at fault
   * @throws CancellationException if the progress is cancelled
   */
  public Run solve(Design design, Progress progress) {
    return new Pipeline(cache.job(design, progress)).run();
  }

  /**
   * As {@link #solve}. If the run is missed, changes to the design are then tried for its {@link
   * Run#advice}, which takes a few more solves.
   */
  @Provisional
  public Run solveAndAdvise(Design design, Progress progress) {
    return solveAndAdvise(design, progress, missed -> {});
  }

  /**
   * As above. A missed run is first handed over as it is, to be kept if the search is cancelled.
   */
  @Provisional
  public Run solveAndAdvise(Design design, Progress progress, Consumer<Run> missed) {
    return new Pipeline(cache.job(design, progress)).advised(missed);
  }

  /**
   * A design's surface, regions and bodies, without solving. Previews push operators out of the
   * cache as runs do, so an editor has an engine of its own for them.
   *
   * @throws InputException if the design is at fault
   */
  public Scene preview(Design design, Progress progress) {
    return new Setup(cache.job(design, progress)).scene();
  }

  /**
   * A design's unknown currents and any targets, with no terms, for an optimiser of one's own.
   *
   * @throws InputException if the design is at fault
   */
  @Provisional
  public Problem problem(Design design, Progress progress) {
    return new Setup(cache.job(design, progress)).withoutTerms();
  }

  /** A job on this engine's cache, for calling an extension directly. */
  public Job job(Design design, Progress progress) {
    return cache.job(design, progress);
  }
}
