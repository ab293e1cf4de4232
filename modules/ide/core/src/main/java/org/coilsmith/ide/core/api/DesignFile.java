package org.coilsmith.ide.core.api;

import java.io.IOException;
import java.nio.file.Path;

/** A design file in the IDE. It is in the lookup of the design's node and of its editor. */
public interface DesignFile {
  Path path();

  /** Writes any unsaved edits. Call it off the event thread. */
  void save() throws IOException;

  /** Saves, solves in the background, stores the run and shows it. */
  void solve();
}
