package org.coilsmith.ide.core.api;

import java.nio.file.Path;
import java.util.Optional;

/** What the main 3D view shows: a result, or geometry that is not solved yet. */
public sealed interface Shown permits OpenRun, Preview {
  /** A name for titles and legends. It is the user's text; see {@link Labels}. */
  String label();

  /** The design file that it comes from, if known. A view keeps its camera while this stays. */
  Optional<Path> design();
}
