package org.coilsmith.spi;

import java.nio.file.Path;
import org.coilsmith.api.result.Run;

/**
 * A kind of folder that holds several coils, such as an assembly's. It is shown, compared and
 * mapped as one run, with a channel for each coil.
 */
@Provisional
public interface ResultFolder extends Extension {
  /** Such a run. It has no one design or conductor, so nothing is exported from it. */
  @Provisional
  interface Overview extends Run {}

  boolean holds(Path folder);

  /**
   * Reads a folder that it holds.
   *
   * @throws InputException if that is damaged
   */
  Overview read(Path folder);
}
