package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Lobe;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Lazy;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * Lays out one board. The spirals are on top. Underneath, links chain them from the first pad, and
 * one return runs back under every cut and beside every link, so that their fields cancel.
 */
final class Routing {
  /** The copper cannot be laid out under the rules. */
  static final class Blocked extends Exception {
    private static final long serialVersionUID = 1L;

    Blocked(Vec3 place) {
      super("near " + Units.format(place));
    }
  }

  /** In metres, and finer than a board's edge is milled. Joined buffers leave many tiny pieces. */
  private static final double EDGE_SLACK = 2e-5;

  private final Unrolling unrolling;
  private final BoardRules rules;
  private final Geometry surface;
  private final List<Board.Track> tracks = new ArrayList<>();
  private final List<Board.Land> lands = new ArrayList<>();
  private final List<Link> earlier;
  private final List<Link> links = new ArrayList<>();
  private int net = 1;

  private Routing(Unrolling unrolling, Geometry surface, BoardRules rules, List<Link> earlier) {
    this.earlier = earlier;
    this.unrolling = unrolling;
    this.rules = rules;
    this.surface = surface;
  }

  /**
   * How a link or the return was laid.
   *
   * @param bow how far it swerves to the left, as a share of its length
   * @param hooks whether it goes by the end of the cut that it leaves, and of the one that it
   *     reaches
   */
  record Link(double bow, List<Boolean> hooks, Polyline line) {}

  /**
   * One way to lay a board out.
   *
   * @param pads the one that the current enters by, the other, and the point of the edge between
   *     them
   * @param avoided what the links may swerve to keep away from
   * @param settled the links as they were first laid; empty if they are still to be chosen
   */
  record Plan(
      Unrolling unrolling,
      Geometry surface,
      BoardRules rules,
      List<Vec3> pads,
      Optional<Bounds> avoided,
      List<Link> settled) {
    /** For lobes in the order of the current. */
    Board lay(List<Lobe> chain) throws Blocked {
      return new Routing(unrolling, surface, rules, settled).route(chain, pads, avoided);
    }

    /**
     * The plan that keeps the links of these lobes as they move, since a correction cannot follow a
     * jump.
     */
    Plan settledFor(List<Lobe> chain) throws Blocked {
      Routing first = new Routing(unrolling, surface, rules, List.of());
      first.route(chain, pads, avoided);
      return new Plan(unrolling, surface, rules, pads, avoided, List.copyOf(first.links));
    }
  }

  /** The ways to try. The pads are at the edge that is nearest to the leads, or else to a cut. */
  static List<Plan> plans(
      Panel panel, List<Lobe> lobes, BoardRules rules, Optional<Vec3> leads, Bounds target)
      throws Blocked {
    Geometry surface = panel.outline();
    double apart =
        1.1 * Math.max(rules.pad() + rules.gap(), 2 * rules.clearOf(rules.pad()) - rules.width());
    double beyond = 1.05 * (rules.clearOf(rules.pad()) + rules.via() / 2);
    Rim rim =
        Rim.of(
                panel.unrolling(),
                surface,
                beyond,
                apart + rules.pad() + 2 * rules.pitch(),
                leads,
                lobes)
            .orElseThrow(() -> new Blocked(lobes.get(0).cut().get(0)));
    Vec3 middle = rim.point();
    Vec3 side = rim.ring().direction(rim.along(), apart).times(apart / 2);
    Polyline edge =
        Collections.min(
            Plane.rings(surface),
            Comparator.comparingDouble(line -> Tracks.distance(line, middle)));
    List<Plan> plans = new ArrayList<>();
    for (Optional<Bounds> avoided : List.of(Optional.<Bounds>empty(), Optional.of(target))) {
      for (int sign : new int[] {-1, 1}) {
        List<Vec3> pads =
            List.of(
                middle.plus(sign, side), middle.plus(-sign, side), edge.at(edge.nearest(middle)));
        plans.add(new Plan(panel.unrolling(), surface, rules, pads, avoided, List.of()));
      }
    }
    return plans;
  }

  private Board route(List<Lobe> lobes, List<Vec3> pads, Optional<Bounds> avoided) throws Blocked {

    Geometry ground =
        Plane.union(List.of(surface, Plane.line(pads).convexHull().buffer(rules.pad() / 2)));
    List<List<Polyline>> spirals = new ArrayList<>();
    // The ends of the links underneath, in the order of the current.
    List<Vec3> ends = new ArrayList<>(List.of(pads.get(0)));
    for (Lobe lobe : lobes) {
      List<Polyline> pieces =
          unrolling.pieces(lobe.spiral(), rules.margin()).stream()
              .map(piece -> piece.simplified(2e-3 * rules.gap()))
              .toList();
      if (pieces.isEmpty()) {
        throw new Blocked(lobe.cut().get(0));
      }
      Polyline last = pieces.get(pieces.size() - 1);
      spirals.add(pieces);
      ends.addAll(List.of(pieces.get(0).point(0), last.point(last.size() - 1)));
    }
    ends.add(pads.get(1));
    // The links leave a lane along every edge, since the return has yet to pass them.
    Geometry inner = room(ground, 0.1 * rules.pitch(), 1.1 * rules.pitch());
    List<Vec3> back = new ArrayList<>(List.of(pads.get(1), pads.get(2)));
    lands.add(new Board.Land(Board.Kind.TERMINAL, pads.get(0), rules.pad(), rules.padDrill(), net));
    for (int k = 0; k < lobes.size(); k++) {
      List<Vec3> cut = lobes.get(k).cut().stream().map(unrolling::flat).toList();
      Vec3 from = back.get(back.size() - 1);
      double bow = before().map(Link::bow).orElseGet(() -> bow(from, cut.get(0), avoided, inner));
      List<Vec3> way = bowed(from, cut.get(0), bow);
      List<Vec3> vias = ends.subList(2 * k, 2 * k + 2);
      List<Boolean> hooks = before().map(Link::hooks).orElseGet(() -> hooks(way, vias));
      links.add(new Link(bow, hooks, link(hooked(way, vias, hooks), ends, inner)));
      back.addAll(way);
      wind(spirals.get(k));
      back.addAll(cut);
    }
    back.add(ends.get(ends.size() - 2));
    Collections.reverse(back);
    links.add(new Link(0, List.of(), link(back, ends, room(ground, 1.3 * rules.pitch(), 0))));
    lands.add(new Board.Land(Board.Kind.TERMINAL, pads.get(1), rules.pad(), rules.padDrill(), net));
    Board board = fitted(ground);
    Optional<Vec3> violation = board.violation();
    if (violation.isPresent()) {
      throw blocked(violation.get());
    }
    return board;
  }

  /**
   * With each track as wide as it has room to be, and the seam's pads no wider than their tracks.
   */
  private Board fitted(Geometry ground) {
    List<Board.Land> holes = lands.stream().filter(land -> land.drill() > 0).toList();
    List<Board.Track> fitted = new Necking(tracks, holes, unrolling.panel(), rules).tracks();
    tracks.clear();
    tracks.addAll(fitted);
    lands.replaceAll(
        land ->
            land.drill() > 0
                ? land
                : new Board.Land(land.kind(), land.centre(), widthAt(land), 0, land.net()));
    return new Board(
        Lazy.of(() -> outline(ground)), List.copyOf(tracks), List.copyOf(lands), rules);
  }

  private double widthAt(Board.Land land) {
    return tracks.stream()
        .filter(track -> track.start().equals(land.centre()) || track.end().equals(land.centre()))
        .mapToDouble(Board.Track::width)
        .reduce(rules.width(), Math::min);
  }

  /** A link goes by the cuts' ends to close their turns, unless it would pass over its own via. */
  private List<Boolean> hooks(List<Vec3> way, List<Vec3> vias) {
    int last = way.size() - 1;
    return List.of(
        !passes(way.get(0), way.get(1), vias.get(0)),
        !passes(way.get(last), way.get(last - 1), vias.get(1)));
  }

  private static List<Vec3> hooked(List<Vec3> way, List<Vec3> vias, List<Boolean> hooks) {
    List<Vec3> guide = new ArrayList<>(List.of(vias.get(0)));
    guide.addAll(way.subList(hooks.get(0) ? 0 : 1, way.size() - (hooks.get(1) ? 0 : 1)));
    guide.add(vias.get(1));
    return guide;
  }

  /** The next link as it was first laid. */
  private Optional<Link> before() {
    return earlier.stream().skip(links.size()).findFirst();
  }

  private boolean passes(Vec3 a, Vec3 b, Vec3 via) {
    return a.towards(b, Segments.nearestFraction(a, b, via)).distance(via)
        < rules.clearOf(rules.via());
  }

  /**
   * A link and its return lie a pitch apart, so their field is felt if they pass near the target.
   */
  private double bow(Vec3 from, Vec3 to, Optional<Bounds> avoided, Geometry room) {
    if (avoided.isEmpty()) {
      return 0;
    }
    double best = 0;
    double least = 0.7 * exposure(bowed(from, to, 0), avoided.get());
    for (double bow : new double[] {0.4, -0.4, 0.8, -0.8}) {
      List<Vec3> way = bowed(from, to, bow);
      if (exposure(way, avoided.get()) < least && room.contains(Plane.line(way))) {
        least = exposure(way, avoided.get());
        best = bow;
      }
    }
    return best;
  }

  private static List<Vec3> bowed(Vec3 from, Vec3 to, double bow) {
    Vec3 aside = Axis.Z.unit().cross(to.minus(from));
    return bow == 0
        ? List.of(from, to)
        : List.of(from, from.plus(bow, aside), to.plus(bow, aside), to);
  }

  /** The field of a line of dipoles at the nearest part of a target, but for a factor. */
  private double exposure(List<Vec3> way, Bounds target) {
    Polyline line = Polyline.of(way);
    double radius = target.diagonal() / Math.sqrt(12);
    return line.length()
        * IntStream.rangeClosed(0, 20)
            .mapToDouble(
                k -> unrolling.lifted(line.at(line.length() * k / 20)).distance(target.centre()))
            .map(distance -> Math.pow(Math.max(0.2 * distance, distance - radius), -3))
            .sum();
  }

  private Geometry room(Geometry ground, double beyondEdge, double shortOfSeam) {
    return Plane.intersection(
        ground.buffer(beyondEdge), unrolling.panel().buffer(-rules.margin() - shortOfSeam));
  }

  private Polyline link(List<Vec3> guide, List<Vec3> ends, Geometry room) throws Blocked {
    List<Geometry> obstacles = new ArrayList<>();
    for (int k = 0; k < ends.size(); k++) {
      if (!ends.get(k).equals(guide.get(0)) && !ends.get(k).equals(guide.get(guide.size() - 1))) {
        // A little more, so that the link that later starts there does not start within this one's
        // room.
        obstacles.add(
            Plane.point(ends.get(k))
                .buffer(
                    1.04
                        * rules.clearOf(
                            k == 0 || k == ends.size() - 1 ? rules.pad() : rules.via())));
      }
    }
    for (Board.Track track : tracks) {
      if (!track.top()) {
        obstacles.add(Plane.line(track.line().points()).buffer(rules.clearOf(rules.width())));
      }
    }
    List<Vec3> way =
        new ArrayList<>(
            Detours.along(
                    Polyline.of(guide),
                    Plane.difference(room, Plane.union(obstacles)),
                    before().map(Link::line))
                .orElseThrow(() -> blocked(guide.get(0)))
                .simplified(2e-3 * rules.gap())
                .points());
    way.set(0, guide.get(0));
    way.set(way.size() - 1, guide.get(guide.size() - 1));
    Polyline line = Polyline.of(way);
    tracks.add(new Board.Track(false, line, net, rules.width()));
    return line;
  }

  private void wind(List<Polyline> pieces) {
    for (int k = 0; k < pieces.size(); k++) {
      Polyline piece = pieces.get(k);
      net += k > 0 ? 1 : 0;
      lands.add(land(piece.point(0), k == 0));
      tracks.add(new Board.Track(true, piece, net, rules.width()));
      lands.add(land(piece.point(piece.size() - 1), k == pieces.size() - 1));
    }
  }

  private Board.Land land(Vec3 centre, boolean via) {
    return via
        ? new Board.Land(Board.Kind.VIA, centre, rules.via(), rules.viaDrill(), net)
        : new Board.Land(Board.Kind.SEAM, centre, rules.width(), 0, net);
  }

  /** The surface, grown wherever copper reaches beyond it, and with no notch too narrow to mill. */
  private Geometry outline(Geometry ground) {
    List<Geometry> parts = new ArrayList<>(List.of(ground));
    PreparedGeometry inland =
        PreparedGeometryFactory.prepare(ground.buffer(-rules.margin(rules.usual())));
    for (Board.Track track : tracks) {
      Geometry line = Plane.line(track.line().points());
      if (!inland.contains(line)) {
        parts.add(line.buffer(rules.margin(track.width())));
      }
    }
    lands.forEach(
        land -> parts.add(Plane.point(land.centre()).buffer(rules.margin(land.diameter()))));
    double cutter = Math.max(1e-3, rules.pitch());
    Geometry needed = Plane.union(parts);
    // Buffers are simplified, so filling the notches may shave a little off elsewhere.
    Geometry filled = Plane.union(List.of(needed, needed.buffer(cutter).buffer(-cutter)));
    return TopologyPreservingSimplifier.simplify(
        Plane.intersection(filled, unrolling.panel()), EDGE_SLACK);
  }

  private Blocked blocked(Vec3 flat) {
    return new Blocked(unrolling.lifted(flat));
  }
}
