package org.coilsmith.ide.core.api;

import java.nio.file.Path;
import java.util.Optional;
import org.coilsmith.api.result.Run;

/**
 * A run in memory.
 *
 * @param design the one whose own run it is; empty for a study's point
 * @param folder where it is stored, which {@link StoredRuns#open} takes; empty while a slider is
 *     tuning
 * @param origin what it is out of date against, if that is known
 */
public record OpenRun(
    String label, Optional<Path> design, Optional<Path> folder, Run run, Optional<Origin> origin)
    implements Shown {
  /** A run that is no study's point. */
  public OpenRun(String label, Optional<Path> design, Optional<Path> folder, Run run) {
    this(label, design, folder, run, design.map(Origin::of));
  }

  public OpenRun withLabel(String other) {
    return new OpenRun(other, design, folder, run, origin);
  }
}
