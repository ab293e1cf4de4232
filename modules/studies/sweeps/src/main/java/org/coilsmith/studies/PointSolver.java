package org.coilsmith.studies;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Run;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.TooLargeException;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.store.Request;
import org.coilsmith.studies.store.Stored;
import org.coilsmith.studies.store.StudyFolder;

/**
 * Solves points with one engine, so that they share its operators, and stores them. Thread-safe.
 */
public final class PointSolver {
  private final StudyFolder folder;
  private final Engine engine = new Engine(Runtime.getRuntime().availableProcessors());
  private final ReadWriteLock memory = new ReentrantReadWriteLock(true);

  public PointSolver(StudyFolder folder) {
    this.folder = folder;
  }

  /** Stores the point's run and row, or the reason why it has none; unless it is stored already. */
  public void solve(Request request, Progress progress) {
    folder.prepare(request.id());
    if (folder.readResult(request.id()).isPresent()) {
      return;
    }
    Stored result = attempt(request, memory.readLock(), progress);
    if (result.passing()) {
      // It may have failed only because other points held the memory.
      result = attempt(request, memory.writeLock(), progress);
    }
    folder.writeResult(request.id(), result);
  }

  private Stored attempt(Request request, Lock share, Progress progress) {
    share.lock();
    try {
      Optional<Assembly> assembly = request.assembly();
      if (assembly.isPresent()) {
        return stored(
            assembly.get().solve(folder.point(request.id()), progress).overview(member -> true));
      }
      Design design = request.design(folder.inputs());
      Runs.checkFolder(design, folder.point(request.id()));
      Run solved = engine.solve(design, progress);
      return stored(Runs.write(solved, folder.point(request.id()), progress));
    } catch (CancellationException e) {
      throw e;
    } catch (InputException e) {
      String reason = String.valueOf(e.getMessage());
      // A full disk or too little memory says nothing about the design.
      return Stored.failure(
          reason,
          e.getCause() instanceof IOException
              || e.getCause() instanceof TooLargeException
              || e.getCause() instanceof OutOfMemoryError);
    } catch (OutOfMemoryError e) {
      return Stored.failure("it ran out of memory; use a coarser mesh", true);
    } catch (RuntimeException | StackOverflowError e) {
      Logger.getLogger(PointSolver.class.getName()).log(Level.FINE, "A point of a study failed", e);
      return Stored.failure("Coilsmith or a plug-in failed: " + e, false);
    } finally {
      share.unlock();
    }
  }

  private static Stored stored(Run run) {
    String missed =
        run.findings(Check.class).stream()
            .filter(check -> !check.met())
            .map(Check::summary)
            .collect(Collectors.joining("; "));
    return new Stored(
        run.met() ? StudyRow.Status.MET : StudyRow.Status.MISSED,
        missed,
        false,
        run.findings(Figure.class));
  }
}
