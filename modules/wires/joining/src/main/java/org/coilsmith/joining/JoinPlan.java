package org.coilsmith.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;

/**
 * Every choice that joining makes: a tree of links and cuts that grows from the leads and reaches
 * each lobe. The wire walks round the tree, so each branch carries it once out and once back, and
 * no net current. One plan serves loops that have since moved a little.
 *
 * @param kept which of the given loops are joined; the rest are too small to open
 */
record JoinPlan(Carrier carrier, JoinRules rules, List<Integer> kept, Optional<Branch> root) {
  /** The same for its length, for a folded loop whose shadow is small. */
  private static final int BENDS_PER_LENGTH = 40;

  /**
   * The root of a loop's area over the widest bend that opens it. Less keeps smaller loops, in
   * worse shape.
   */
  private static final int BENDS_PER_BREADTH = 3;

  /**
   * A point of a link.
   *
   * @param flying whether the link reaches it through the air
   * @param ties to the loops that it moves with; none if it is fixed
   */
  record Waypoint(Vec3 point, boolean flying, List<Tie> ties) {}

  /** The point of a loop that is nearest to a waypoint, and its share in the waypoint's moves. */
  record Tie(int loop, Vec3 foot, double weight) {}

  /**
   * A link, then perhaps a lobe that it enters at the cut's first station, then further branches.
   */
  record Branch(List<Waypoint> link, Optional<Cut> cut, List<Branch> branches) {}

  /** Plans the joining of closed loops. */
  static JoinPlan of(Carrier carrier, List<WirePath> paths, JoinRules rules, Progress progress) {
    List<Integer> kept = windable(paths, rules);
    if (kept.isEmpty()) {
      return new JoinPlan(carrier, rules, kept, Optional.empty());
    }
    LoopNeighbours loops = new LoopNeighbours(carrier, lines(kept, paths), rules.pitch(), progress);
    List<Cut> cuts = cutsThrough(loops, kept.stream().map(paths::get).toList(), carrier, rules);
    return new JoinPlan(
        carrier,
        rules,
        kept,
        Optional.of(new LinkPlanner(carrier, loops, cuts, rules).grow(progress)));
  }

  private static List<Integer> windable(List<WirePath> paths, JoinRules rules) {
    return IntStream.range(0, paths.size())
        .filter(k -> widestBend(paths.get(k)) > rules.turnRadius())
        .boxed()
        .toList();
  }

  static List<Cut> cutsThrough(
      LoopNeighbours loops, List<WirePath> paths, Carrier carrier, JoinRules rules) {
    return CutChooser.of(
        loops,
        loops.lobes(loop -> paths.get(loop).sense()),
        rules,
        carrier.mesh().vertices().bounds());
  }

  /** A loop needs room for its bends; one that has none encloses too little to matter. */
  static double widestBend(WirePath loop) {
    return Math.max(Math.sqrt(area(loop)) / BENDS_PER_BREADTH, loop.length() / BENDS_PER_LENGTH);
  }

  /** Of the loop's largest shadow. */
  static double area(WirePath loop) {
    Points points = loop.points();
    Vec3 twiceArea = Vec3.ZERO;
    for (int i = 1; i < points.size(); i++) {
      twiceArea = twiceArea.plus(points.get(i - 1).cross(points.get(i)));
    }
    return twiceArea.norm() / 2;
  }

  static List<Polyline> lines(List<Integer> kept, List<WirePath> paths) {
    return kept.stream().map(k -> Polyline.of(paths.get(k).points())).toList();
  }

  /** The cuts, in the order of the current. */
  List<Cut> cuts() {
    return root.stream().flatMap(JoinPlan::cutsOf).toList();
  }

  private static Stream<Cut> cutsOf(Branch branch) {
    return Stream.concat(
        branch.cut().stream(), branch.branches().stream().flatMap(JoinPlan::cutsOf));
  }
}
