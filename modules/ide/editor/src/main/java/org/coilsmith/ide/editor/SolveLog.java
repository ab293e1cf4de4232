package org.coilsmith.ide.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import javax.swing.Timer;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.SolveState;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.numerics.api.Progress;
import org.openide.awt.StatusDisplayer;
import org.openide.windows.IOProvider;
import org.openide.windows.IOSelect;
import org.openide.windows.InputOutput;

/** Passes one solve's progress on to the Output window and to {@link Workspace#solve}. */
final class SolveLog {
  private static final int PUBLISH_MS = 100;

  /** The Output window breaks lines within words, so they are broken to its usual width first. */
  private static final int COLUMNS = 56;

  private final Path design;
  private final String name;
  private final Optional<InputOutput> output;
  private final long started = System.nanoTime();
  private final Map<String, List<SolveState.Step>> series = new LinkedHashMap<>();
  private final Timer publisher = new Timer(PUBLISH_MS, event -> publish(true));
  private String stage = "Starting";
  private volatile boolean missed;

  /** Starts on the event thread. A slider's solves are not written to the Output window. */
  SolveLog(Path design, boolean written) {
    this.design = design;
    this.name = StoredRuns.name(design);
    output =
        written ? Optional.of(IOProvider.getDefault().getIO("Solve", false)) : Optional.empty();
    output.ifPresent(
        io -> {
          try {
            io.getOut().reset();
          } catch (IOException e) {
            io.getOut().println();
          }
          IOSelect.select(io, EnumSet.of(IOSelect.AdditionalOperation.OPEN));
        });
    write("Solving " + name);
    publish(true);
    publisher.start();
  }

  /** Reports to the task's progress bar and here. */
  Progress tee(Progress task) {
    return new Progress() {
      @Override
      public void stage(String title) {
        String shown = missed ? "Missed; seeking advice: " + title : title;
        task.stage(shown);
        enter(shown);
        write(String.format(Locale.ROOT, "%.1f s  %s", seconds(), title));
      }

      @Override
      public void fraction(double done) {
        task.fraction(done);
      }

      @Override
      public void log(String line) {
        write("       ", line);
      }

      @Override
      public void iteration(String curve, int step, double value) {
        add(curve, new SolveState.Step(step, value));
      }

      @Override
      public boolean isCancelled() {
        return task.isCancelled();
      }
    };
  }

  /** From now on, Stop loses nothing but the advice. */
  void missed() {
    String text =
        name
            + " is missed. Changes that would meet it are being tried; Stop keeps the run without them.";
    missed = true;
    write(text);
    StatusDisplayer.getDefault().setStatusText(Labels.plain(text));
  }

  void finished(OpenRun result) {
    Run run = result.run();
    run.findings(Note.class)
        .forEach(note -> write((note.warning() ? "Warning: " : "") + note.text()));
    run.misses().forEach(miss -> write("Missed: " + miss));
    run.advice().forEach(advice -> write("Tried, and met: " + advice.text()));
    run.caveats().forEach(caveat -> write("Caveat: " + caveat));
    end(
        String.format(
            Locale.ROOT,
            "%s: specification %s, in %.2f s",
            result.label(),
            Labels.status(run.status(), run.caveats()),
            seconds()),
        Optional.of(run));
  }

  void failed(Throwable failure) {
    if (failure instanceof CancellationException) {
      end("Cancelled", Optional.empty());
      return;
    }
    write("Error: " + Failures.describe(failure));
    output.ifPresent(InputOutput::select);
    end(name + " was not solved", Optional.empty());
  }

  private void end(String outcome, Optional<Run> made) {
    publisher.stop();
    enter(outcome);
    made.ifPresent(state(false)::made);
    write(outcome);
    publish(false);
    StatusDisplayer.getDefault().setStatusText(Labels.plain(outcome));
    output.ifPresent(io -> io.getOut().close());
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  private void write(String line) {
    write("", line);
  }

  private void write(String indent, String text) {
    output.ifPresent(
        io ->
            Pattern.compile("(?m)(\\S.{0," + (COLUMNS - indent.length() - 1) + "}|\\S+)(?: +|$)")
                .matcher(text)
                .results()
                .forEach(line -> io.getOut().println(indent + line.group(1))));
  }

  private synchronized void enter(String title) {
    stage = title;
  }

  private synchronized void add(String curve, SolveState.Step step) {
    series.computeIfAbsent(curve, unused -> new ArrayList<>()).add(step);
  }

  private synchronized SolveState state(boolean running) {
    Map<String, List<SolveState.Step>> copy = new LinkedHashMap<>();
    series.forEach((curve, steps) -> copy.put(curve, List.copyOf(steps)));
    return new SolveState(Optional.of(design), stage, running, Collections.unmodifiableMap(copy));
  }

  private void publish(boolean running) {
    SolveState state = state(running);
    if (!state.equals(Workspace.solve().get())) {
      Workspace.solve().set(state);
    }
  }
}
