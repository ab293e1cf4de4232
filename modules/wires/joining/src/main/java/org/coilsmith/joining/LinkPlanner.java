package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;

/** Grows the tree of links: always to the lobe that is cheapest to reach from what is there. */
final class LinkPlanner {
  /** Leads that leave the face of a surface run this far along it for each metre that they rise. */
  private static final double SLANT = 1.5;

  /** The pull of staying put, over the reach, so that a tie fades out with distance. */
  private static final double ANCHOR_PULL = 0.2;

  /** In pitches, so that a waypoint on a loop has a finite pull. */
  private static final double TIE_SOFTENING = 0.1;

  /** In turn radii. A waypoint further from a loop is not met by its moves. */
  private static final int TIE_REACH = 10;

  /** In link radii beyond an edge: room for two bends, and a little over. */
  private static final double OVERHANG = 2.5;

  /** The cosine, of 60°, within which two directions count as the same way. */
  private static final double ALIGNED = 0.5;

  /** The cosine, of 18°, within which a point is straight above the surface. */
  private static final double OVERHEAD = 0.95;

  /** Of the diagonal, for leaving beside a loop: as much as crossing one. */
  private static final double CRAMP_PRICE = 0.2;

  /** The cost of each length by which the leads' place is nearer to the coil's centre. */
  private static final int INWARD_PRICE = 2;

  /** The cost of each length of lead in the air. High, so that leads leave near where they end. */
  private static final int FLIGHT_PRICE = 20;

  /** In turn radii: the furthest that such a place lies from its loop, which is room to turn in. */
  private static final int STAND_OFF = 3;

  /** Closer than the map's own places, so that each has its neighbours within reach. */
  private static final double PLACES_PER_SPACING = 1.5;

  /** Round even a small loop, so that a link can pass it on any side. */
  private static final int LEAST_PLACES = 8;

  /** One end of a cut, with the place just beyond it from which a link enters the lobe. */
  private record Door(Cut cut, int farPlace) {}

  /** A place in the tree, and the lobe that is wound on the way to it, if any. */
  private record Node(int place, Optional<Cut> cut, List<Node> children) {
    Node add(int next, Optional<Cut> through) {
      Node child = new Node(next, through, new ArrayList<>());
      children.add(child);
      return child;
    }
  }

  private final Carrier carrier;
  private final LoopNeighbours loops;
  private final JoinRules rules;
  private final Roadmap map;
  private final Map<Integer, Door> doors = new TreeMap<>();

  LinkPlanner(Carrier carrier, LoopNeighbours loops, List<Cut> cuts, JoinRules rules) {
    this.carrier = carrier;
    this.loops = loops;
    this.rules = rules;
    this.map = new Roadmap(carrier, loops.pieces(), rules);
    for (Cut cut : cuts) {
      int near = addPlacesBeside(cut, LoopNeighbours.RIGHT);
      int far = addPlacesBeside(cut.reversed(), LoopNeighbours.LEFT);
      doors.put(near, new Door(cut, far));
      doors.put(far, new Door(cut.reversed(), near));
    }
  }

  JoinPlan.Branch grow(Progress progress) {
    List<Integer> first = wayFrom(leadPlaces());
    Node root = new Node(first.get(0), Optional.empty(), new ArrayList<>());
    Map<Integer, Node> forks = new TreeMap<>();
    map.takeAir(root.place());
    graft(root, first, forks);
    while (!doors.isEmpty()) {
      progress.checkCancelled();
      Map<Integer, Double> starts = new TreeMap<>();
      forks.keySet().forEach(place -> starts.put(place, 0.0));
      List<Integer> way = wayFrom(starts);
      graft(Objects.requireNonNull(forks.get(way.get(0))), way, forks);
    }
    List<JoinPlan.Waypoint> leads = new ArrayList<>();
    leadPoints(root).forEach(point -> leads.add(new JoinPlan.Waypoint(point, true, List.of())));
    leads.add(new JoinPlan.Waypoint(map.place(root.place()).point(), true, List.of()));
    return follow(leads, root);
  }

  /** Adds a way and the lobe at its end, and notes the places at which later ways may fork off. */
  private void graft(Node start, List<Integer> way, Map<Integer, Node> forks) {
    Node node = start;
    Vec3 origin = map.place(start.place()).point();
    for (int k = 1; k < way.size(); k++) {
      Roadmap.Place place = map.place(way.get(k));
      node = node.add(way.get(k), Optional.empty());
      // A fork at the foot of the leads or of a flight would part the pair while it is in the air.
      boolean last = k == way.size() - 1;
      boolean landing = map.place(way.get(k - 1)).part() != place.part();
      boolean leaving = !last && map.place(way.get(k + 1)).part() != place.part();
      if (landing || leaving) {
        map.takeAir(way.get(k));
      }
      if (last || (!landing && !leaving && place.point().distance(origin) > rules.rampLength())) {
        forks.put(way.get(k), node);
      }
    }
    Door door = Objects.requireNonNull(doors.remove(node.place()));
    doors.remove(door.farPlace());
    forks.put(door.farPlace(), node.add(door.farPlace(), Optional.of(door.cut())));
  }

  private List<Integer> wayFrom(Map<Integer, Double> starts) {
    List<Integer> way = map.route(starts, doors.keySet());
    return way.isEmpty() ? directWay(starts.keySet()) : way;
  }

  /** For a surface with a neck too narrow for the map. */
  private List<Integer> directWay(Set<Integer> starts) {
    int goal = doors.keySet().iterator().next();
    Vec3 point = map.place(goal).point();
    return List.of(
        Collections.min(
            starts, Comparator.comparingDouble(start -> map.place(start).point().distance(point))),
        goal);
  }

  /**
   * Places along the free side of a cut's first loop, so that links find the gaps between lobes.
   */
  private int addPlacesBeside(Cut cut, int side) {
    int loop = cut.loops().get(0);
    Polyline line = loops.line(loop);
    double station = line.nearest(cut.stations().get(0));
    int count =
        (int) Math.max(LEAST_PLACES, Math.ceil(PLACES_PER_SPACING * line.length() / map.spacing()));
    int door = map.size();
    for (int k = 0; k < count; k++) {
      LoopNeighbours.View view = loops.look(loop, station + line.length() * k / count, side);
      map.add(
          view.from()
              .plus(
                  Math.min(view.distance() / 2, STAND_OFF * rules.turnRadius()), view.direction()));
    }
    return door;
  }

  /** Where the leads may leave the surface, with the cost of their flight from there. */
  private Map<Integer, Double> leadPlaces() {
    Map<Integer, Double> starts = new TreeMap<>();
    Optional<Vec3> leads = rules.leads();
    if (leads.isPresent() && overSurface(leads.get())) {
      starts.put(map.add(footOf(leads.get())), 0.0);
      return starts;
    }
    Bounds bounds = carrier.mesh().vertices().bounds();
    for (int index = 0; index < map.size(); index++) {
      Roadmap.Place place = map.place(index);
      if (place.open()) {
        // Left to themselves, leads take the coil's end and not a window in its middle.
        double inwardness = bounds.diagonal() - place.point().distance(bounds.centre());
        // The pair needs a clear stretch in which to come together before it leaves.
        boolean cramped =
            loops.pieces().nearest(place.point(), rules.rampLength(), piece -> true) >= 0;
        starts.put(
            index,
            leads
                .map(end -> FLIGHT_PRICE * end.distance(place.point()))
                .orElse(
                    INWARD_PRICE * inwardness + (cramped ? CRAMP_PRICE * bounds.diagonal() : 0)));
      }
    }
    return starts;
  }

  /**
   * Leads come down at a slant, on the way to the nearest lobe, so that one stays over the other.
   */
  private Vec3 footOf(Vec3 leads) {
    Vec3 under = carrier.project(leads);
    Vec3 door =
        doors.keySet().stream()
            .map(place -> map.place(place).point())
            .min(Comparator.comparingDouble(under::distance))
            .orElseThrow();
    return under.plus(SLANT * under.distance(leads), along(under, door.minus(under)));
  }

  /** The unit direction along the surface that is nearest to another. */
  private Vec3 along(Vec3 point, Vec3 direction) {
    Vec3 normal = carrier.normalAt(point);
    Vec3 flat = direction.plus(-direction.dot(normal), normal);
    return flat.norm() > 0.1 * rules.pitch() ? flat.unit() : normal.perpendicular();
  }

  /** Whether a point is on the surface, or straight above it on the side of the crossovers. */
  private boolean overSurface(Vec3 point) {
    Vec3 off = point.minus(carrier.project(point));
    return off.norm() < rules.pitch() || off.unit().dot(carrier.normalAt(point)) > OVERHEAD;
  }

  /** From the ends of the leads up to the place where they meet the surface. */
  private List<Vec3> leadPoints(Node root) {
    Roadmap.Place place = map.place(root.place());
    if (rules.leads().isEmpty()) {
      Vec3 out = place.out();
      if (out.dot(carrier.normalAt(place.point())) > ALIGNED) {
        Vec3 next = map.place(root.children().get(0).place()).point();
        out = out.plus(SLANT, along(place.point(), place.point().minus(next))).unit();
      }
      return List.of(place.point().plus(rules.leadLength(), out));
    }
    Vec3 end = rules.leads().get();
    Vec3 ray = end.minus(place.point());
    if (ray.norm() < 2 * rules.lift()) {
      return List.of();
    }
    return !place.open() || ray.unit().dot(place.out()) > ALIGNED
        ? List.of(end)
        : List.of(end, place.point().plus(overhang(), place.out()));
  }

  private double overhang() {
    return OVERHANG * rules.linkRadius();
  }

  /**
   * The branch that starts with this link, which has reached the node, and runs to the next fork.
   */
  private JoinPlan.Branch follow(List<JoinPlan.Waypoint> start, Node reached) {
    List<JoinPlan.Waypoint> link = new ArrayList<>(start);
    List<Vec3> stretch = new ArrayList<>(List.of(map.place(reached.place()).point()));
    Node node = reached;
    while (node.children().size() == 1 && node.children().get(0).cut().isEmpty()) {
      Roadmap.Place from = map.place(node.place());
      node = node.children().get(0);
      Roadmap.Place to = map.place(node.place());
      if (from.part() != to.part()) {
        addStretch(stretch, link);
        stretch.clear();
        flight(from, to).forEach(point -> link.add(new JoinPlan.Waypoint(point, true, List.of())));
      }
      stretch.add(to.point());
    }
    addStretch(stretch, link);
    if (node.children().size() == 1) {
      return enter(link, node.children().get(0));
    }
    JoinPlan.Waypoint fork = link.get(link.size() - 1);
    List<JoinPlan.Branch> branches = new ArrayList<>();
    for (Node child : node.children()) {
      branches.add(follow(List.of(fork), new Node(node.place(), Optional.empty(), List.of(child))));
    }
    return new JoinPlan.Branch(link, Optional.empty(), branches);
  }

  private JoinPlan.Branch enter(List<JoinPlan.Waypoint> link, Node beyond) {
    List<JoinPlan.Branch> onward =
        beyond.children().isEmpty()
            ? List.of()
            : List.of(follow(List.of(tied(map.place(beyond.place()).point())), beyond));
    return new JoinPlan.Branch(link, beyond.cut(), onward);
  }

  private void addStretch(List<Vec3> stretch, List<JoinPlan.Waypoint> link) {
    map.straightened(stretch).stream().skip(1).map(this::tied).forEach(link::add);
  }

  /** Out beyond one edge, across, and back in to the other. */
  private List<Vec3> flight(Roadmap.Place from, Roadmap.Place to) {
    Vec3 across = to.point().minus(from.point());
    if (from.out().dot(across.unit()) > ALIGNED && to.out().dot(across.unit()) < -ALIGNED) {
      return List.of(to.point());
    }
    boolean abreast = from.out().dot(to.out()) > ALIGNED;
    return List.of(
        from.point()
            .plus(overhang() + (abreast ? Math.max(0, across.dot(from.out())) : 0), from.out()),
        to.point().plus(overhang() + (abreast ? Math.max(0, -across.dot(to.out())) : 0), to.out()),
        to.point());
  }

  /** A waypoint that keeps its place between the two nearest loops, if they are close. */
  private JoinPlan.Waypoint tied(Vec3 point) {
    Pieces pieces = loops.pieces();
    double reach = TIE_REACH * rules.turnRadius();
    int first = pieces.nearest(point, reach, piece -> true);
    int second =
        first < 0
            ? -1
            : pieces.nearest(point, reach, piece -> pieces.owner(piece) != pieces.owner(first));
    int[] near = IntStream.of(first, second).filter(piece -> piece >= 0).toArray();
    IntToDoubleFunction pull =
        piece ->
            Math.max(
                0,
                1 / (pieces.foot(piece, point).distance(point) + TIE_SOFTENING * rules.pitch())
                    - 1 / reach);
    double total = Arrays.stream(near).mapToDouble(pull).sum() + ANCHOR_PULL / reach;
    return new JoinPlan.Waypoint(
        point,
        false,
        Arrays.stream(near)
            .mapToObj(
                piece ->
                    new JoinPlan.Tie(
                        pieces.owner(piece),
                        pieces.foot(piece, point),
                        pull.applyAsDouble(piece) / total))
            .toList());
  }
}
