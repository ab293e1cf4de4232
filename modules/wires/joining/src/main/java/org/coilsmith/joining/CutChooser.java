package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;

/**
 * Chooses where to open each lobe: where its turns run straight and have room to step across. A
 * lobe with a mirror plane is cut on it, and mirror images of a lobe are cut at the image of its
 * cut.
 */
final class CutChooser {
  /** Points of a loop that must land on the other. Each is a search along it. */
  private static final int IMAGE_SAMPLES = 12;

  /** Of a loop's length. It forgives a mesh that is not itself symmetric. */
  private static final double IMAGE_SLACK = 0.01;

  /**
   * The cost of each length away from an earlier cut's image. High, so that the cuts' stray fields
   * stay symmetric.
   */
  private static final int ASYMMETRY_PRICE = 5;

  /** The cost of each length of room that a link lacks. More favours open ends over easy steps. */
  private static final int CRAMP_PRICE = 4;

  /** The cost of each length of S that a tight step needs. More seeks out wide spacing. */
  private static final int REACH_PRICE = 6;

  /**
   * In turn radii: the clear space that a link wants beside a lobe, and the price of a radian of
   * bend.
   */
  private static final int ROOM = 6;

  private static final double TIE = 1e-7;

  private final LoopNeighbours loops;
  private final JoinRules rules;
  private final Vec3 centre;
  private final double size;
  private final List<Cut> chosen = new ArrayList<>();

  private CutChooser(LoopNeighbours loops, JoinRules rules, Bounds bounds) {
    this.loops = loops;
    this.rules = rules;
    this.centre = bounds.centre();
    this.size = bounds.diagonal();
  }

  static List<Cut> of(
      LoopNeighbours loops, List<List<Integer>> lobes, JoinRules rules, Bounds bounds) {
    CutChooser cuts = new CutChooser(loops, rules, bounds);
    lobes.forEach(lobe -> cuts.chosen.add(cuts.best(lobe)));
    return List.copyOf(cuts.chosen);
  }

  private Cut best(List<Integer> lobe) {
    Polyline widest = widest(lobe);
    List<Integer> planes =
        IntStream.range(0, 3).filter(axis -> isImage(widest, 1 << axis, widest)).boxed().toList();
    Optional<Vec3> image = imageOfEarlierCut(lobe);
    List<double[]> candidates = new ArrayList<>();
    for (int from : IntStream.of(0, lobe.size() / 2, lobe.size() - 1).distinct().toArray()) {
      Polyline line = loops.line(lobe.get(from));
      DoubleStream.Builder starts = DoubleStream.builder();
      IntStream.range(0, LoopNeighbours.SAMPLES)
          .forEach(k -> starts.add(line.length() * k / LoopNeighbours.SAMPLES));
      planes.forEach(axis -> addCrossings(line, axis, starts));
      image.ifPresent(point -> starts.add(line.nearest(point)));
      starts.build().forEach(start -> candidates.add(march(lobe, from, start)));
    }
    Cut best = cut(lobe, candidates.get(0));
    double least = Double.POSITIVE_INFINITY;
    for (double[] places : candidates) {
      Cut cut = cut(lobe, places);
      double cost = difficulty(cut, places) + asymmetry(cut, planes, image);
      // Mirror images tie, and rounding must not choose between them.
      if (cost < least - TIE * size) {
        least = cost;
        best = cut;
      }
    }
    return best;
  }

  private Cut cut(List<Integer> lobe, double[] places) {
    return new Cut(
        lobe,
        IntStream.range(0, places.length)
            .mapToObj(k -> loops.line(lobe.get(k)).at(places[k]))
            .toList());
  }

  /** The distance along each loop, stepping from one of them to the nearest point of the next. */
  private double[] march(List<Integer> lobe, int from, double start) {
    double[] places = new double[lobe.size()];
    places[from] = start;
    for (int step = -1; step <= 1; step += 2) {
      for (int k = from + step; k >= 0 && k < places.length; k += step) {
        places[k] =
            loops.line(lobe.get(k)).nearest(loops.line(lobe.get(k - step)).at(places[k - step]));
      }
    }
    return places;
  }

  /** In metres of wire that one would spend to avoid the trouble. */
  private double difficulty(Cut cut, double[] places) {
    int last = places.length - 1;
    double cost = 0;
    double room = ROOM * rules.turnRadius();
    for (int k = 0; k <= last; k++) {
      int loop = cut.loops().get(k);
      Polyline line = loops.line(loop);
      double reach = 2 * rules.turnRadius();
      if (k < last) {
        Vec3 hop = cut.stations().get(k + 1).minus(cut.stations().get(k));
        double needed = Spiral.clearReach(hop.norm(), rules.pitch());
        reach = Math.max(reach, needed);
        LoopNeighbours.View view = loops.viewNear(loop, places[k], LoopNeighbours.LEFT);
        Vec3 next = loops.line(cut.loops().get(k + 1)).direction(places[k + 1], rules.pitch());
        Vec3 tangent = line.direction(places[k], rules.pitch());
        double slant = Math.max(Math.abs(hop.unit().dot(tangent)), Math.abs(hop.unit().dot(next)));
        cost += hop.norm() + REACH_PRICE * (needed - rules.pitch()) + slant * (hop.norm() + room);
        cost += view.loop() == cut.loops().get(k + 1) && next.dot(tangent) > 0 ? 0 : size;
      }
      cost +=
          room
              * BoundedCurves.angle(
                  line.direction(places[k] - reach, reach / 2),
                  line.direction(places[k] + reach, reach / 2));
    }
    // The links need room to turn into the first loop and out of the last.
    cost +=
        CRAMP_PRICE
            * Math.max(
                0,
                room
                    - loops
                        .viewNear(cut.loops().get(0), places[0], LoopNeighbours.RIGHT)
                        .distance());
    cost +=
        CRAMP_PRICE
            * Math.max(
                0,
                room
                    - loops
                        .viewNear(cut.loops().get(last), places[last], LoopNeighbours.LEFT)
                        .distance());
    return cost;
  }

  private double asymmetry(Cut cut, List<Integer> planes, Optional<Vec3> image) {
    if (image.isPresent()) {
      return ASYMMETRY_PRICE * image.get().distance(middle(cut));
    }
    Vec3 off = middle(cut).minus(centre);
    return planes.stream().mapToDouble(axis -> Math.abs(off.get(axis))).min().orElse(0);
  }

  private static Vec3 middle(Cut cut) {
    return Points.of(cut.stations()).centroid();
  }

  private Optional<Vec3> imageOfEarlierCut(List<Integer> lobe) {
    Polyline widest = widest(lobe);
    for (Cut cut : chosen) {
      for (int flips : new int[] {1, 2, 4, 3, 5, 6, 7}) {
        if (cut.loops().size() == lobe.size() && isImage(widest(cut.loops()), flips, widest)) {
          return Optional.of(mirrored(middle(cut), flips));
        }
      }
    }
    return Optional.empty();
  }

  private Polyline widest(List<Integer> lobe) {
    return lobe.stream()
        .map(loops::line)
        .max(Comparator.comparingDouble(Polyline::length))
        .orElseThrow();
  }

  /** Whether a loop lands on another when the axes whose bits are set are flipped. */
  private boolean isImage(Polyline line, int flips, Polyline other) {
    double slack = IMAGE_SLACK * line.length();
    double moved = 0;
    for (int k = 0; k < IMAGE_SAMPLES; k++) {
      Vec3 point = line.at(line.length() * k / IMAGE_SAMPLES);
      Vec3 image = mirrored(point, flips);
      if (other.at(other.nearest(image)).distance(image) > slack) {
        return false;
      }
      moved = Math.max(moved, image.distance(point));
    }
    return moved > 2 * slack;
  }

  private Vec3 mirrored(Vec3 point, int flips) {
    IntToDoubleFunction along =
        axis -> (flips >> axis & 1) == 0 ? point.get(axis) : 2 * centre.get(axis) - point.get(axis);
    return new Vec3(along.applyAsDouble(0), along.applyAsDouble(1), along.applyAsDouble(2));
  }

  private void addCrossings(Polyline line, int axis, DoubleStream.Builder places) {
    for (int i = 1; i < line.size(); i++) {
      double before = line.point(i - 1).get(axis) - centre.get(axis);
      double after = line.point(i).get(axis) - centre.get(axis);
      if ((before < 0) != (after < 0)) {
        places.add(
            line.along(i - 1) + (line.along(i) - line.along(i - 1)) * before / (before - after));
      }
    }
  }
}
