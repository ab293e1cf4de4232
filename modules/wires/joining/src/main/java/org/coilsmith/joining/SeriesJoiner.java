package org.coilsmith.joining;

import java.util.List;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.physics.api.WireGaps;
import org.coilsmith.spi.WireJoiner;
import org.openide.util.lookup.ServiceProvider;

/** Opens each lobe into a spiral, and links the spirals in series by a wire and its return. */
@ServiceProvider(service = WireJoiner.class, position = 100)
public final class SeriesJoiner implements WireJoiner {
  /**
   * The share of the conductor's room by which dropping points may move the wire. More leaves fewer
   * pieces.
   */
  private static final double THINNING = 1e-3;

  /** Loops this share of a pitch apart can be eased clear. Closer ones overlap by design. */
  private static final double SPACED = 0.97;

  /** A loop that can only just be opened might not be once the correction has moved it. */
  private static final double SHRINKAGE = 1.1;

  @Override
  public String id() {
    return "series";
  }

  @Override
  public List<String> tables(Design design) {
    return design.winding().get(Keys.JOIN) ? List.of("lobes") : List.of();
  }

  @Override
  public String description() {
    return "One wire: lobes as spirals, with every link and return laid over its partner.";
  }

  @Override
  public Winding join(Winding loops, Problem problem, Job job) {
    return start(problem, job).join(loops);
  }

  @Override
  public Joining start(Problem problem, Job job) {
    return new SeriesJoining(problem, job);
  }

  @Override
  public boolean canJoin(WirePath loop, WireSection wire, Design design) {
    return JoinPlan.widestBend(loop) > SHRINKAGE * JoinRules.of(design, wire).turnRadius();
  }

  static Winding join(JoinPlan plan, Winding loops) {
    JoinRules rules = plan.rules();
    boolean spaced =
        WireGaps.betweenPaths(loops).map(gap -> gap.length() > SPACED * rules.pitch()).orElse(true);
    CourseBuilder.Course course = new CourseBuilder(plan, loops.paths()).course();
    Polyline wire =
        CrossoverLifter.of(course, plan.carrier(), rules, spaced)
            .simplified(THINNING * Math.min(rules.pitch(), rules.rise()));
    if (spaced) {
      wire = FaultRelaxer.of(wire, plan.carrier(), rules);
    }
    WirePath path = new WirePath(Points.of(wire.points()), 0, 0);
    return loops.withPaths(
        List.of(rules.round() ? path : laid(path, plan.carrier().upAlong(wire))));
  }

  /** A rectangular conductor lies flat, given the upward direction at each point. */
  private static WirePath laid(WirePath path, List<Vec3> ups) {
    Points points = path.points();
    return path.withWidths(
        Points.generate(
            points.size() - 1,
            i -> ups.get(i).plus(ups.get(i + 1)).cross(points.get(i + 1).minus(points.get(i)))));
  }
}
