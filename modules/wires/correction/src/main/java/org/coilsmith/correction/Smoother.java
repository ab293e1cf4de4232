package org.coilsmith.correction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;

/**
 * Takes the mesh's kinks out of contours. Points are spread evenly, closer where wires are crowded
 * and bent, and filtered by Taubin's two-step rule, which does not shrink a loop.
 */
final class Smoother {
  private static final int PASSES = 8;
  private static final double INWARD = 0.5;
  private static final double OUTWARD = -0.52;
  private static final int FEWEST_POINTS = 24;

  /** Keeps the point count in bounds on very fine meshes. */
  private static final double FINEST_STEP = 1.0 / 400;

  /** As a share of the surface's size: the longest piece where a wire is nearly straight. */
  private static final double STRAIGHT_STEP = 1.0 / 100;

  /** There, a piece turns by at most so many radians, and sags by this share of the spacing. */
  private static final double MOST_TURN = 0.12;

  private static final double MOST_SAG = 0.04;

  private Smoother() {}

  static Winding smooth(Winding loops, Mesh mesh, Progress progress) {
    double edge = Math.sqrt(2 * mesh.area() / mesh.faceCount());
    double step = Math.max(edge / 2, FINEST_STEP * mesh.vertices().bounds().diagonal());
    Ring rough = new Ring(loops);
    double longest = Math.max(step, STRAIGHT_STEP * mesh.vertices().bounds().diagonal());
    double[] room = new Neighbours(rough).room(longest, progress);
    Winding even =
        loops.withPaths(
            IntStream.range(0, rough.loopCount())
                .mapToObj(
                    loop ->
                        loops
                            .paths()
                            .get(loop)
                            .withPoints(
                                resampled(
                                    rough,
                                    new Lap(loops.paths().get(loop)),
                                    loop,
                                    room,
                                    step,
                                    longest)))
                .toList());
    Ring ring = new Ring(even);
    Vec3[] points = ring.points().stream().toArray(Vec3[]::new);
    for (int pass = 0; pass < PASSES; pass++) {
      points = relaxed(ring, relaxed(ring, points, INWARD), OUTWARD);
    }
    return ring.through(even, onSurface(points, mesh, step / 10, progress));
  }

  /** Each point's nearest on the mesh. */
  private static Vec3[] onSurface(Vec3[] points, Mesh mesh, double expected, Progress progress) {
    Vec3[] placed = new Vec3[points.length];
    SurfaceLocator locator = mesh.locator();
    Parallel.forEach(
        points.length,
        progress.quiet(),
        i -> placed[i] = SidewaysMoves.nearest(locator, points[i], expected).point());
    return placed;
  }

  private static Points resampled(
      Ring ring, Lap lap, int loop, double[] room, double step, double longest) {
    int count = ring.count(loop);
    int first = ring.first(loop);
    double[] steps = new double[count + 1];
    for (int k = 0; k < count; k++) {
      double tightest = Math.min(room[first + k], room[ring.ahead(first + k, 1)]);
      double radius = radius(lap, lap.position(k, 0.5), longest);
      double gentle =
          Math.min(
              longest, Math.min(MOST_TURN * radius, Math.sqrt(8 * MOST_SAG * tightest * radius)));
      double local = Math.max(gentle, Math.max(step / 3, Math.min(step, 1.5 * tightest)));
      steps[k + 1] = steps[k] + ring.at(first + k, 0).distance(ring.at(first + k, 1)) / local;
    }
    int total = Math.max(FEWEST_POINTS, (int) Math.round(steps[count]));
    return Points.generate(
        total + 1,
        i -> {
          double position = steps[count] * (i % total) / total;
          int found = Arrays.binarySearch(steps, position);
          int k = found >= 0 ? found : -found - 2;
          return ring.at(first + k, 0)
              .towards(
                  ring.at(first + k, 1),
                  found >= 0 ? 0 : (position - steps[k]) / (steps[k + 1] - steps[k]));
        });
  }

  /** Of the sharpest bend within two steps, so that points close up before they come to it. */
  private static double radius(Lap lap, double position, double step) {
    double bulge = 0;
    for (int k = -1; k <= 1; k++) {
      double at = position + k * step;
      bulge =
          Math.max(bulge, lap.at(at - step).towards(lap.at(at + step), 0.5).distance(lap.at(at)));
    }
    return step * step / (2 * bulge + Double.MIN_NORMAL);
  }

  private static Vec3[] relaxed(Ring ring, Vec3[] points, double factor) {
    Vec3[] result = new Vec3[points.length];
    Arrays.setAll(
        result,
        i ->
            points[i].towards(
                points[ring.ahead(i, -1)].towards(points[ring.ahead(i, 1)], 0.5), factor));
    return result;
  }
}
