package org.coilsmith.studies.store;

import static org.coilsmith.studies.store.StudyJson.FORMAT;
import static org.coilsmith.studies.store.StudyJson.object;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.CsvWriter;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Figure;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.studies.Rows;
import org.coilsmith.studies.api.Chart;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;
import org.coilsmith.support.folder.FolderLock;
import org.coilsmith.support.folder.OwnedFolder;
import org.coilsmith.support.folder.Owner;

/**
 * The files of a study. A point's own point.json, written after its run, is what marks it as done;
 * the table and the charts are made from those. Methods throw {@link InputException} if they cannot
 * write.
 */
public final class StudyFolder {
  private static final String OUTLINE = "study.json";
  private static final String TABLE = "sweep.csv";
  private static final String BEST = "best.json";
  private static final String RESULT = "point.json";

  private final Path path;

  /** By the folder of a point's run, since the table is written again as each point finishes. */
  private final Map<Optional<Path>, List<String>> caveats = new ConcurrentHashMap<>();

  /** The files that the study reads, which no result may replace. */
  private final Set<Path> read = ConcurrentHashMap.newKeySet();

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

  /** Refuses a folder in which something is in the way of a study that begins with these points. */
  public void check(List<Request> first, int charts, boolean search) {
    List<String> names = new ArrayList<>(List.of(OUTLINE, TABLE));
    // One chart is drawn unasked.
    IntStream.range(0, Math.max(1, charts)).forEach(index -> names.add(chartName(index)));
    if (search) {
      names.add(BEST);
    }
    Set<InputFile> files = new HashSet<>();
    first.forEach(request -> files.addAll(request.files().values()));
    files.forEach(input -> read.add(input.path()));
    results().check(names);
    files.forEach(input -> OwnedFolder.requireWithin(path, copyOf(input)));
    first.forEach(request -> prepare(request.id()));
  }

  /** Makes sure that a point's folder lies within this one, and clears up after a killed writer. */
  public void prepare(String id) {
    OwnedFolder.requireWithin(path, point(id).resolve(RESULT));
    OwnedFolder.mend(point(id));
  }

  /** Makes the folder, and does some work while no other study may use it. */
  public <T> T exclusively(Supplier<T> work) {
    try {
      FolderLock lock =
          FolderLock.attempt(Files.createDirectories(path), "study")
              .orElseThrow(
                  () ->
                      new InputException(
                          Place.of(path),
                          "another study is running in this folder; wait for it, or choose another folder"));
      try (lock) {
        return work.get();
      }
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }

  /** Keeps the files that a point needs, for other machines and against later edits. */
  public void copyInputs(Request request) {
    for (InputFile input : request.files().values()) {
      if (!Files.exists(copyOf(input)) && Request.isUnchanged(input)) {
        underDigest(path)
            .write(path.relativize(copyOf(input)).toString(), out -> Files.copy(input.path(), out));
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
    underDigest(path)
        .write(
            path.relativize(requestFile(request.id())).toString(),
            StudyJson.file(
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
                    files)));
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
    prepare(id);
    underDigest(point(id))
        .write(
            RESULT,
            StudyJson.file(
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
                    figures)));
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
        .filter(result -> result.status() != StudyRow.Status.WAITING)
        .filter(result -> result.status() == StudyRow.Status.FAILED || Runs.isRun(point(id)));
  }

  /** The caveats of a point's run, without reading all of that run. */
  public static List<String> caveatsOf(Path run) {
    return StudyJson.read(
            run.resolve(AssemblyRun.isStored(run) ? "assembly.json" : "result.json"),
            json -> json.get("caveats").items(caveat -> caveat.text("text")))
        .orElse(List.of());
  }

  /** Lets a failed point be solved again: any, or only one whose failure may have passed. */
  public void forgetFailure(String id, boolean any) {
    if (readResult(id)
        .filter(result -> result.status() == StudyRow.Status.FAILED && (any || result.passing()))
        .isPresent()) {
      underDigest(point(id)).remove(RESULT);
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

  /**
   * Writes which points the study has, with its table, its charts and the best point of a search.
   * Together they take the place of those of any earlier study.
   */
  public void save(StudyTable table, List<Entry> entries, List<String> formulas) {
    results()
        .replaceAll(
            files -> {
              files.writeText(TABLE, out -> writeCsv(table, out));
              writeSummary(table, files);
              files.write(OUTLINE, StudyJson.file(Outline.of(table, entries, formulas)));
            });
  }

  /** The table of the study last run here, if any. One that cannot be read is refused. */
  public Optional<StudyTable> readTable() {
    OwnedFolder.mend(path);
    Path outline = path.resolve(OUTLINE);
    Optional<StudyTable> table = Outline.read(outline, this::row);
    if (table.isEmpty() && Files.isRegularFile(outline)) {
      throw new InputException(
          Place.of(outline),
          "the stored study is damaged, or is of a newer Coilsmith; run the study again, which keeps the points that are solved");
    }
    return table;
  }

  /** Whether an earlier study's list of points is there, and cannot be read. */
  public boolean isDamaged() {
    return Files.isRegularFile(path.resolve(OUTLINE))
        && Outline.read(path.resolve(OUTLINE), this::row).isEmpty();
  }

  /** Brings sweep.csv up to date, with a row for each point that is done. */
  public void writeTable(StudyTable table) {
    results().write(TABLE, AtomicFiles.utf8(out -> writeCsv(table, out)));
  }

  private void writeCsv(StudyTable table, Writer out) throws IOException {
    List<String> figures =
        table.columns().keySet().stream().filter(key -> !table.keys().contains(key)).toList();
    List<String> header =
        Stream.of(table.keys(), List.of("status"), figures, List.of("reason", "folder", "caveats"))
            .flatMap(List::stream)
            .toList();
    CsvWriter csv = new CsvWriter(out, header);
    for (StudyRow row : table.rows()) {
      if (row.status() != StudyRow.Status.WAITING) {
        List<Object> cells = new ArrayList<>(row.values().values());
        cells.add(row.status().id());
        figures.forEach(key -> cells.add(row.value(key)));
        cells.add(row.reason());
        cells.add(folderName(row));
        cells.add(String.join(" ", caveats.computeIfAbsent(row.folder(), unused -> row.caveats())));
        csv.row(cells.toArray());
      }
    }
  }

  private static void writeSummary(StudyTable table, OutputFolder files) throws IOException {
    List<Chart> charts =
        table.chartsToDraw().stream().filter(chart -> !table.curves(chart).isEmpty()).toList();
    for (int index = 0; index < charts.size(); index++) {
      String svg = new StudySvg(table, charts.get(index)).text();
      files.writeText(chartName(index), out -> out.write(svg));
    }
    if (table.best().isPresent()) {
      StudyRow row = table.best().get();
      files.write(
          BEST,
          StudyJson.file(
              object("format", FORMAT, "values", row.values(), "folder", folderName(row))));
    }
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

  private OwnedFolder results() {
    return OwnedFolder.of(path, Owner.STUDY).reading(read);
  }

  private Path copyOf(InputFile input) {
    return inputs().resolve(Request.copyName(input));
  }

  /** For files with a digest in their path, which are too many to list and are nobody else's. */
  private static OwnedFolder underDigest(Path folder) {
    return OwnedFolder.of(folder, Owner.NOBODY);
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
