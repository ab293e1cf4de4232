package org.coilsmith.ide.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Fabrication;
import org.coilsmith.support.Stamp;

/** Runs one exporter, notes the names of its files, and writes beside them where they come from. */
final class Exporting implements Exporter {
  private final Exporter exporter;
  private final Stamp stamp;
  private final Map<String, String> options;
  private final List<String> names = new ArrayList<>();

  /** The files that were written, and what the exporter found. */
  record Result(List<String> names, List<Finding> findings) {}

  private Exporting(Exporter exporter, Stamp stamp, Map<String, String> options) {
    this.options = options;
    this.exporter = exporter;
    this.stamp = stamp;
  }

  /**
   * Exports a run, asking before it replaces any file.
   *
   * @throws CancellationException if files may not be replaced; then none is written
   */
  static Result run(
      Run run,
      Stamp stamp,
      Map<String, String> options,
      Configured<Exporter> configured,
      Path folder,
      Predicate<List<String>> mayReplace,
      Progress progress) {
    Exporting watched = new Exporting(configured.extension(), stamp, options);
    List<Finding> findings =
        Runs.export(
            run,
            List.of(new Configured<>(watched, configured.settings())),
            folder,
            mayReplace,
            progress);
    return new Result(List.copyOf(watched.names), findings);
  }

  @Override
  public String id() {
    return exporter.id();
  }

  @Override
  public String title() {
    return exporter.title();
  }

  @Override
  public String description() {
    return exporter.description();
  }

  @Override
  public Optional<String> objection(Run run) {
    return exporter.objection(run);
  }

  @Override
  public Optional<Fabrication> fabrication(Run run, Settings settings, Progress progress) {
    Optional<Fabrication> own = exporter.fabrication(run, settings, progress);
    // The engine writes the conductor's centre line.
    own.ifPresent(unused -> names.add(id() + ".csv"));
    return own;
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder staged, Progress progress)
      throws IOException {
    OutputFolder recording =
        (name, content) -> {
          staged.write(name, content);
          names.add(name);
        };
    List<Finding> findings = exporter.export(stamp.on(run), settings, recording, progress);
    String about = about(run, findings);
    recording.writeText(id() + "-about.txt", out -> out.write(about));
    progress.checkCancelled();
    return findings;
  }

  /** The run is the one that the engine has measured this exporter's own conductor for. */
  private String about(Run run, List<Finding> found) {
    List<Check> missed =
        Stream.concat(run.findings().stream(), found.stream())
            .flatMap(
                finding ->
                    finding instanceof Check check && !check.met()
                        ? Stream.of(check)
                        : Stream.empty())
            .distinct()
            .toList();
    List<String> lines = new ArrayList<>(stamp.lines(run));
    lines.add("Specification: " + (missed.isEmpty() ? "met" : "MISSED"));
    stamp.warning().ifPresent(warning -> lines.add("STALE: " + warning));
    missed.forEach(check -> lines.add("Missed: " + check.summary() + "."));
    run.caveats().forEach(caveat -> lines.add("Caveat: " + caveat));
    found.stream()
        .flatMap(
            finding ->
                finding instanceof Note note && note.warning() ? Stream.of(note) : Stream.empty())
        .forEach(note -> lines.add("Warning: " + note.text()));
    lines.add("Files: " + String.join(", ", names));
    options.forEach((key, value) -> lines.add("Option: " + key + " = " + value));
    lines.add("");
    lines.add("The run's inputs:");
    run.inputs().forEach((key, value) -> lines.add("  " + key + " = " + value));
    return String.join("\n", lines) + "\n";
  }
}
