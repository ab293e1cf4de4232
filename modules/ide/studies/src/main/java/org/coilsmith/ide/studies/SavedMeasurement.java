package org.coilsmith.ide.studies;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.ide.core.api.FreeNames;
import org.coilsmith.ide.core.api.StoredRuns;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;

/**
 * The form of a design's measurement, which is kept beside the design as NAME.measurement. It is no
 * part of the design, so it neither makes runs stale nor slows a solve.
 */
final class SavedMeasurement {
  private static final String FIRST_TEXT =
      "format = 1\n\n[measurement]\nkind = \"probe\"\ncurrent = \"1 A\"\n";
  private static final RequestProcessor FILES = new RequestProcessor(SavedMeasurement.class);

  private final Optional<Path> design;
  private final RequestProcessor.Task saving = FILES.create(this::write);
  private volatile String text = "";

  /** A run that belongs to no design has a form that is not kept. */
  SavedMeasurement(Optional<Path> design) {
    this.design = design;
  }

  Optional<Path> design() {
    return design;
  }

  /** What the names of files are relative to. */
  Path folder() {
    return design.map(Path::getParent).orElse(Path.of(System.getProperty("user.home")));
  }

  /** Call it off the event thread. */
  String read() {
    // After any write that is under way.
    FILES.post(() -> {}).waitFinished();
    // Release 1 kept one form for each folder, among the settings.
    String key =
        UUID.nameUUIDFromBytes(folder().toString().getBytes(StandardCharsets.UTF_8)).toString();
    text =
        design
            .map(StoredRuns::measurementOf)
            .filter(Files::exists)
            .map(file -> TextFiles.read(file).replace("\r\n", "\n"))
            .orElseGet(() -> NbPreferences.forModule(MeasurementWindow.class).get(key, FIRST_TEXT));
    return text;
  }

  /**
   * Copies the maps that lie outside the project into its data/, so that they travel with it. Call
   * it off the event thread.
   *
   * @param files by their keys
   * @return what those keys must now be set to; a map in the project loses its absolute path
   */
  Map<String, String> adopt(Map<String, InputFile> files) {
    Map<String, String> names = new LinkedHashMap<>();
    if (design.isEmpty()) {
      return names;
    }
    Path project = folder().toAbsolutePath().normalize();
    files.forEach(
        (key, file) -> {
          Path path = file.path().toAbsolutePath().normalize();
          try {
            Path kept =
                path.startsWith(project)
                    ? path
                    : FreeNames.keep(
                        project.resolve("data").resolve(String.valueOf(path.getFileName())),
                        Files.readAllBytes(path));
            names.put(
                key, TomlLiterals.quote(project.relativize(kept).toString().replace('\\', '/')));
          } catch (IOException e) {
            StatusDisplayer.getDefault()
                .setStatusText(
                    "The map is not copied into the project. "
                        + InputException.of(path, e).getMessage());
          }
        });
    return names;
  }

  /** Saves in the background, if this is not the text that was read. */
  void keep(String changed) {
    if (!changed.equals(text)) {
      text = changed;
      saving.schedule(0);
    }
  }

  private void write() {
    design
        .map(StoredRuns::measurementOf)
        .ifPresent(
            file -> {
              try {
                AtomicFiles.writeText(Files.exists(file) ? file.toRealPath() : file, text);
              } catch (IOException e) {
                StatusDisplayer.getDefault()
                    .setStatusText(
                        "The measurement is not saved. " + InputException.of(file, e).getMessage());
              }
            });
  }
}
