package org.coilsmith.spi;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.numerics.api.Progress;

/** Writes files from a run. Its parameters, none of them required, stand under [export.ID]. */
public interface Exporter extends Extension {
  /** Its name in the IDE's list, in a few words. */
  @Provisional
  default String title() {
    return id();
  }

  /** Whether it runs for every design, without being named in the formats. */
  default boolean always() {
    return false;
  }

  /**
   * The files that it may write for a design; a number after a dash, as in piece-1.stl, stands for
   * any. If one of the user's has such a name, the design is refused before it is solved; for any
   * other name, only afterwards.
   */
  @Provisional
  default List<String> files(Design design) {
    return List.of();
  }

  /** Why it cannot write this run, such as "the surface cannot be unrolled"; or empty. */
  default Optional<String> objection(Run run) {
    return Optional.empty();
  }

  /** Writes the files, and returns what it found on the way, such as a board's own resistance. */
  List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException;

  /**
   * What the files would show, for the IDE's export dialog. A figure with the key "option.KEY"
   * tells the dialog what is chosen for a parameter that has no fixed default. Flat parts are shown
   * by layer if they are given as {@link Scene#artwork}.
   */
  default Optional<Scene> preview(Run run, Settings settings, Progress progress) {
    return Optional.empty();
  }

  /**
   * How it builds the run's loops into a conductor of its own, if it does and has no {@link
   * #objection}. While the design is being solved, the run has no findings yet. When the engine
   * then calls {@link #export}, the conductor to write is the run's {@link Run#fabricated(String)}.
   */
  @Provisional
  default Optional<Fabrication> fabrication(Run run, Settings settings, Progress progress) {
    return Optional.empty();
  }
}
