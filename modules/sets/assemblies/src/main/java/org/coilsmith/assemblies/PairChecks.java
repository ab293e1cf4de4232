package org.coilsmith.assemblies;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.units.Units;
import org.coilsmith.assemblies.api.Inductances;
import org.coilsmith.assemblies.api.Member;

/** The figures and checks of every pair of members. */
final class PairChecks {
  private PairChecks() {}

  static void report(FinishedSet set, Pairs pairs) {
    Settings root = set.assembly().settings();
    List<Member> members = set.members();
    double greatest = 0;
    Optional<Marker> tightest = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    set.progress().stage("Clearance");
    for (int j = 1; j < members.size(); j++) {
      for (int i = 0; i < j; i++) {
        Member first = members.get(i);
        Member second = members.get(j);
        String both = first.name() + " and " + second.name();
        double coupling = Math.abs(Inductances.coupling(set.inductance(), i, j));
        greatest = Math.max(greatest, coupling);
        set.report(
            Figure.of(
                    "coupling." + first.name() + "." + second.name(),
                    "Coupling of " + both,
                    coupling,
                    "%")
                .lowerIsBetter());
        root.find(AssemblyKeys.MAX_COUPLING)
            .ifPresent(
                most ->
                    set.report(
                        Check.atMost(
                            "The coupling of " + both,
                            coupling,
                            most,
                            "%",
                            "One of them needs the freedom to cancel it: give it a longer surface, more contours or a wider tolerance; or raise max-coupling.")));
        ConductorGap gap = pairs.gap(first.run(), second.run());
        Check check = clearance(first, second, gap, root);
        set.report(check);
        if (!check.met()) {
          set.report(new Marker(both + " are too close", gap.between().middle(), true));
        }
        if (gap.clear() < least) {
          least = gap.clear();
          tightest =
              Optional.of(new Marker("Least clearance, " + both, gap.between().middle(), false))
                  .filter(unused -> check.met());
        }
      }
    }
    if (members.size() > 1) {
      set.report(Figure.of("max_coupling", "Greatest coupling", greatest, "%").lowerIsBetter());
      set.report(
          Figure.of(AssemblyFolder.CLEARANCE, "Least clearance", least, "m").higherIsBetter());
      tightest.ifPresent(set::report);
    }
  }

  private static Check clearance(Member first, Member second, ConductorGap gap, Settings root) {
    double needed = root.get(AssemblyKeys.CLEARANCE);
    String both = first.name() + " and " + second.name();
    String near = " near " + Units.format(gap.between().middle());
    boolean flying =
        MemberSolver.isInTheAir(gap.between().from(), first.run())
            || MemberSolver.isInTheAir(gap.between().to(), second.run());
    String advice =
        flying
            ? "A lead or a link between surfaces is in the way: move it with leads.angle, winding.lead-position or winding.crossover-side, or leave more room between the surfaces."
            : "Move their surfaces at least "
                + Units.format(needed - gap.clear(), "m")
                + " further apart, let [stack] size them, or turn the crossovers away with winding.crossover-side.";
    return gap.clear() < 0
        ? new Check(
            false,
            "The conductors of "
                + both
                + " collide"
                + near
                + ", overlapping by "
                + Units.format(-gap.clear(), "m"),
            advice)
        : Check.atLeast("The clearance between " + both + near, gap.clear(), needed, "m", advice);
  }
}
