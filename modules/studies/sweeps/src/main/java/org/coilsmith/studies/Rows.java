package org.coilsmith.studies;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.result.Figure;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.store.Stored;

/** Builds the rows of a table. */
public final class Rows {
  private Rows() {}

  /**
   * A point's row.
   *
   * @param result empty while the point waits
   * @param formulas the further columns to compute
   */
  public static StudyRow of(
      Map<String, String> values,
      Optional<Stored> result,
      Optional<Path> folder,
      List<String> formulas) {
    Map<String, Figure> figures = new LinkedHashMap<>();
    values.forEach(
        (key, text) ->
            Amount.parse(text).ifPresent(amount -> figures.put(key, amount.figure(key))));
    result.ifPresent(
        stored -> stored.figures().forEach(figure -> figures.putIfAbsent(figure.key(), figure)));
    formulas.forEach(
        text ->
            Formula.parse(text)
                .flatMap(formula -> formula.evaluate(figures))
                .ifPresent(figure -> figures.put(text, figure)));
    StudyRow.Status status = result.map(Stored::status).orElse(StudyRow.Status.WAITING);
    boolean solved = status == StudyRow.Status.MET || status == StudyRow.Status.MISSED;
    return new StudyRow(
        values,
        status,
        result.map(Stored::reason).orElse(""),
        solved ? folder : Optional.empty(),
        Collections.unmodifiableMap(figures));
  }
}
