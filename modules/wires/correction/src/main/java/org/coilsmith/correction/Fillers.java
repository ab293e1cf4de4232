package org.coilsmith.correction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.physics.api.WireBasis;

/**
 * Lays thin loops along gaps that are too wide for a near region. Where a sheet stays half way
 * between two levels, as at the end of a close shield, whole turns leave a ripple that no move
 * takes out. A thin loop in the gap makes next to no field, and the moves then widen it until it
 * stands for the missing part of a turn.
 */
final class Fillers {
  /**
   * A gap is wide from so many times its distance to a region. Its wires' ripple there is then 0.3
   * % of their field, and grows fast.
   */
  private static final double WIDE = 1.1;

  /** A filler's first width, in pitches. */
  private static final double WIDTH = 2.5;

  /** A shorter gap, in distances to a region, is served as well by bending the wires beside it. */
  private static final double SHORTEST = 3;

  /** Enough for the sides to move apart from the ends. */
  private static final int SIDE_POINTS = 32;

  private static final int CAP_PIECES = 6;

  /**
   * The power of the errors by which a filler's sense is chosen, so that the worst decide. Odd, to
   * keep their signs.
   */
  private static final int EMPHASIS = 7;

  private final Assessment start;
  private final Mesh mesh;

  private final Progress progress;
  private final double pitch;
  private final List<Target> targets;
  private final Points regions;
  private final BoxTree tree;

  Fillers(Assessment start, Problem problem, Job job) {
    this.start = start;

    this.mesh = problem.model().surface().orElseThrow();
    this.progress = job.progress().quiet();
    this.pitch = Move.pitch(start.loops(), problem, job);
    this.targets =
        problem.targets().stream()
            .filter(target -> target.prescribed() && target.tolerance().isPresent())
            .toList();
    this.regions = Points.concat(targets.stream().map(Target::points).toList());
    this.tree = BoxTree.spanning(regions);
  }

  /** The loops with a filler in each such gap; the same loops if there is none. */
  Winding added() {
    Winding loops = start.loops();
    List<Points> middles = middlesOfWideGaps();
    if (middles.isEmpty()) {
      return loops;
    }
    List<double[]> errors = targets.stream().map(this::errors).toList();
    List<WirePath> paths = new ArrayList<>(loops.paths());
    for (Points middle : middles) {
      List<Vec3> outline = around(middle);
      if (harm(Contours.through(Points.of(outline), mesh), errors) > 0) {
        Collections.reverse(outline);
      }
      paths.add(Contours.through(Points.of(outline), mesh));
    }
    return loops.withPaths(paths);
  }

  private List<Points> middlesOfWideGaps() {
    Ring ring = new Ring(start.loops());
    Neighbours neighbours = new Neighbours(ring);

    List<Points> middles = new ArrayList<>();
    for (int loop = 0; loop < ring.loopCount(); loop++) {
      int first = ring.first(loop);
      List<Optional<Vec3>> all =
          IntStream.range(0, ring.count(loop))
              .mapToObj(k -> middle(ring, neighbours, first + k))
              .toList();
      int blocked = all.indexOf(Optional.empty());
      List<Vec3> run = new ArrayList<>();
      for (int k = 1; blocked >= 0 && k <= all.size(); k++) {
        Optional<Vec3> next = all.get((blocked + k) % all.size());
        if (next.isPresent()) {
          run.add(next.get());
        } else {
          if (run.size() > 1
              && run.get(0).distance(run.get(run.size() - 1))
                  > Math.max(4 * WIDTH * pitch, SHORTEST * remoteness(run.get(0)))) {
            addIfApart(Points.of(run), middles);
          }
          run.clear();
        }
      }
    }
    return middles;
  }

  /** Two wires may find one gap. */
  private void addIfApart(Points middle, List<Points> middles) {
    if (middles.stream()
        .flatMap(Points::stream)
        .allMatch(
            known ->
                middle.stream().allMatch(point -> point.distance(known) > 2 * WIDTH * pitch))) {
      middles.add(middle);
    }
  }

  /** A point in the gap on a vertex's inner side, if that is wide. */
  private Optional<Vec3> middle(Ring ring, Neighbours neighbours, int vertex) {
    Vec3 point = ring.at(vertex, 0);
    Vec3 along = ring.stretch(vertex).unit();
    Vec3 inward =
        mesh.normal(SidewaysMoves.nearest(mesh.locator(), point, pitch).face())
            .cross(along)
            .times(start.loops().paths().get(ring.loopOf(vertex)).sense());
    double distance = remoteness(point);
    // The gap is probed along the surface, since the nearest wire in space may be on another layer.
    Vec3 probe =
        SidewaysMoves.nearest(mesh.locator(), point.plus(WIDE * distance / 2, inward), pitch)
            .point();
    return neighbours.isClear(probe, 0.45 * WIDE * distance)
        ? Optional.of(probe)
        : Optional.empty();
  }

  private double remoteness(Vec3 point) {
    return regions
        .get(tree.nearest(point, Double.POSITIVE_INFINITY, i -> regions.get(i).distance(point)))
        .distance(point);
  }

  /** A closed outline with round ends about a line. */
  private List<Vec3> around(Points middle) {
    Lap lap = new Lap(new WirePath(middle, 0, 1));
    double radius = WIDTH * pitch / 2;
    double reach = lap.length() / 8;
    List<Vec3> outline = new ArrayList<>();
    for (int way : new int[] {1, -1}) {
      for (int k = 0; k <= SIDE_POINTS; k++) {
        double position =
            reach + (lap.length() - 2 * reach) * (way > 0 ? k : SIDE_POINTS - k) / SIDE_POINTS;
        Vec3 centre = lap.at(position);
        Vec3 ahead = lap.direction(position, 0.99 * reach).times(way);
        Vec3 right = ahead.cross(mesh.normal(mesh.locator().nearest(centre).face()));
        for (int piece = 0; piece < (k == SIDE_POINTS ? CAP_PIECES : 1); piece++) {
          double angle = Math.PI * piece / CAP_PIECES;
          outline.add(
              mesh.locator()
                  .nearest(
                      centre
                          .plus(radius * Math.cos(angle), right)
                          .plus(radius * Math.sin(angle), ahead))
                  .point());
        }
      }
    }
    outline.add(outline.get(0));
    return outline;
  }

  /** Over what is allowed, at each of a target's points. */
  private double[] errors(Target target) {
    Coil coil = start.built();
    double[] made =
        coil.basis().fieldOf(coil.currents(), target.points(), progress).along(target.direction());
    double offset = target.freeOffset() ? coil.drive().offset() : 0;
    Arrays.setAll(made, i -> (made[i] - target.wanted()[i] - offset) / allowed(target));
    return made;
  }

  /** Positive if a loop adds to the worst errors. */
  private double harm(WirePath loop, List<double[]> errors) {
    WireBasis basis = new WireBasis(start.loops().withPaths(List.of(loop)));
    double sum = 0;
    for (int k = 0; k < targets.size(); k++) {
      Target target = targets.get(k);
      double[] field =
          basis
              .fieldOf(start.built().currents(), target.points(), progress)
              .along(target.direction());
      for (int i = 0; i < field.length; i++) {
        sum += Math.pow(errors.get(k)[i], EMPHASIS) * field[i] / allowed(target);
      }
    }
    return sum;
  }

  private static double allowed(Target target) {
    return target.tolerance().orElseThrow() * target.peak();
  }
}
