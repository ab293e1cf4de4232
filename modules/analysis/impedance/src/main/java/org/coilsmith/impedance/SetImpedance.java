package org.coilsmith.impedance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.spi.AssemblyAnalysis;
import org.coilsmith.assemblies.spi.AssemblyJob;
import org.openide.util.lookup.ServiceProvider;

/** Each member's impedance with the others in place and idle, and a waveform's loss in each. */
@ServiceProvider(service = AssemblyAnalysis.class, position = 520)
public final class SetImpedance implements AssemblyAnalysis {
  @Override
  public String id() {
    return "impedance";
  }

  @Override
  public String description() {
    return "Each member's resistance and inductance against frequency, with the eddy currents in all the others.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ImpedanceMetric.KEY);
  }

  @Override
  public List<String> files(Assembly assembly) {
    return assembly.settings().find(ImpedanceMetric.KEY).isPresent()
        ? List.of(Curve.RESISTANCE + ".csv", Curve.INDUCTANCE + ".csv")
        : List.of();
  }

  /** The crowding of all members. Cached. */
  public static Crowding crowding(AssemblyJob job) {
    List<Conductor> all =
        job.members().stream()
            .map(member -> Conductor.of(member.coil(), member.run().design()))
            .toList();
    return job.jobOf(job.members().get(0))
        .cached(List.of(Crowding.class, all), () -> new Crowding(all, job.progress()));
  }

  /** Their losses, if the assembly has a waveform. Cached. */
  public static Optional<Losses> losses(AssemblyJob job) {
    return job.playback()
        .map(
            playback -> {
              Crowding crowding = crowding(job);
              return job.jobOf(job.members().get(0))
                  .cached(
                      List.of(Losses.class, crowding, playback.currents()),
                      () -> Losses.of(crowding, playback.currents(), job.progress()));
            });
  }

  @Override
  public void analyse(AssemblyJob job) {
    Optional<Settings> table = job.assembly().settings().find(ImpedanceMetric.KEY);
    if (table.isEmpty()) {
      return;
    }
    double[] frequencies = ImpedanceMetric.frequencies(table.get());
    Crowding crowding = crowding(job);
    Optional<Losses> losses = losses(job);
    List<Curve> curves = new ArrayList<>();
    for (Member member : job.members()) {
      int index = curves.size();
      String block = "impedance." + member.name();
      String whose = ", for " + member.name();
      curves.add(Curve.of(crowding, index, member.coil(), frequencies, job.progress()));
      curves.get(index).findings(block, whose).forEach(job::report);
      losses.ifPresent(
          all -> all.figures(block, whose, coil -> coil == index).forEach(job::report));
    }
    Curve.tables(curves, quantity -> job.members().stream().map(Member::name).toList())
        .forEach(job::report);
  }
}
