package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;

/** Walks round a plan's tree, and lists the spirals and the links between them. */
final class CourseBuilder {
  /** In conductor sizes. Shorter parts follow a curved surface better. */
  private static final int PART_LENGTH = 3;

  /** Bounds the points of one long step of a link, each of which is projected. */
  private static final int MOST_PARTS = 16;

  /** In pitches: enough to part the two ends, too little to matter. */
  private static final double LEAD_TRIM = 1e-3;

  /** Of a spiral's length. Under a half, so that some of it always counts as turns. */
  private static final double LONGEST_END = 0.45;

  private final Carrier carrier;
  private final JoinRules rules;
  private final List<Polyline> loops;
  private final List<Spiral> spirals = new ArrayList<>();
  private final List<List<Vec3>> links = new ArrayList<>();

  CourseBuilder(JoinPlan plan, List<WirePath> paths) {
    this.carrier = plan.carrier();
    this.rules = plan.rules();
    this.loops = JoinPlan.lines(plan.kept(), paths);
    links.add(new ArrayList<>());
    plan.root().ifPresent(root -> walk(root, List.of()));
  }

  /**
   * The whole wire on the surface with its corners rounded.
   *
   * @param turns for each point, whether it is on a spiral and away from the spiral's ends
   */
  record Course(Polyline line, boolean[] turns) {}

  Course course() {
    List<Vec3> points = new ArrayList<>(links.get(0));
    double[] limits = new double[2 * spirals.size()];
    double travelled = Polyline.of(points).length();
    for (int k = 0; k < spirals.size(); k++) {
      Polyline line = spirals.get(k).line();
      // The ends of a spiral may have to climb with their links, so they count as part of them.
      double end =
          Math.min(rules.rampLength() + 2 * rules.turnRadius(), LONGEST_END * line.length());
      limits[2 * k] = travelled + end;
      limits[2 * k + 1] = travelled + line.length() - end;
      points.addAll(line.between(0, end));
      points.addAll(line.between(end, line.length() - end));
      points.addAll(line.between(line.length() - end, line.length()));
      points.addAll(links.get(k + 1));
      travelled += line.length() + Polyline.of(links.get(k + 1)).length();
    }
    // Were the leads to end at one point, the line would count as closed.
    Polyline whole = Polyline.of(points);
    Polyline open = Polyline.of(whole.between(0, whole.length() - LEAD_TRIM * rules.pitch()));
    Corners.Rounded rounded = Corners.rounded(open, rules.turnRadius(), carrier::normalAt);
    boolean[] turns = new boolean[rounded.line().size()];
    int passed = 0;
    for (int i = 0; i < turns.length; i++) {
      while (passed < limits.length
          && rounded.origins()[i] > limits[passed] + (passed % 2 == 0 ? -1e-7 : 1e-7)) {
        passed++;
      }
      turns[i] = passed % 2 == 1;
    }
    return new Course(rounded.line(), turns);
  }

  private void walk(JoinPlan.Branch branch, List<Vec3> from) {
    Optional<Spiral> spiral = branch.cut().map(cut -> Spiral.of(cut, loops, carrier, rules));
    List<Vec3> way = new ArrayList<>(from);
    for (JoinPlan.Waypoint waypoint : branch.link()) {
      extend(way, moved(waypoint), waypoint.flying());
    }
    spiral.ifPresent(lobe -> extend(way, lobe.stations().get(0), false));
    Polyline link = gentle(way);
    lay(link);
    List<Vec3> onward = List.of();
    List<Vec3> across = new ArrayList<>();
    if (spiral.isPresent()) {
      spirals.add(spiral.get());
      spiral.get().stations().forEach(station -> extend(across, station, false));
      onward = List.of(across.get(across.size() - 1));
      links.add(new ArrayList<>(onward));
    }
    for (JoinPlan.Branch next : branch.branches()) {
      walk(next, onward);
    }
    if (spiral.isPresent()) {
      lay(gentle(across).reversed());
    }
    lay(link.reversed());
  }

  private void lay(Polyline line) {
    links.get(links.size() - 1).addAll(line.points());
  }

  /** Rounded once for both ways, so that the return lies exactly over its partner. */
  private Polyline gentle(List<Vec3> way) {
    return Corners.gentle(Polyline.of(way), rules.linkRadius());
  }

  private void extend(List<Vec3> way, Vec3 to, boolean flying) {
    if (!way.isEmpty() && !flying) {
      Vec3 from = way.get(way.size() - 1);
      int parts =
          (int) Math.min(MOST_PARTS, Math.ceil(from.distance(to) / (PART_LENGTH * rules.size())));
      for (int k = 1; k < parts; k++) {
        way.add(Spiral.between(from, to, (double) k / parts, carrier));
      }
    }
    way.add(to);
  }

  private Vec3 moved(JoinPlan.Waypoint waypoint) {
    Vec3 point = waypoint.point();
    for (JoinPlan.Tie tie : waypoint.ties()) {
      Polyline loop = loops.get(tie.loop());
      point = point.plus(tie.weight(), loop.at(loop.nearest(tie.foot())).minus(tie.foot()));
    }
    return waypoint.ties().isEmpty() ? point : carrier.project(point);
  }
}
