package org.coilsmith.stimulation;

import java.util.List;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.api.Playback;
import org.coilsmith.assemblies.spi.AssemblyAnalysis;
import org.coilsmith.assemblies.spi.AssemblyJob;
import org.openide.util.lookup.ServiceProvider;

/** The electric field of each member of an assembly, and the threshold of all together. */
@ServiceProvider(service = AssemblyAnalysis.class, position = 510)
public final class SetStimulation implements AssemblyAnalysis {
  @Override
  public String id() {
    return "stimulation";
  }

  @Override
  public String description() {
    return "The electric field of each member in the subjects, and an estimate of the nerves' threshold for all together.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Subjects.key(), Nerves.KEY);
  }

  @Override
  public List<String> files(Assembly assembly) {
    return assembly.settings().find(Nerves.KEY).isEmpty()
        ? List.of()
        : List.of(Exposure.TABLE + ".csv", Induced.THRESHOLD + "-1.csv");
  }

  @Override
  public void analyse(AssemblyJob job) {
    Settings root = job.assembly().settings();
    Nerves.check(root);
    if (Subjects.tables(root).isEmpty()) {
      return;
    }
    List<Member> members = job.members();
    List<Subject> subjects =
        Subjects.of(
            Subjects.tables(root),
            members.stream()
                .flatMap(member -> member.run().sheet().stream())
                .map(Sheet::mesh)
                .toList(),
            Points.concat(
                members.stream()
                    .flatMap(member -> member.coil().winding().paths().stream())
                    .map(WirePath::points)
                    .toList()),
            0,
            job.jobOf(members.get(0)));
    job.progress().stage("Electric field");
    List<Induced> coils =
        members.stream()
            .map(
                member ->
                    new Induced(
                        subjects,
                        subjects.stream()
                            .map(subject -> subject.field(member.coil(), job.progress()))
                            .toList(),
                        member.coil(),
                        member.run().primaryTarget().strength(),
                        "stimulation." + member.name(),
                        ", for " + member.name()))
            .toList();
    subjects.forEach(subject -> job.report(Body.of(subject.label(), subject.mesh())));
    coils.stream().flatMap(coil -> coil.findings().stream()).distinct().forEach(job::report);
    job.report(Nerves.ESTIMATE);
    root.find(Nerves.KEY)
        .ifPresent(
            table -> {
              for (int k = 0; k < coils.size(); k++) {
                coils.get(k).thresholds(table).forEach(job::report);
                job.report(
                    coils
                        .get(k)
                        .chart(
                            Induced.THRESHOLD + "-" + (k + 1),
                            table,
                            members.get(k).run().design(),
                            job.progress()));
              }
              Shares.of(
                      table,
                      coils,
                      job.playback().map(Playback::waveform),
                      job.playback().map(Playback::currents).orElse(List.of()),
                      job.progress())
                  .forEach(job::report);
            });
  }
}
