package org.coilsmith.ide.core.api;

import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A stored run, in the lookup of its node. An action whose constructor takes one, or a list of
 * them, is enabled by the selection in the Projects window.
 */
public record RunFolder(Path path) {
  /** Reads it in the background, and hands it over on the event thread. */
  public void open(Consumer<OpenRun> then) {
    Task.start("Opening " + StoredRuns.label(path), progress -> StoredRuns.open(path), then);
  }
}
