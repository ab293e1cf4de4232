package org.coilsmith.studies.spi;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputException;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Provisional;

/**
 * Solves the points of a study somewhere. Its parameters stand under [executor] in a study file,
 * and are flags of {@code coilsmith sweep}.
 */
public interface Executor extends Extension {
  /**
   * Returns once every point is stored or abandoned. A search calls this many times.
   *
   * @throws CancellationException if the progress is cancelled, after stopping all its work
   * @throws InputException if the executor cannot be used as it is set up
   */
  void execute(Batch batch, Settings settings, Progress progress);

  /**
   * Its keys that name a program which it starts. A study file may be a stranger's, so what one
   * writes for these is shown to the user, and used only once it is trusted.
   */
  @Provisional
  default List<Parameter<String>> programs() {
    return List.of();
  }

  /** Throws {@link InputException} if it cannot work here. Called before anything is written. */
  default void check(Settings settings) {}
}
