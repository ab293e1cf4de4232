package org.coilsmith.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coilsmith.studies.api.StudyRow;

/** How a study chooses its points. A point is the varied keys with their values. */
interface Strategy {
  /** The varied keys; those in one list step together. */
  List<List<String>> dimensions();

  /** The most points. */
  int size();

  /** The points that are known before any is solved. */
  List<Map<String, String>> firstPoints();

  /** What is sought, if anything. */
  default Optional<Goal> goal() {
    return Optional.empty();
  }

  /**
   * Chooses further points.
   *
   * @param first the rows of the first points
   * @param solve solves one more point
   */
  default void proceed(List<StudyRow> first, Function<Map<String, String>, StudyRow> solve) {}
}
