package org.coilsmith.assemblies.spi;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Finding;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.api.Playback;
import org.coilsmith.assemblies.api.ScannerFrame;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Provisional;

/** An assembly whose members are solved, as an analysis sees it. */
@Provisional
public interface AssemblyJob {
  /** What was asked for. An analysis finds its own keys in the {@link Assembly#settings}. */
  Assembly assembly();

  /** In the order of the file. */
  List<Member> members();

  /** Self and mutual inductances in H, with any iron. */
  Matrix inductance();

  /** The members' currents against time, if the assembly has a [waveform]. */
  Optional<Playback> playback();

  ScannerFrame scanner();

  /** A job on a member's design, for meshes and cached results. Its findings go nowhere. */
  Job jobOf(Member member);

  Progress progress();

  /**
   * Adds a finding. A figure's key is its dotted path in assembly.json, as
   * "drive.gx.peak_current_A" is; a table becomes ID.csv; and a missed check misses the assembly.
   */
  void report(Finding finding);

  /** Where further files go. They appear with the assembly's own. */
  OutputFolder files();
}
