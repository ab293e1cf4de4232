package org.coilsmith.studies.store;

import static org.coilsmith.studies.store.StudyJson.object;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.CsvWriter;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Figure;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.studies.Rows;
import org.coilsmith.studies.api.Chart;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;

/**
 * The files of a study. A point's own point.json, written after its run, is what marks it as done;
 * the table and the charts are made from those. Methods throw {@link InputException} if they cannot
 * write.
 */
public final class StudyFolder {
  private static final int FORMAT = 1;
  private static final String OUTLINE = "study.json";
  private static final String RESULT = "point.json";

  /**
   * Closing any channel to a file drops this process's lock on it, so a second one is never opened.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;

  public StudyFolder(Path path) {
    this.path = path.toAbsolutePath().normalize();
  }

  public Path path() {
    return path;
  }

  /** Where copies of the designs' input files are. */
  public Path inputs() {
    return path.resolve("inputs");
  }

  /** Where a point's run is. */
  public Path point(String id) {
    return path.resolve("points").resolve(checked(id));
  }

  /** Makes the folder, and does some work while no other study may use it. */
  public <T> T exclusively(Supplier<T> work) {
    InputException busy =
        new InputException(
            Place.of(path),
            "another study is running in this folder; wait for it, or choose another folder");
    if (!HELD.add(path)) {
      throw busy;
    }
    try (FileChannel channel =
        FileChannel.open(
            Files.createDirectories(path).resolve(".lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      if (!lock(channel)) {
        throw busy;
      }
      return work.get();
    } catch (IOException e) {
      throw InputException.of(path, e);
    } finally {
      HELD.remove(path);
    }
  }

  /** Keeps the files that a point needs, for other machines and against later edits. */
  public void copyInputs(Request request) {
    for (InputFile input : request.files().values()) {
      Path copy = inputs().resolve(Request.copyName(input));
      try {
        if (!Files.exists(copy) && Request.isUnchanged(input)) {
          AtomicFiles.write(copy, out -> Files.copy(input.path(), out));
        }
      } catch (IOException e) {
        throw InputException.of(copy, e);
      }
    }
  }

  public void writeRequest(Request request) {
    Map<String, Object> files = new LinkedHashMap<>();
    request
        .files()
        .forEach(
            (key, input) ->
                files.put(
                    key, object("path", input.path().toAbsolutePath(), "sha256", input.sha256())));
    StudyJson.write(
        requestFile(request.id()),
        object(
            "format",
            FORMAT,
            "file",
            request.file().toAbsolutePath(),
            "text",
            request.text(),
            "overrides",
            request.overrides(),
            "files",
            files));
  }

  public Request readRequest(String id) {
    if (!id.matches("\\p{XDigit}+")) {
      throw new InputException(Place.of(path), "\"" + id + "\" is not the id of a point");
    }
    return StudyJson.read(
            requestFile(id),
            json ->
                new Request(
                    id,
                    Path.of(json.text("file")),
                    json.text("text"),
                    json.get("overrides").fields(StudyJson::text),
                    json.get("files")
                        .fields(
                            file ->
                                new InputFile(Path.of(file.text("path")), file.text("sha256")))))
        .orElseThrow(
            () ->
                new InputException(
                    Place.of(requestFile(id)),
                    "this file is missing or damaged; every machine must see the study's folder at the same path"));
  }

  /** Marks a point as done, unless another process has solved it meanwhile. */
  public void writeResult(String id, Stored result) {
    if (readResult(id).isPresent()) {
      return;
    }
    List<Map<String, Object>> figures =
        result.figures().stream()
            .map(
                figure ->
                    object(
                        "key",
                        figure.key(),
                        "label",
                        figure.label(),
                        "value",
                        figure.value(),
                        "unit",
                        figure.unit(),
                        "better",
                        figure.better()))
            .toList();
    StudyJson.write(
        point(id).resolve(RESULT),
        object(
            "format",
            FORMAT,
            "status",
            result.status().id(),
            "reason",
            result.reason(),
            "passing",
            result.passing(),
            "figures",
            figures));
  }

  /** What became of a point; empty if it is not done, or its run has been deleted. */
  public Optional<Stored> readResult(String id) {
    return StudyJson.read(
            point(id).resolve(RESULT),
            json ->
                new Stored(
                    StudyRow.Status.valueOf(json.text("status").toUpperCase(Locale.ROOT)),
                    json.text("reason"),
                    json.flag("passing"),
                    json.get("figures").items(StudyFolder::figure)))
        .filter(result -> result.status() == StudyRow.Status.FAILED || Runs.isRun(point(id)));
  }

  /** Lets a failed point be solved again: any, or only one whose failure may have passed. */
  public void forgetFailure(String id, boolean any) {
    if (readResult(id)
        .filter(result -> result.status() == StudyRow.Status.FAILED && (any || result.passing()))
        .isPresent()) {
      delete(point(id).resolve(RESULT));
    }
  }

  /** A point's row as the folder has it now. */
  public StudyRow row(Entry entry, List<String> formulas) {
    Optional<Stored> result =
        entry
            .fault()
            .map(fault -> Stored.failure(fault, false))
            .or(() -> entry.id().flatMap(this::readResult));
    return Rows.of(entry.values(), result, entry.id().map(this::point), formulas);
  }

  /** Writes which points the study has, for {@link #readTable}. */
  public void writeOutline(StudyTable table, List<Entry> entries, List<String> formulas) {
    List<Map<String, Object>> points =
        entries.stream()
            .map(
                entry ->
                    object(
                        "values",
                        entry.values(),
                        entry.id().isPresent() ? "id" : "fault",
                        entry.id().or(entry::fault).orElse("")))
            .toList();
    List<Map<String, Object>> charts =
        table.charts().stream()
            .map(
                chart ->
                    object(
                        "x",
                        chart.x(),
                        "y",
                        chart.y(),
                        "log-x",
                        chart.logX(),
                        "log-y",
                        chart.logY()))
            .toList();
    StudyJson.write(
        path.resolve(OUTLINE),
        object(
            "format",
            FORMAT,
            "name",
            table.name(),
            "dimensions",
            table.dimensions(),
            "formulas",
            formulas,
            "charts",
            charts,
            "search",
            table.search(),
            "best",
            table.best().map(table.rows()::indexOf).orElse(-1),
            "points",
            points));
  }

  /** The table of the study last run here. */
  public Optional<StudyTable> readTable() {
    return StudyJson.read(
            path.resolve(OUTLINE),
            json -> {
              List<String> formulas = json.get("formulas").items(StudyJson::text);
              List<StudyRow> rows =
                  json.get("points")
                      .items(
                          point ->
                              row(
                                  new Entry(
                                      point.get("values").fields(StudyJson::text),
                                      point.find("id").map(StudyJson::text),
                                      point.find("fault").map(StudyJson::text)),
                                  formulas));
              int best = Integer.parseInt(json.text("best"));
              return new StudyTable(
                  json.text("name"),
                  json.get("dimensions").items(keys -> keys.items(StudyJson::text)),
                  rows,
                  json.get("charts")
                      .items(
                          chart ->
                              new Chart(
                                  chart.text("x"),
                                  chart.text("y"),
                                  chart.flag("log-x"),
                                  chart.flag("log-y"))),
                  json.flag("search"),
                  best >= 0 && best < rows.size() ? Optional.of(rows.get(best)) : Optional.empty());
            })
        .filter(table -> !table.dimensions().isEmpty());
  }

  /** Writes sweep.csv, with a row for each point that is done. */
  public void writeTable(StudyTable table) {
    List<String> figures =
        table.columns().keySet().stream().filter(key -> !table.keys().contains(key)).toList();
    List<String> header =
        Stream.of(table.keys(), List.of("status"), figures, List.of("reason", "folder"))
            .flatMap(List::stream)
            .toList();
    write(
        "sweep.csv",
        out -> {
          CsvWriter csv = new CsvWriter(out, header);
          for (StudyRow row : table.rows()) {
            if (row.status() != StudyRow.Status.WAITING) {
              List<Object> cells = new ArrayList<>(row.values().values());
              cells.add(row.status().id());
              figures.forEach(key -> cells.add(row.value(key)));
              cells.add(row.reason());
              cells.add(folderName(row));
              csv.row(cells.toArray());
            }
          }
        });
  }

  /** Writes the charts, and the best point of a search; and removes those of an earlier study. */
  public void writeSummary(StudyTable table) {
    List<Chart> charts =
        table.chartsToDraw().stream().filter(chart -> !table.curves(chart).isEmpty()).toList();
    for (int index = 0;
        index < charts.size() || Files.exists(path.resolve(chartName(index)));
        index++) {
      if (index < charts.size()) {
        String svg = new StudySvg(table, charts.get(index)).text();
        write(chartName(index), out -> out.write(svg));
      } else {
        delete(path.resolve(chartName(index)));
      }
    }
    Path best = path.resolve("best.json");
    table
        .best()
        .ifPresentOrElse(
            row ->
                StudyJson.write(
                    best,
                    object("format", FORMAT, "values", row.values(), "folder", folderName(row))),
            () -> delete(best));
  }

  private static String chartName(int index) {
    return "chart-" + (index + 1) + ".svg";
  }

  private static String folderName(StudyRow row) {
    return row.folder().map(folder -> "points/" + folder.getFileName()).orElse("");
  }

  private Path requestFile(String id) {
    return path.resolve("requests").resolve(checked(id) + ".json");
  }

  private void write(String name, AtomicFiles.Content<Writer> content) {
    try {
      AtomicFiles.write(path.resolve(name), AtomicFiles.utf8(content));
    } catch (IOException e) {
      throw InputException.of(path.resolve(name), e);
    }
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static boolean lock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException noLocks) {
      // Some network file systems have no locks, and a study must still run on them.
      return true;
    }
  }

  private static String checked(String id) {
    if (!id.matches("\\p{XDigit}+")) {
      throw new IllegalArgumentException("\"" + id + "\" is not the id of a point");
    }
    return id;
  }

  /** Every row has the same texts, so they are held once. */
  private static Figure figure(StudyJson json) {
    return new Figure(
        json.text("key").intern(),
        json.text("label").intern(),
        Double.parseDouble(json.text("value")),
        json.text("unit").intern(),
        Figure.Better.valueOf(json.text("better")));
  }
}
