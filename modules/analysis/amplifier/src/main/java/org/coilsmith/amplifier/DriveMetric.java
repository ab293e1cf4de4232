package org.coilsmith.amplifier;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Finding;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.spi.Metric;
import org.coilsmith.waveforms.api.Trace;
import org.coilsmith.waveforms.api.Waveforms;
import org.openide.util.lookup.ServiceProvider;

/** Plays a design's [waveform] on the coil that would be built. */
@ServiceProvider(service = Metric.class, position = 635)
public final class DriveMetric implements Metric {
  @Override
  public String id() {
    return "drive";
  }

  @Override
  public String description() {
    return "Current, voltage and dissipation for the design's waveform.";
  }

  @Override
  public List<String> tables(Design design) {
    return design.root().isWritten(Waveforms.key()) ? List.of(Playing.TABLE) : List.of();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    Waveforms.of(job)
        .ifPresent(
            waveform -> {
              Coil coil = outcome.built();
              Target target = outcome.problem().primaryTarget();
              Playing.Load load =
                  load(
                      "",
                      coil,
                      Amplifier.of(job.design(), target),
                      waveform.currentOf(coil, target),
                      job::report);
              new Playing(
                      waveform,
                      List.of(load),
                      Matrix.ofRows(new double[] {coil.inductance(job.progress())}))
                  .report(job::report, job.progress());
            });
  }

  /** A coil of several channels is played as one, which is not what any one amplifier sees. */
  static Playing.Load load(
      String name,
      Coil coil,
      Optional<Amplifier> amplifier,
      Trace current,
      Consumer<Finding> findings) {
    boolean single = coil.winding().channelCount() == 1;
    if (!single) {
      findings.accept(
          Check.caveat(
              (name.isEmpty() ? "The coil" : "Member " + name)
                  + " has several channels, and is played as one coil with their shares; the waveform is not checked against their amplifiers."));
    }
    return new Playing.Load(name, coil.resistance(), amplifier.filter(unused -> single), current);
  }
}
