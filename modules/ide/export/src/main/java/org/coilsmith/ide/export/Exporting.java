package org.coilsmith.ide.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Fabrication;

/** Runs one exporter, and notes the names of its files. */
final class Exporting implements Exporter {
  private final Exporter exporter;
  private final List<String> names = new ArrayList<>();

  /** The files that were written, and what the exporter found. */
  record Result(List<String> names, List<Finding> findings) {}

  private Exporting(Exporter exporter) {
    this.exporter = exporter;
  }

  /**
   * Exports a run, asking before it replaces any file.
   *
   * @throws CancellationException if files may not be replaced; then none is written
   */
  static Result run(
      Run run,
      Configured<Exporter> configured,
      Path folder,
      Predicate<List<String>> mayReplace,
      Progress progress) {
    Exporting watched = new Exporting(configured.extension());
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
    List<Finding> findings = exporter.export(run, settings, recording, progress);
    progress.checkCancelled();
    return findings;
  }
}
