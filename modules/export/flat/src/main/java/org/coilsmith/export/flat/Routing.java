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
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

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

  private final Unrolling unrolling;
  private final BoardRules rules;
  private final Geometry surface;
  private final List<Board.Track> tracks = new ArrayList<>();
  private final List<Board.Land> lands = new ArrayList<>();
  private int net = 1;

  private Routing(Unrolling unrolling, Geometry surface, BoardRules rules) {
    this.unrolling = unrolling;
    this.rules = rules;
    this.surface = surface;
  }

  /**
   * The ways in which the board can be laid out under the rules; at least one. Its pads are at the
   * edge that is nearest to the leads, or else to a lobe's cut.
   *
   * @param target what the links may swerve to keep away from
   */
  static List<Board> of(
      Panel panel, List<Lobe> lobes, BoardRules rules, Optional<Vec3> leads, Bounds target)
      throws Blocked {
    Unrolling unrolling = panel.unrolling();
    Geometry surface = panel.outline();
    List<Vec3> wanted =
        leads
            .map(List::of)
            .orElseGet(() -> lobes.stream().flatMap(lobe -> lobe.cut().stream()).toList());
    List<Vec3> pads =
        new Routing(unrolling, surface, rules).pads(wanted.stream().map(unrolling::flat).toList());
    List<Board> boards = new ArrayList<>();
    List<Blocked> failures = new ArrayList<>();
    for (Optional<Bounds> avoided : List.of(Optional.<Bounds>empty(), Optional.of(target))) {
      for (int first = 0; first < 2; first++) {
        try {
          boards.add(
              new Routing(unrolling, surface, rules)
                  .route(
                      lobes, List.of(pads.get(first), pads.get(1 - first), pads.get(2)), avoided));
        } catch (Blocked blocked) {
          failures.add(blocked);
        }
      }
    }
    if (boards.isEmpty()) {
      throw failures.get(0);
    }
    return boards;
  }

  /** Two points just beyond the surface, and the point of its edge between them. */
  private List<Vec3> pads(List<Vec3> wanted) throws Blocked {
    double apart =
        1.1 * Math.max(rules.pad() + rules.gap(), 2 * rules.clearOf(rules.pad()) - rules.width());
    Polygon widest =
        Collections.max(
            Plane.polygons(surface.buffer(1.05 * (rules.clearOf(rules.pad()) + rules.via() / 2))),
            Comparator.comparingDouble(Polygon::getArea));
    Polyline ring = Plane.polyline(widest.getExteriorRing());
    PreparedGeometry clear =
        PreparedGeometryFactory.prepare(
            unrolling.panel().buffer(-apart - rules.pad() - 2 * rules.pitch()));
    double along =
        IntStream.range(0, 2000)
            .mapToObj(k -> ring.length() * k / 2000)
            .filter(place -> clear.contains(Plane.point(ring.at(place))))
            .min(
                Comparator.comparingDouble(
                    place ->
                        wanted.stream().mapToDouble(ring.at(place)::distance).min().orElseThrow()))
            .orElseThrow(() -> blocked(wanted.get(0)));
    Vec3 middle = ring.at(along);
    Vec3 side = ring.direction(along, apart).times(apart / 2);
    Polyline edge =
        Plane.rings(surface).stream()
            .min(Comparator.comparingDouble(line -> line.at(line.nearest(middle)).distance(middle)))
            .orElseThrow();
    return List.of(middle.minus(side), middle.plus(side), edge.at(edge.nearest(middle)));
  }

  private Board route(List<Lobe> unordered, List<Vec3> pads, Optional<Bounds> avoided)
      throws Blocked {
    List<Lobe> lobes = Chain.of(unordered, unrolling, pads.get(2));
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
      List<Vec3> way = way(back.get(back.size() - 1), cut.get(0), avoided, inner);
      link(hooked(ends.get(2 * k), way, ends.get(2 * k + 1)), ends, inner);
      back.addAll(way);
      wind(spirals.get(k));
      back.addAll(cut);
    }
    back.add(ends.get(ends.size() - 2));
    Collections.reverse(back);
    link(back, ends, room(ground, 1.3 * rules.pitch(), 0));
    lands.add(new Board.Land(Board.Kind.TERMINAL, pads.get(1), rules.pad(), rules.padDrill(), net));
    Board board = new Board(outline(ground), List.copyOf(tracks), List.copyOf(lands), rules);
    Optional<Vec3> violation = board.violation();
    if (violation.isPresent()) {
      throw blocked(violation.get());
    }
    return board;
  }

  /** A link goes by the cuts' ends to close their turns, unless it would pass over its own via. */
  private List<Vec3> hooked(Vec3 from, List<Vec3> way, Vec3 to) {
    List<Vec3> guide = new ArrayList<>(List.of(from));
    int last = way.size() - 1;
    guide.addAll(
        way.subList(
            passes(way.get(0), way.get(1), from) ? 1 : 0,
            passes(way.get(last), way.get(last - 1), to) ? last : last + 1));
    guide.add(to);
    return guide;
  }

  private boolean passes(Vec3 a, Vec3 b, Vec3 via) {
    return a.towards(b, Segments.nearestFraction(a, b, via)).distance(via)
        < rules.clearOf(rules.via());
  }

  /**
   * A link and its return lie a pitch apart, so their field is felt if they pass near the target.
   */
  private List<Vec3> way(Vec3 from, Vec3 to, Optional<Bounds> avoided, Geometry room) {
    List<Vec3> best = List.of(from, to);
    if (avoided.isEmpty()) {
      return best;
    }
    double least = 0.7 * exposure(best, avoided.get());
    Vec3 aside = Axis.Z.unit().cross(to.minus(from));
    for (double bow : new double[] {0.4, -0.4, 0.8, -0.8}) {
      List<Vec3> bowed = List.of(from, from.plus(bow, aside), to.plus(bow, aside), to);
      if (exposure(bowed, avoided.get()) < least && room.contains(Plane.line(bowed))) {
        least = exposure(bowed, avoided.get());
        best = bowed;
      }
    }
    return best;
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

  private void link(List<Vec3> guide, List<Vec3> ends, Geometry room) throws Blocked {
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
            Detours.along(Polyline.of(guide), Plane.difference(room, Plane.union(obstacles)))
                .orElseThrow(() -> blocked(guide.get(0)))
                .simplified(2e-3 * rules.gap())
                .points());
    way.set(0, guide.get(0));
    way.set(way.size() - 1, guide.get(guide.size() - 1));
    tracks.add(new Board.Track(false, Polyline.of(way), net));
  }

  private void wind(List<Polyline> pieces) {
    for (int k = 0; k < pieces.size(); k++) {
      Polyline piece = pieces.get(k);
      net += k > 0 ? 1 : 0;
      lands.add(land(piece.point(0), k == 0));
      tracks.add(new Board.Track(true, piece, net));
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
    PreparedGeometry inland = PreparedGeometryFactory.prepare(ground.buffer(-rules.margin()));
    tracks.stream()
        .map(track -> Plane.line(track.line().points()))
        .filter(line -> !inland.contains(line))
        .forEach(line -> parts.add(line.buffer(rules.margin())));
    lands.forEach(
        land ->
            parts.add(
                Plane.point(land.centre())
                    .buffer(rules.margin() + (land.diameter() - rules.width()) / 2)));
    double cutter = Math.max(1e-3, rules.pitch());
    return Plane.intersection(Plane.union(parts).buffer(cutter).buffer(-cutter), unrolling.panel());
  }

  private Blocked blocked(Vec3 flat) {
    return new Blocked(unrolling.lifted(flat));
  }
}
