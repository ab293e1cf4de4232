package org.coilsmith.amplifier;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.spi.AssemblyAnalysis;
import org.coilsmith.assemblies.spi.AssemblyJob;
import org.coilsmith.waveforms.api.Waveforms;
import org.openide.util.lookup.ServiceProvider;

/** Plays an assembly's waveform, and writes what its amplifiers allow as Pulseq's system limits. */
@ServiceProvider(service = AssemblyAnalysis.class, position = 200)
public final class SetDrive implements AssemblyAnalysis {
  private static final String LIMITS = "pulseq-limits.json";

  /** Pulseq's, in Hz/T. */
  private static final double GAMMA = 42.576e6;

  /**
   * The share of the voltage that holding the greatest gradient may take; the rest is for ramps.
   */
  private static final double STEADY = 0.5;

  /**
   * A scanner's gradient.
   *
   * @param sensitivity in T/m/A
   * @param series the resistance with the leads, in ohms
   */
  private record Gradient(int index, double sensitivity, double series, Amplifier amplifier) {}

  @Override
  public String id() {
    return "drive";
  }

  @Override
  public String description() {
    return "Each amplifier's current and voltage for the waveform, and the system limits for Pulseq.";
  }

  @Override
  public List<String> files(Assembly assembly) {
    return assembly.settings().isWritten(Waveforms.key())
        ? List.of(LIMITS, Playing.TABLE + ".csv")
        : List.of(LIMITS);
  }

  @Override
  public void analyse(AssemblyJob job) throws IOException {
    List<Member> members = job.members();
    List<Optional<Amplifier>> amplifiers =
        members.stream()
            .map(member -> Amplifier.of(member.run().design(), member.run().primaryTarget()))
            .toList();
    job.playback()
        .ifPresent(
            playback -> {
              List<Playing.Load> loads =
                  IntStream.range(0, members.size())
                      .mapToObj(
                          k ->
                              DriveMetric.load(
                                  members.get(k).name(),
                                  members.get(k).coil(),
                                  amplifiers.get(k),
                                  playback.currents().get(k),
                                  job::report))
                      .toList();
              new Playing(playback.waveform(), loads, job.inductance())
                  .report(job::report, job.progress());
            });
    List<Gradient> gradients = new ArrayList<>();
    for (int k = 0; k < members.size(); k++) {
      Member member = members.get(k);
      if (member.axis().isPresent()) {
        if (amplifiers.get(k).isEmpty() || member.coil().winding().channelCount() > 1) {
          job.report(
              Note.info(
                  "There is no "
                      + LIMITS
                      + ", since "
                      + member.name()
                      + " is not one coil with an [amplifier]."));
          return;
        }
        Amplifier amplifier = amplifiers.get(k).get();
        gradients.add(
            new Gradient(
                k,
                Math.abs(job.scanner().sensitivity(member, job.progress())),
                member.coil().resistance() + amplifier.leads(),
                amplifier));
      }
    }
    if (!gradients.isEmpty()) {
      writeLimits(gradients, job);
    }
  }

  /**
   * Pulseq has one limit for all axes, so these hold when all ramp to the top together, in the
   * worst senses.
   */
  private static void writeLimits(List<Gradient> gradients, AssemblyJob job) throws IOException {
    double strength =
        gradients.stream()
            .mapToDouble(
                one ->
                    one.sensitivity()
                        * Math.min(
                            one.amplifier().current(),
                            STEADY * one.amplifier().voltage() / one.series()))
            .min()
            .orElseThrow();
    double slew =
        gradients.stream()
            .mapToDouble(
                one ->
                    (one.amplifier().voltage() - one.series() * strength / one.sensitivity())
                        / gradients.stream()
                            .mapToDouble(
                                other ->
                                    Math.abs(job.inductance().get(one.index(), other.index()))
                                        / other.sensitivity())
                            .sum())
            .min()
            .orElseThrow();
    job.report(
        Figure.of(
                "limits.max_gradient_T_per_m", "Greatest gradient, on every axis", strength, "T/m")
            .higherIsBetter());
    job.report(
        Figure.of(
                "limits.max_slew_rate_T_per_m_per_s",
                "Slew rate, on all axes at once",
                slew,
                "T/m/s")
            .higherIsBetter());
    Settings magnet = job.members().get(gradients.get(0).index()).run().design().magnet();
    // The names are those of the arguments of pypulseq's Opts.
    job.files()
        .writeText(
            LIMITS,
            out ->
                out.write(
                    "{\n  \"max_grad\": "
                        + GAMMA * strength
                        + ",\n  \"grad_unit\": \"Hz/m\",\n  \"max_slew\": "
                        + GAMMA * slew
                        + ",\n  \"slew_unit\": \"Hz/m/s\",\n"
                        + (magnet.isWritten(Keys.B0)
                            ? "  \"B0\": " + magnet.get(Keys.B0) + ",\n"
                            : "")
                        + "  \"gamma\": "
                        + GAMMA
                        + "\n}\n"));
  }
}
