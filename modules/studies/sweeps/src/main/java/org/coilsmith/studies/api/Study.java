package org.coilsmith.studies.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Provisional;

/**
 * A design with keys to vary.
 *
 * <pre>{@code
 * StudyTable table = Study.read(Path.of("tolerance.study")).run(Path.of("out"), false, Progress.NONE, so -> {});
 * }</pre>
 */
public interface Study {
  /** The suffix of study files, without the dot. */
  String SUFFIX = "study";

  /** The keys of a study file. */
  static List<Parameter<?>> parameters() {
    return org.coilsmith.studies.StudyKeys.all();
  }

  /** Reads a study file, or throws {@link InputException}. */
  static Study read(Path file) {
    return parse(TextFiles.read(file), file);
  }

  /** Reads text as though it stood in this file, or throws {@link InputException}. */
  static Study parse(String text, Path file) {
    return org.coilsmith.studies.StudyReader.read(
        Designs.written(text, file), new Source(file, Designs.places(text, file)));
  }

  /**
   * The table that a study left in a folder, finished or not; empty if none did.
   *
   * @throws InputException if what it left is damaged
   */
  static Optional<StudyTable> stored(Path folder) {
    return new org.coilsmith.studies.store.StudyFolder(folder).readTable();
  }

  String name();

  /** The number of points of a sweep, or the most that a search may solve. */
  int size();

  /** The charts that it asks for. */
  List<Chart> charts();

  /**
   * Reads the points' designs, without solving or writing anything.
   *
   * @throws InputException if none of them is valid
   */
  void check();

  /**
   * The programs that its file asks the executor to start, each as {@code key = "value"}. It does
   * not run while there are any: show them to the user, and if they agree, run {@link #trusted}.
   */
  @Provisional
  default List<String> untrustedPrograms() {
    return List.of();
  }

  /** The same study, allowed to start the programs that its file names. */
  @Provisional
  default Study trusted() {
    return this;
  }

  /**
   * Solves every point that the folder does not hold yet.
   *
   * @param retryFailed whether points that are stored as failed are solved again
   * @param listener gets the table at the start and after each point, one call at a time, on any
   *     thread
   * @throws InputException if no point is valid, or the folder or the executor cannot be used
   * @throws CancellationException if the progress is cancelled; finished points stay stored
   */
  StudyTable run(
      Path folder, boolean retryFailed, Progress progress, Consumer<StudyTable> listener);
}
