package org.coilsmith.server;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;

/** Sweeps and searches, as trees. */
final class Studies {
  private Studies() {}

  static Map<String, Object> run(Request request, Progress progress) {
    Study study = Study.parse(request.source(), request.path("file"));
    return tree(
        (request.flag("trust") ? study.trusted() : study)
            .run(
                request.path("folder"),
                request.flag("retry"),
                progress,
                table ->
                    progress.stage(
                        (table.rows().size() - table.count(StudyRow.Status.WAITING))
                            + " of "
                            + (table.search() ? "at most " : "")
                            + study.size()
                            + " points")));
  }

  static Map<String, Object> load(Path folder) {
    return tree(
        Study.stored(folder)
            .orElseThrow(
                () -> new InputException(Place.of(folder), "there is no stored study here")));
  }

  private static Map<String, Object> tree(StudyTable table) {
    return Map.of(
        "name",
        table.name(),
        "points",
        table.rows().stream().map(Studies::point).toList(),
        "best",
        table.best().map(table.rows()::indexOf).orElse(-1));
  }

  private static Map<String, Object> point(StudyRow row) {
    Map<String, Double> figures = new LinkedHashMap<>();
    row.figures().forEach((key, figure) -> figures.put(key, figure.value()));
    return Map.of(
        "values",
        row.values(),
        "status",
        row.status().id(),
        "reason",
        row.reason(),
        "caveats",
        row.caveats(),
        "folder",
        row.folder().map(Path::toString).orElse(""),
        "figures",
        figures);
  }
}
