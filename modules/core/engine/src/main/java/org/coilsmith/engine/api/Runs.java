package org.coilsmith.engine.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.FinishedRun;
import org.coilsmith.engine.OptionalCall;
import org.coilsmith.engine.store.ResultJson;
import org.coilsmith.engine.store.RunReader;
import org.coilsmith.engine.store.RunWriter;
import org.coilsmith.engine.store.StagedFolder;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extensions;

/**
 * Runs as folders. Nothing in a folder changes until every file is ready, so a failure leaves the
 * earlier run whole. Every method throws {@link InputException} if a file or an export is at fault.
 */
public final class Runs {
  private Runs() {}

  /**
   * Writes a run with its inputs and the exports that its design asks for, replacing the files of
   * any earlier run there.
   *
   * @return the run with what the exporters found
   */
  public static Run write(Run run, Path folder, Progress progress) {
    try (StagedFolder staged = new StagedFolder(folder)) {
      List<Finding> findings = new ArrayList<>();
      for (Exporter exporter : Extensions.all(Exporter.class)) {
        if (run.design().formats().contains(exporter.id()) && !exporter.always()) {
          findings.addAll(
              runExporters(run, List.of(run.design().configure(exporter)), staged, progress));
        } else {
          OptionalCall.call(
                  exporter,
                  () -> runIfAlways(run, exporter, staged, progress),
                  run.design(),
                  findings::add)
              .ifPresent(findings::addAll);
        }
      }
      Run exported = FinishedRun.withFindings(run, findings);
      staged.writeText(ResultJson.FILE, out -> ResultJson.write(exported, out));
      RunWriter.write(exported, staged);
      staged.commit(RunReader.filesOf(folder));
      return exported;
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  /** Runs some exporters into any folder, and returns what they found. */
  public static List<Finding> export(
      Run run, List<Configured<Exporter>> exporters, Path folder, Progress progress) {
    try (StagedFolder staged = new StagedFolder(folder)) {
      List<Finding> findings = runExporters(run, exporters, staged, progress);
      staged.commit(List.of());
      return findings;
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  /** Whether a folder holds a stored run. */
  public static boolean isRun(Path folder) {
    return Files.isRegularFile(folder.resolve(RunWriter.FILE));
  }

  /** Reads a stored run, without solving. */
  public static Run read(Path folder) {
    return RunReader.read(folder);
  }

  private static List<Finding> runIfAlways(
      Run run, Exporter exporter, StagedFolder staged, Progress progress) throws IOException {
    return exporter.always() && exporter.objection(run).isEmpty()
        ? runExporters(run, List.of(run.design().configure(exporter)), staged, progress)
        : List.of();
  }

  private static List<Finding> runExporters(
      Run run, List<Configured<Exporter>> exporters, StagedFolder staged, Progress progress)
      throws IOException {
    List<Finding> findings = new ArrayList<>();
    for (Configured<Exporter> configured : exporters) {
      Exporter exporter = configured.extension();
      progress.checkCancelled();
      progress.stage("Writing " + exporter.id());
      Optional<String> objection = exporter.objection(run);
      if (objection.isPresent()) {
        throw configured
            .settings()
            .error("cannot export " + exporter.id() + ": " + objection.get());
      }
      findings.addAll(exporter.export(run, configured.settings(), staged, progress));
    }
    return findings;
  }
}
