package org.coilsmith.stimulation;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.spi.Metric;
import org.coilsmith.waveforms.api.Waveform;
import org.coilsmith.waveforms.api.Waveforms;
import org.openide.util.lookup.ServiceProvider;

/** The electric field of the conductor that would be built, and its threshold. */
@ServiceProvider(service = Metric.class, position = 710)
public final class StimulationMetric implements Metric {

  @Override
  public String id() {
    return "stimulation";
  }

  @Override
  public String description() {
    return "The electric field in the subjects, and an estimate of the threshold of their nerves.";
  }

  @Override
  public List<String> tables(Design design) {
    return design.root().find(Nerves.KEY).isPresent()
        ? List.of(Induced.THRESHOLD, Exposure.TABLE)
        : List.of();
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    List<Subject> subjects = Subjects.of(job);
    if (subjects.isEmpty()) {
      return;
    }
    job.progress().stage("Electric field");
    Coil coil = outcome.built();
    Target primary = outcome.problem().primaryTarget();
    Induced induced =
        new Induced(
            subjects,
            subjects.stream().map(subject -> subject.field(coil, job)).toList(),
            coil,
            primary.strength().filter(unused -> coil.drive().current() != 0),
            "stimulation",
            "");
    induced.findings().forEach(job::report);
    job.report(Nerves.ESTIMATE);
    Optional<Settings> table = job.design().root().find(Nerves.KEY);
    if (table.isPresent() && induced.peak() > 0) {
      induced.thresholds(table.get()).forEach(job::report);
      job.report(induced.chart(Induced.THRESHOLD, table.get(), job.design(), job.progress()));
      Optional<Waveform> waveform = Waveforms.of(job);
      Shares.of(
              table.get(),
              List.of(induced),
              waveform,
              waveform.map(one -> one.currentOf(coil, primary)).stream().toList(),
              job.progress())
          .forEach(job::report);
    }
  }
}
