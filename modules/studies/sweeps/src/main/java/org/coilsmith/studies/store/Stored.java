package org.coilsmith.studies.store;

import java.util.List;
import org.coilsmith.api.result.Figure;
import org.coilsmith.studies.api.StudyRow;

/**
 * What became of a point.
 *
 * @param passing whether a failure may be the machine's and not the design's, and so is tried again
 */
public record Stored(StudyRow.Status status, String reason, boolean passing, List<Figure> figures) {
  public static Stored failure(String reason, boolean passing) {
    return new Stored(StudyRow.Status.FAILED, reason, passing, List.of());
  }
}
