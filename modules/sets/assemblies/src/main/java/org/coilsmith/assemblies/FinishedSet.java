package org.coilsmith.assemblies;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.api.Playback;
import org.coilsmith.assemblies.api.ScannerFrame;
import org.coilsmith.assemblies.spi.AssemblyAnalysis;
import org.coilsmith.assemblies.spi.AssemblyJob;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Plugins;
import org.coilsmith.waveforms.api.Waveform;

/** The solved members, and all that is found about them before anything is stored. */
final class FinishedSet implements AssemblyJob {
  private final AssemblyPlan assembly;
  private final List<Member> members;
  private final Matrix inductance;
  private final Optional<Playback> playback;
  private final Engine engine;
  private final Progress progress;
  private final Map<Object, Finding> findings = new LinkedHashMap<>();
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final Map<String, Job> jobs = new HashMap<>();

  FinishedSet(
      AssemblyPlan assembly,
      List<Member> members,
      Matrix inductance,
      Optional<Waveform> waveform,
      Engine engine,
      Progress progress) {
    this.assembly = assembly;
    this.members = List.copyOf(members);
    this.inductance = inductance;
    this.engine = engine;
    this.progress = progress;
    ScannerFrame scanner = AssemblyKeys.scanner(assembly.settings());
    for (int k = 0; k < members.size(); k++) {
      if (members.get(k).axis().isPresent()) {
        Cast.checkAxis(
            assembly.plans().get(k), scanner.gradientPerAmpere(members.get(k).run(), progress));
      }
    }
    this.playback = waveform.map(played -> Cast.play(played, assembly, members, progress));
  }

  void analyse(Optional<LayerStack> stack) {
    try {
      if (stack.isPresent() && stack.get().table().get(LayerStack.FORMERS)) {
        new NestedFormers(stack.get(), this).write();
      }
      for (AssemblyAnalysis analysis : Extensions.all(AssemblyAnalysis.class)) {
        progress.checkCancelled();
        run(analysis);
      }
    } catch (IOException e) {
      throw InputException.of(assembly.file(), e);
    }
  }

  /** A plug-in's failure ends the work only if the assembly has one of its keys. */
  private void run(AssemblyAnalysis analysis) throws IOException {
    try {
      analysis.analyse(this);
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      Optional<String> plugin = Plugins.of(analysis);
      if (plugin.isEmpty()
          || analysis.parameters().stream().anyMatch(assembly.settings()::isWritten)) {
        throw e;
      }
      report(
          Note.warning(
              "The plug-in "
                  + plugin.get()
                  + " failed, and its \""
                  + analysis.id()
                  + "\" was passed over: "
                  + e));
    }
  }

  synchronized List<Finding> findings() {
    return List.copyOf(findings.values());
  }

  /** What the analyses have written, by name. */
  Map<String, byte[]> written() {
    return files;
  }

  @Override
  public Assembly assembly() {
    return assembly;
  }

  @Override
  public List<Member> members() {
    return members;
  }

  @Override
  public Matrix inductance() {
    return inductance;
  }

  @Override
  public Optional<Playback> playback() {
    return playback;
  }

  @Override
  public ScannerFrame scanner() {
    return AssemblyKeys.scanner(assembly.settings());
  }

  @Override
  public synchronized Job jobOf(Member member) {
    return jobs.computeIfAbsent(
        member.name(), unused -> engine.job(member.run().design(), progress.quiet()));
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public synchronized void report(Finding finding) {
    findings.put(
        finding instanceof Figure figure
            ? figure.key()
            : finding instanceof DataTable table ? List.of(table.id()) : finding,
        finding);
  }

  @Override
  public OutputFolder files() {
    return into(files);
  }

  /** A folder in memory. */
  static OutputFolder into(Map<String, byte[]> files) {
    return (name, content) -> {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      content.writeTo(bytes);
      files.put(name, bytes.toByteArray());
    };
  }
}
