package org.coilsmith.engine.api;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.FinishedRun;
import org.coilsmith.engine.OptionalCall;
import org.coilsmith.engine.Refabrication;
import org.coilsmith.engine.store.ResultJson;
import org.coilsmith.engine.store.RunReader;
import org.coilsmith.engine.store.RunWriter;
import org.coilsmith.engine.store.StoredInputs;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Provisional;
import org.coilsmith.spi.ResultFolder;
import org.coilsmith.support.Stamp;
import org.coilsmith.support.folder.OwnedFolder;
import org.coilsmith.support.folder.Owner;
import org.coilsmith.support.folder.Stage;

/**
 * Runs as folders. Only files that Coilsmith wrote, and that nobody has changed since, are replaced
 * or removed: never an input, and nothing through a link. A failure leaves the earlier run whole.
 * Every method throws {@link InputException} if a file or an export is at fault.
 */
public final class Runs {
  private Runs() {}

  /**
   * Refuses, before the design is solved, a folder in which something is in the way of its run. A
   * file that its exporter does not {@linkplain Exporter#files announce} is checked only by {@link
   * #write}.
   */
  @Provisional
  public static void checkFolder(Design design, Path folder) {
    OwnedFolder owned = folderOf(design, folder);
    List<String> names = new ArrayList<>(List.of(RunWriter.FILE, ResultJson.FILE));
    for (Exporter exporter : Extensions.all(Exporter.class)) {
      // A plug-in that fails here is reported when it exports.
      OptionalCall.call(
              exporter,
              () ->
                  exporter.always() || design.formats().contains(exporter.id())
                      ? exporter.files(design)
                      : List.<String>of(),
              design,
              unused -> {})
          .map(owned::withAnyNumber)
          .ifPresent(names::addAll);
    }
    try {
      names.addAll(new StoredInputs(design).missingFrom(folder));
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
    owned.check(names);
  }

  /**
   * Writes a run with its inputs and the exports that its design asks for, replacing the files of
   * any earlier run there.
   *
   * @return the run with what the exporters found
   */
  public static Run write(Run run, Path folder, Progress progress) {
    Run stamped = Stamp.of(run).storedIn(folder).on(run);
    AtomicReference<Run> written = new AtomicReference<>(run);
    folderOf(run.design(), folder)
        .replaceAll(staged -> written.set(stage(stamped, staged, progress)));
    return Objects.requireNonNull(written.get());
  }

  /** Runs some exporters into any folder, and returns what they found. */
  public static List<Finding> export(
      Run run, List<Configured<Exporter>> exporters, Path folder, Progress progress) {
    return export(run, exporters, OwnedFolder.of(folder, Owner.EXPORT), progress);
  }

  /**
   * As {@link #export(Run, List, Path, Progress)}, but asks before any file is replaced.
   *
   * @param mayReplace gets the names that exist, and its answer covers the user's own files too
   * @throws CancellationException if the answer is no; then nothing is written
   */
  @Provisional
  public static List<Finding> export(
      Run run,
      List<Configured<Exporter>> exporters,
      Path folder,
      Predicate<List<String>> mayReplace,
      Progress progress) {
    return export(
        run, exporters, OwnedFolder.of(folder, Owner.EXPORT).asking(mayReplace), progress);
  }

  /** Whether a folder holds a stored run, or what a {@link ResultFolder} shows as one. */
  public static boolean isRun(Path folder) {
    if (OwnedFolder.isHalfWritten(folder)) {
      try {
        OwnedFolder.mend(folder);
      } catch (InputException unmendable) {
        // Reading it gives the reason.
        return true;
      }
    }
    return Files.isRegularFile(folder.resolve(RunWriter.FILE)) || kindOf(folder).isPresent();
  }

  private static Optional<ResultFolder> kindOf(Path folder) {
    return Files.exists(folder.resolve(RunWriter.FILE))
        ? Optional.empty()
        : Extensions.all(ResultFolder.class).stream()
            .filter(kind -> kind.holds(folder))
            .findFirst();
  }

  /** Reads a stored run, without solving. One that a killed writer was replacing is put back. */
  public static Run read(Path folder) {
    OwnedFolder.mend(folder);
    return kindOf(folder)
        .<Run>map(kind -> kind.read(folder))
        .orElseGet(() -> RunReader.read(folder));
  }

  /** Writes findings that belong to no one run, such as an assembly's, as JSON. */
  @Provisional
  public static void writeFindings(List<Finding> findings, Writer out) throws IOException {
    RunWriter.writeFindings(findings, out);
  }

  /** Reads what {@link #writeFindings} wrote. */
  @Provisional
  public static List<Finding> readFindings(Path file) {
    return RunReader.readFindings(file);
  }

  /** The text of the run's result.json. */
  @Provisional
  public static String result(Run run) {
    StringWriter text = new StringWriter();
    try {
      ResultJson.write(run, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static OwnedFolder folderOf(Design design, Path folder) {
    return OwnedFolder.of(folder, Owner.RUN).reading(StoredInputs.originals(design));
  }

  private static Run stage(Run run, Stage staged, Progress progress) throws IOException {
    List<Finding> findings = new ArrayList<>();
    Run judged = run;
    for (Exporter exporter : Extensions.all(Exporter.class)) {
      if (run.design().formats().contains(exporter.id()) && !exporter.always()) {
        judged = runExporter(judged, run.design().configure(exporter), staged, findings, progress);
      } else {
        OptionalCall.call(
                exporter,
                () -> runIfAlways(run, exporter, staged, progress),
                run.design(),
                findings::add)
            .ifPresent(findings::addAll);
      }
    }
    Run exported = FinishedRun.withFindings(judged, findings);
    staged.writeText(ResultJson.FILE, out -> ResultJson.write(exported, out));
    RunWriter.write(exported, staged);
    return exported;
  }

  private static List<Finding> export(
      Run run, List<Configured<Exporter>> exporters, OwnedFolder folder, Progress progress) {
    if (run instanceof ResultFolder.Overview) {
      throw new InputException(
          new Place(run.name(), 0, 0, ""),
          "this holds several coils; export from the run of one of them");
    }
    List<Path> inputs = new ArrayList<>();
    exporters.forEach(
        each -> each.settings().files().values().forEach(file -> inputs.add(file.path())));
    try {
      inputs.addAll(StoredInputs.originals(run.design()));
    } catch (InputException unreadable) {
      // A stored run is exported even if its design needs a plug-in that has gone.
    }
    List<Finding> findings = new ArrayList<>();
    folder
        .reading(inputs)
        .add(staged -> findings.addAll(runExporters(run, exporters, staged, progress)));
    return findings;
  }

  private static List<Finding> runIfAlways(
      Run run, Exporter exporter, Stage staged, Progress progress) throws IOException {
    return exporter.always() && exporter.objection(run).isEmpty()
        ? runExporters(run, List.of(run.design().configure(exporter)), staged, progress)
        : List.of();
  }

  private static List<Finding> runExporters(
      Run run, List<Configured<Exporter>> exporters, Stage staged, Progress progress)
      throws IOException {
    List<Finding> findings = new ArrayList<>();
    for (Configured<Exporter> configured : exporters) {
      runExporter(run, configured, staged, findings, progress);
    }
    return findings;
  }

  /** Adds what it finds, and returns the run with the conductor that was written, if any. */
  private static Run runExporter(
      Run run,
      Configured<Exporter> configured,
      Stage staged,
      List<Finding> findings,
      Progress progress)
      throws IOException {
    Exporter exporter = configured.extension();
    progress.checkCancelled();
    progress.stage("Writing " + exporter.id());
    Optional<String> objection = exporter.objection(run);
    if (objection.isPresent()) {
      throw configured.settings().error("cannot export " + exporter.id() + ": " + objection.get());
    }
    Optional<Refabrication> own = Refabrication.of(run, configured, progress);
    Run judged = own.map(Refabrication::run).map(Stamp.of(run)::on).orElse(run);
    if (own.isPresent()) {
      own.get().writeCentreLine(staged);
      findings.addAll(own.get().findings());
    }
    findings.addAll(exporter.export(judged, configured.settings(), staged, progress));
    return judged;
  }
}
