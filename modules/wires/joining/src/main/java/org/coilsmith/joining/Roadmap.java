package org.coilsmith.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Lazy;

/**
 * Places on the surface and the cost of a pair of wires between them: their length, and much more
 * for each loop that they must cross. Separate parts are reached by flights between their edges.
 *
 * <p>A step within a part costs length + toll · (loops met), and the cheapest way is found by
 * Dijkstra's search.
 */
final class Roadmap {
  /** About this many places are spread over the surface. */
  private static final int SPREAD = 900;

  /** Finer than the grid, so that few cells are missed. */
  private static final double SAMPLES_PER_SPACING = 1.5;

  /**
   * The longest step, which reaches the cells on the diagonals. Longer ones give more steps to
   * price.
   */
  private static final int NEIGHBOUR_SPACINGS = 2;

  /** In pitches. A step nearer to a loop would have to be lifted, and so pays the toll. */
  private static final double STEP_CLEARANCE = 1.05;

  /** The same for the lean of a step's offset. */
  private static final double STEP_SLANT = 0.5;

  /** As for a straightened chord, but looser, since a step may have to turn a crease. */
  private static final double STEP_SAG = 0.3;

  /** In pitches. A short cut is optional, so it keeps well clear of the loops. */
  private static final int STRAIGHT_CLEARANCE = 2;

  /** A chord whose offset leans from the normal by more than this is over an opening. */
  private static final double STRAIGHT_SLANT = 0.3;

  /** A chord further from the surface than this share of its length does not follow it. */
  private static final double STRAIGHT_SAG = 0.15;

  /**
   * Points tried past the last that could be reached directly. More straighten better, and are
   * slower.
   */
  private static final int LOOK_AHEAD = 3;

  /** A step that leaves the surface counts as so many crossings: a last resort, but still a way. */
  private static final int OFF_SURFACE_TOLLS = 20;

  /** Of the diagonal: the detour that is worth taking to avoid one crossing. */
  private static final double TOLL = 0.2;

  /** In ramps: the room that wires need where they leave the surface, to turn in the air. */
  private static final int AIR_RAMPS = 3;

  /**
   * A place.
   *
   * @param out the direction in which a flight leaves from it; zero if none may
   */
  record Place(Vec3 point, int part, Vec3 out) {
    boolean open() {
      return out.norm() > 0;
    }
  }

  private record Step(double cost, int from, int to, boolean priced) {}

  private final Carrier carrier;
  private final Pieces wires;
  private final JoinRules rules;
  private final double spacing;
  private final double toll;
  private final List<Place> places = new ArrayList<>();
  private final List<Vec3> taken = new ArrayList<>();
  private final Lazy<BoxTree> tree = Lazy.of(this::index);
  private final Map<Long, Double> prices = new HashMap<>();
  private final Map<Integer, List<Integer>> neighbours = new HashMap<>();

  Roadmap(Carrier carrier, Pieces wires, JoinRules rules) {
    this.carrier = carrier;
    this.wires = wires;
    this.rules = rules;
    Mesh mesh = carrier.mesh();
    this.spacing = Math.max(Math.sqrt(mesh.area() / SPREAD), 2 * rules.pitch());
    this.toll = TOLL * mesh.vertices().bounds().diagonal();
    BitSet edged = new BitSet();
    for (int[] boundary : mesh.topology().boundaryLoops()) {
      edged.set(mesh.topology().componentOf(boundary[0]));
      addEdge(mesh, boundary);
    }
    spread(mesh, edged);
  }

  double spacing() {
    return spacing;
  }

  int size() {
    return places.size();
  }

  Place place(int index) {
    return places.get(index);
  }

  /** Adds the surface's nearest point as a place, before any search, and returns its index. */
  int add(Vec3 point) {
    places.add(new Place(carrier.project(point), carrier.partAt(point), Vec3.ZERO));
    return places.size() - 1;
  }

  /** Keeps later flights away from a place where wires already leave the surface. */
  void takeAir(int place) {
    taken.add(place(place).point());
  }

  /**
   * The cheapest way from any start to any goal, as places; empty if there is none.
   *
   * @param starts with what it has cost to be there
   */
  List<Integer> route(Map<Integer, Double> starts, Set<Integer> goals) {
    int[] previous = new int[size()];
    BitSet reached = new BitSet();
    PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingDouble(Step::cost));
    starts.forEach((start, cost) -> queue.add(new Step(cost, -1, start, true)));
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      if (reached.get(step.to())) {
        continue;
      }
      if (!step.priced()) {
        // Looking for wires in the way is slow, so only steps that might be taken are priced.
        queue.add(
            new Step(step.cost() + price(step.from(), step.to()), step.from(), step.to(), true));
        continue;
      }
      reached.set(step.to());
      previous[step.to()] = step.from();
      if (goals.contains(step.to())) {
        Deque<Integer> way = new ArrayDeque<>();
        for (int at = step.to(); at >= 0; at = previous[at]) {
          way.addFirst(at);
        }
        return List.copyOf(way);
      }
      for (int next : neighbours.computeIfAbsent(step.to(), this::findNeighbours)) {
        if (!reached.get(next)) {
          double length = place(step.to()).point().distance(place(next).point());
          queue.add(new Step(step.cost() + length, step.to(), next, false));
        }
      }
    }
    return List.of();
  }

  /**
   * The points of a way within one part, straightened wherever that meets no loop and no opening.
   */
  List<Vec3> straightened(List<Vec3> way) {
    List<Vec3> result = new ArrayList<>(List.of(way.get(0)));
    int from = 0;
    while (from < way.size() - 1) {
      int to = from + 1;
      List<Vec3> best = List.of(way.get(to));
      for (int further = to + 1; further < way.size() && further <= to + LOOK_AHEAD; further++) {
        Optional<List<Vec3>> direct = direct(way.get(from), way.get(further));
        if (direct.isPresent()) {
          to = further;
          best = direct.get();
        }
      }
      result.addAll(best);
      from = to;
    }
    return result;
  }

  private Optional<List<Vec3>> direct(Vec3 from, Vec3 to) {
    int parts = (int) Math.max(1, Math.ceil(from.distance(to) / spacing));
    List<Vec3> points = new ArrayList<>();
    Vec3 last = from;
    for (int k = 1; k <= parts; k++) {
      Vec3 ideal = from.towards(to, (double) k / parts);
      Vec3 next = carrier.project(ideal);
      Vec3 off = ideal.minus(next);
      boolean lost =
          off.norm() > STRAIGHT_SAG * from.distance(to)
              || off.cross(carrier.normalAt(next)).norm()
                  > STRAIGHT_SLANT * off.norm() + 0.1 * rules.pitch();
      if (lost || trouble(last, next, STRAIGHT_CLEARANCE * rules.pitch()) > 0) {
        return Optional.empty();
      }
      points.add(next);
      last = next;
    }
    return Optional.of(points);
  }

  /** What a step costs beyond its length. */
  private double price(int from, int to) {
    Place a = place(from);
    Place b = place(to);
    if (a.part() != b.part()) {
      boolean tangles =
          taken.stream()
              .anyMatch(
                  end ->
                      Math.min(end.distance(a.point()), end.distance(b.point()))
                          < AIR_RAMPS * rules.rampLength());
      return toll * (tangles ? OFF_SURFACE_TOLLS : 1) + 2 * a.point().distance(b.point());
    }
    return prices.computeIfAbsent(
        (long) Math.min(from, to) * size() + Math.max(from, to),
        unused -> trouble(a.point(), b.point(), STEP_CLEARANCE * rules.pitch()));
  }

  private double trouble(Vec3 from, Vec3 to, double clearance) {
    Vec3 middle = from.towards(to, 0.5);
    SurfaceLocator.Hit hit = carrier.mesh().locator().nearest(middle);
    Vec3 normal = carrier.mesh().normal(hit.face());
    double length = from.distance(to);
    Vec3 off = middle.minus(hit.point());
    boolean leaves =
        off.cross(normal).norm() > STEP_SLANT * off.norm() + rules.pitch()
            || off.norm() > STEP_SAG * length + rules.pitch();
    double depth = clearance + 2 * hit.distance();
    BitSet met = new BitSet();
    wires.forEachNear(
        from,
        to,
        depth,
        piece -> {
          if (!met.get(wires.owner(piece))) {
            Segments.Gap gap = wires.gap(from, to, piece);
            if (gap.length() < depth
                && gap.to().minus(gap.from()).cross(normal).norm() < clearance) {
              met.set(wires.owner(piece));
            }
          }
        });
    return toll * (met.cardinality() + (leaves ? OFF_SURFACE_TOLLS : 0));
  }

  private List<Integer> findNeighbours(int index) {
    Place place = place(index);
    List<Integer> found = new ArrayList<>();
    tree.get()
        .forEachNear(
            place.point(),
            NEIGHBOUR_SPACINGS * spacing,
            other -> {
              if (place(other).part() == place.part()
                  && place(other).point().distance(place.point()) < NEIGHBOUR_SPACINGS * spacing) {
                found.add(other);
              }
            });
    if (place.open()) {
      Map<Integer, Integer> landings = new TreeMap<>();
      for (int other = 0; other < size(); other++) {
        if (place(other).open() && place(other).part() != place.part()) {
          landings.merge(
              place(other).part(),
              other,
              (a, b) ->
                  place(a).point().distance(place.point())
                          <= place(b).point().distance(place.point())
                      ? a
                      : b);
        }
      }
      found.addAll(landings.values());
    }
    return found;
  }

  private BoxTree index() {
    return BoxTree.spanning(Points.generate(size(), i -> place(i).point()));
  }

  private void addEdge(Mesh mesh, int[] boundary) {
    Polyline edge =
        Polyline.of(
            IntStream.rangeClosed(0, boundary.length)
                .mapToObj(k -> mesh.vertices().get(boundary[k % boundary.length]))
                .toList());
    int count = (int) Math.max(4, Math.ceil(edge.length() / spacing));
    for (int k = 0; k < count; k++) {
      double distance = edge.length() * k / count;
      Vec3 point = edge.at(distance);
      Vec3 out = edge.direction(distance, rules.pitch()).cross(carrier.normalAt(point)).unit();
      places.add(new Place(point, mesh.topology().componentOf(boundary[0]), out));
    }
  }

  /** One place in each cell of a grid. A part with no edge is left along its normals. */
  private void spread(Mesh mesh, BitSet edged) {
    Set<List<Long>> cells = new HashSet<>();
    for (int face = 0; face < mesh.faceCount(); face++) {
      Vec3 a = mesh.point(face, 0);
      Vec3 ab = mesh.point(face, 1).minus(a);
      Vec3 ac = mesh.point(face, 2).minus(a);
      int part = mesh.topology().componentOf(mesh.corner(face, 0));
      int rows = (int) Math.ceil(SAMPLES_PER_SPACING * Math.max(ab.norm(), ac.norm()) / spacing);
      for (int i = 0; i < rows; i++) {
        for (int j = 0; i + j < rows; j++) {
          Vec3 point = a.plus((i + 1.0 / 3) / rows, ab).plus((j + 1.0 / 3) / rows, ac);
          Vec3 cell = point.times(1 / spacing);
          if (cells.add(
              List.of(
                  (long) part, Math.round(cell.x()), Math.round(cell.y()), Math.round(cell.z())))) {
            places.add(new Place(point, part, edged.get(part) ? Vec3.ZERO : mesh.normal(face)));
          }
        }
      }
    }
  }
}
