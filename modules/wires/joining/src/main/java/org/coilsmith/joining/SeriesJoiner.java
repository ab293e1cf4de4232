package org.coilsmith.joining;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.physics.api.WireGaps;
import org.coilsmith.spi.WireJoiner;
import org.openide.util.lookup.ServiceProvider;

/** Opens each lobe into a spiral, and links the spirals in series by a wire and its return. */
@ServiceProvider(service = WireJoiner.class, position = 100)
public final class SeriesJoiner implements WireJoiner {
  /** Stands for the plan of one problem, which is compared by identity. */
  private record PlanKey(Set<Problem> problem, int loops, Rules rules) {}

  @Override
  public String id() {
    return "series";
  }

  @Override
  public String description() {
    return "One wire: lobes as spirals, with every link and return laid over its partner.";
  }

  @Override
  public Winding join(Winding loops, Problem problem, Job job) {
    if (isOneWire(loops)) {
      return loops;
    }
    return join(plan(loops, problem, job), loops);
  }

  static boolean isOneWire(Winding winding) {
    return winding.paths().size() == 1 && !winding.paths().get(0).closed();
  }

  /** The plan made for the first loops of this problem. */
  static Plan plan(Winding loops, Problem problem, Job job) {
    Settings settings = job.design().winding();
    if (loops.channelCount() > 1) {
      throw settings.error(
          Keys.JOIN,
          "the coil has "
              + loops.channelCount()
              + " supplies, so it cannot be one wire; put its loops in series, or set join = false");
    }
    if (!loops.paths().stream().allMatch(WirePath::closed)) {
      throw settings.error(
          Keys.JOIN, "only closed loops can be joined, and this coil has an open path");
    }
    Rules rules = Rules.of(job.design(), loops.wire());
    Set<Problem> identity = Collections.newSetFromMap(new IdentityHashMap<>());
    identity.add(problem);
    Plan plan =
        job.cached(
            new PlanKey(identity, loops.paths().size(), rules),
            () -> {
              Carrier carrier =
                  Surfaces.carrier(
                          problem.model().surface(), loops, problem.targets(), job.design())
                      .orElseThrow(
                          () ->
                              settings.error(
                                  Keys.JOIN,
                                  "joining needs a surface to run on, or loops that are coaxial circles"));
              return Plan.of(carrier, loops.paths(), rules, job.progress());
            });
    if (plan.root().isEmpty()) {
      throw settings.error(
          JoinKeys.BEND_RADIUS,
          "no loop is large enough for bends of radius "
              + Units.format(rules.bendRadius(), "m")
              + "; use a smaller bend-radius or a thinner conductor");
    }
    return plan;
  }

  static Winding join(Plan plan, Winding loops) {
    Rules rules = plan.rules();
    boolean spaced =
        WireGaps.betweenPaths(loops).map(gap -> gap.length() > 0.97 * rules.pitch()).orElse(true);
    Assembly.Course course = new Assembly(plan, loops.paths()).course();
    Polyline wire =
        Drape.of(course, plan.carrier(), rules, spaced)
            .simplified(1e-3 * Math.min(rules.pitch(), rules.rise()));
    if (spaced) {
      wire = Easing.of(wire, plan.carrier(), rules);
    }
    return loops.withPaths(List.of(new WirePath(Points.of(wire.points()), 0, 0)));
  }
}
