package org.coilsmith.correction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;

/**
 * Cuts out the places where wires with opposite currents run too close, as contours do near a
 * saddle or along a ridge. Their fields all but cancel, so little changes. See {@link NeckCut}.
 */
final class Necks {
  /** Bounds the time for loops that are far too crowded for their conductor. */
  private static final int MOST_CUTS = 200;

  /** The cosine above which two wires do not run against each other; a saddle's meet at corners. */
  private static final double OPPOSED = -0.2;

  /** A neck whose middle is further off the surface, as a share of its gap, spans two layers. */
  private static final double OFF_SURFACE = 0.2;

  private Necks() {}

  /**
   * The loops without necks, or the same loops if they have none.
   *
   * @param narrowest necks at least this wide stay, in metres
   * @param mirrors only necks on their positive side are cut, since the rest is then mirrored from
   *     it
   */
  static Winding cut(
      Winding loops,
      List<Mirror> mirrors,
      Mesh mesh,
      double pitch,
      double narrowest,
      Progress progress) {
    Winding present = loops;
    List<Vec3> refused = new ArrayList<>();
    for (int count = 0; count < MOST_CUTS; count++) {
      progress.checkCancelled();
      Optional<Neck> neck = tightest(present, mirrors, mesh, narrowest, refused);
      if (neck.isEmpty()) {
        break;
      }
      Optional<List<WirePath>> cut = new NeckCut(present.paths(), neck.get(), mesh, pitch).loops();
      if (cut.isPresent()) {
        present = present.withPaths(cut.get());
      } else {
        refused.add(neck.get().gap().middle());
      }
    }
    return present;
  }

  /** A place on each of two loops, which may be one, by the distance along it. */
  record Neck(int loop, double position, int otherLoop, double otherPosition, Segments.Gap gap) {}

  private static Optional<Neck> tightest(
      Winding loops, List<Mirror> mirrors, Mesh mesh, double narrowest, List<Vec3> refused) {
    Predicate<Vec3> kept =
        point -> mirrors.stream().allMatch(mirror -> mirror.height(point) > -narrowest);
    int[] indices =
        IntStream.range(0, loops.paths().size())
            .filter(k -> loops.paths().get(k).points().stream().anyMatch(kept))
            .toArray();
    Winding probed =
        loops.withPaths(
            IntStream.of(indices).mapToObj(k -> withMiddles(loops.paths().get(k))).toList());
    Ring ring = new Ring(probed);
    Neighbours neighbours = new Neighbours(ring);
    List<Lap> laps = probed.paths().stream().map(Lap::new).toList();
    SurfaceLocator locator = mesh.locator();
    return IntStream.range(0, ring.size())
        .filter(i -> kept.test(ring.at(i, 0)))
        .boxed()
        .flatMap(
            i ->
                neighbours
                    .nearest(i, Vec3.ZERO, narrowest)
                    .flatMap(near -> neck(ring, laps, i, near, narrowest))
                    .stream())
        .filter(neck -> refused.stream().allMatch(at -> at.distance(neck.gap.middle()) > narrowest))
        .filter(
            neck ->
                locator
                    .within(neck.gap.middle(), OFF_SURFACE * neck.gap.length() + 1e-3 * narrowest)
                    .isPresent())
        .min(Comparator.comparingDouble(neck -> neck.gap.length()))
        .map(
            neck ->
                new Neck(
                    indices[neck.loop],
                    neck.position,
                    indices[neck.otherLoop],
                    neck.otherPosition,
                    neck.gap));
  }

  /** The sides of a neck may be single pieces, whose ends are corners and point elsewhere. */
  private static WirePath withMiddles(WirePath loop) {
    Points points = loop.points();
    return loop.withPoints(
        Points.generate(
            2 * points.size() - 1, k -> points.get(k / 2).towards(points.get((k + 1) / 2), 0.5)));
  }

  private static Optional<Neck> neck(
      Ring ring, List<Lap> laps, int vertex, Neighbours.Near near, double reach) {
    int loop = ring.loopOf(vertex);
    int other = ring.loopOf(near.vertex());
    double position = laps.get(loop).position(vertex - ring.first(loop), 0);
    double across = laps.get(other).position(near.vertex() - ring.first(other), near.fraction());
    Segments.Gap gap = new Segments.Gap(ring.at(vertex, 0), near.point());
    double cosine =
        laps.get(loop)
            .direction(position, reach / 4)
            .dot(laps.get(other).direction(across, reach / 4));
    return cosine < OPPOSED && Neighbours.DOUBLED_BACK * gap.length() < near.wireFrom(vertex, ring)
        ? Optional.of(new Neck(loop, position, other, across, gap))
        : Optional.empty();
  }
}
