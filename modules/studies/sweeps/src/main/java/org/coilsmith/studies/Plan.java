package org.coilsmith.studies;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.io.Place;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.api.Chart;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.api.StudyTable;
import org.coilsmith.studies.spi.Executor;

/**
 * A study whose own keys have been checked.
 *
 * @param file the study file, or the design if flags describe the study
 * @param fixed overrides of every point
 * @param places where each varied or fixed key was named
 */
record Plan(
    String name,
    Path file,
    Path design,
    Map<String, String> fixed,
    Map<String, Place> places,
    Strategy strategy,
    List<Chart> charts,
    Configured<Executor> executor)
    implements Study {

  @Override
  public int size() {
    return strategy.size();
  }

  @Override
  public void check() {
    Drafts drafts = new Drafts(this);
    Drafts.requireOneValid(strategy.firstPoints().stream().map(drafts::of));
  }

  @Override
  public StudyTable run(
      Path folder, boolean retryFailed, Progress progress, Consumer<StudyTable> listener) {
    return new StudyRun(this, folder, retryFailed, progress, listener).run();
  }
}
