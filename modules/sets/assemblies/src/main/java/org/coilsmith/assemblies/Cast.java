package org.coilsmith.assemblies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.api.Playback;
import org.coilsmith.assemblies.api.ScannerFrame;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.waveforms.api.Trace;
import org.coilsmith.waveforms.api.Waveform;

/** Which member plays which channel of a waveform, and with what current. */
final class Cast {
  private Cast() {}

  /**
   * Each member's channel, if it has one. A channel that nobody plays is refused, unless it is
   * silent.
   */
  static List<Optional<Waveform.Channel>> of(Waveform waveform, List<MemberPlan> plans) {
    List<Optional<Waveform.Channel>> parts =
        new ArrayList<>(Collections.nCopies(plans.size(), Optional.empty()));
    for (Waveform.Channel channel : waveform.channels()) {
      List<MemberPlan> players = players(channel, plans);
      if (players.isEmpty() && channel.trace().peak() > 0) {
        throw new InputException(
            waveform.place(),
            waveform.name()
                + " has the channel \""
                + channel.name()
                + "\", and no member has that "
                + (channel.axis().isPresent() ? "axis" : "name")
                + "; add one, or list the channels to play, as in channels = [\"x\"]");
      }
      for (MemberPlan player : players) {
        if (parts.set(plans.indexOf(player), Optional.of(channel)).isPresent()) {
          throw new InputException(
              waveform.place(),
              waveform.name() + " has two channels for the member " + player.name());
        }
      }
    }
    return parts;
  }

  static Playback play(
      Waveform waveform, AssemblyPlan assembly, List<Member> members, Progress progress) {
    List<Optional<Waveform.Channel>> parts = of(waveform, assembly.plans());
    ScannerFrame scanner = AssemblyKeys.scanner(assembly.settings());
    Trace idle = new Trace(waveform.times(), new double[waveform.times().length]);
    List<Trace> currents = new ArrayList<>();
    for (int k = 0; k < members.size(); k++) {
      Member member = members.get(k);
      currents.add(
          parts
              .get(k)
              .map(
                  channel ->
                      member.axis().isPresent() && channel.dimension().equals(Dimension.GRADIENT)
                          ? channel.trace().scaled(1 / scanner.sensitivity(member, progress))
                          : waveform.currentOf(
                              channel, member.coil(), member.run().primaryTarget()))
              .orElse(idle));
    }
    return new Playback(waveform, currents);
  }

  static Vec3 inScanner(Vec3 direction, ScannerFrame scanner) {
    return scanner.toScanner(scanner.centre().plus(direction));
  }

  /**
   * Refuses a member whose gradient, in the scanner's axes, is not mostly along the axis that it
   * claims.
   */
  static void checkAxis(MemberPlan plan, Vec3 gradient) {
    plan.axis()
        .filter(axis -> !(Math.abs(gradient.unit().dot(axis.unit())) > Math.sqrt(0.5)))
        .ifPresent(
            axis -> {
              throw plan.table()
                  .error(
                      AssemblyKeys.AXIS,
                      "the gradient of "
                          + plan.name()
                          + " does not lie along the scanner's "
                          + axis.id()
                          + "; correct the axis or the target's field, or say how the scanner lies in [scanner]");
            });
  }

  private static List<MemberPlan> players(Waveform.Channel channel, List<MemberPlan> plans) {
    if (channel.name().isEmpty()) {
      List<MemberPlan> gradients = plans.stream().filter(plan -> plan.axis().isPresent()).toList();
      return gradients.isEmpty() ? plans : gradients;
    }
    // An axis comes first, since the member called "x" need not be the scanner's x.
    List<MemberPlan> byAxis =
        plans.stream()
            .filter(plan -> plan.axis().isPresent() && plan.axis().equals(channel.axis()))
            .toList();
    List<MemberPlan> byName =
        plans.stream().filter(plan -> channel.isNamed(plan.name())).limit(1).toList();
    return byName.isEmpty() || (channel.name().length() == 1 && !byAxis.isEmpty())
        ? byAxis
        : byName;
  }
}
