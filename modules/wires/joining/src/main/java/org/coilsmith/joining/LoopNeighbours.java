package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;

/** The closed loops that are to be joined, and what lies to either side of each. */
final class LoopNeighbours {
  /** The places on each loop that look to the sides. */
  static final int SAMPLES = 48;

  static final int LEFT = 1;
  static final int RIGHT = -1;

  /** Clearly over a half, so that a loop round two like lobes follows neither. */
  private static final double MAJORITY = 0.6;

  /**
   * The surface must pass within this share of the distance from the middle. More allows a tighter
   * curve, and overlooks a wider opening.
   */
  private static final double SAG = 0.15;

  /** In pitches. So near a loop is a neighbour without a look at the surface between them. */
  private static final int SURELY_BESIDE = 4;

  /** The cosine, of about 45°, within which a piece lies to the side. */
  private static final double AHEAD = 0.7;

  /**
   * Of the surface's diagonal. Loops further apart are not neighbours, and a longer search is
   * slower.
   */
  private static final double SIGHT = 0.15;

  /**
   * What is seen from a loop, looking sideways along the surface.
   *
   * @param loop the first loop met, which may be the same one; -1 if there is none
   * @param parallel whether it runs the same way there
   */
  record View(Vec3 from, Vec3 direction, int loop, double distance, boolean parallel) {}

  private final Carrier carrier;
  private final List<Polyline> lines;
  private final int[] parts;
  private final Pieces pieces;
  private final double farthest;
  private final double pitch;
  private final View[][] views;

  LoopNeighbours(Carrier carrier, List<Polyline> lines, double pitch, Progress progress) {
    this.carrier = carrier;
    this.lines = lines;
    this.pitch = pitch;
    this.parts = lines.stream().mapToInt(line -> carrier.partAt(line.point(0))).toArray();
    this.pieces = new Pieces(lines);
    this.farthest = SIGHT * carrier.mesh().vertices().bounds().diagonal();
    this.views = new View[lines.size()][2 * SAMPLES];
    for (int loop = 0; loop < lines.size(); loop++) {
      progress.checkCancelled();
      for (int k = 0; k < 2 * SAMPLES; k++) {
        views[loop][k] =
            look(loop, line(loop).length() * (k % SAMPLES) / SAMPLES, k < SAMPLES ? LEFT : RIGHT);
      }
    }
  }

  int count() {
    return lines.size();
  }

  Polyline line(int loop) {
    return lines.get(loop);
  }

  Pieces pieces() {
    return pieces;
  }

  /** The views to one side, at even steps from the loop's start. */
  List<View> views(int loop, int side) {
    return Arrays.asList(views[loop])
        .subList(side == LEFT ? 0 : SAMPLES, side == LEFT ? SAMPLES : 2 * SAMPLES);
  }

  /** The one of those views that is nearest to a distance along the loop. */
  View viewNear(int loop, double distance, int side) {
    return views(loop, side)
        .get(Math.floorMod(Math.round(distance / line(loop).length() * SAMPLES), SAMPLES));
  }

  View look(int loop, double distance, int side) {
    Vec3 from = line(loop).at(distance);
    Vec3 tangent = line(loop).direction(distance, pitch);
    Mesh mesh = carrier.mesh();
    Vec3 aside = mesh.normal(mesh.locator().nearest(from).face()).cross(tangent).unit().times(side);
    int found =
        pieces.nearest(
            from,
            farthest,
            piece -> {
              if (parts[pieces.owner(piece)] != parts[loop]) {
                return false;
              }
              Vec3 ray = pieces.foot(piece, from).minus(from);
              double ahead = ray.dot(aside);
              return ahead > AHEAD * ray.norm()
                  && ahead > (pieces.owner(piece) == loop ? pitch : 0);
            });
    if (found >= 0) {
      Vec3 foot = pieces.foot(found, from);
      double apart = foot.distance(from);
      // A loop across an opening in the surface is no neighbour.
      if (apart < SURELY_BESIDE * pitch
          || mesh.locator().within(from.towards(foot, 0.5), SAG * apart).isPresent()) {
        return new View(
            from, aside, pieces.owner(found), apart, pieces.direction(found).dot(tangent) > 0);
      }
    }
    return new View(from, aside, -1, farthest, false);
  }

  /**
   * The lobes: runs of loops in which each has the next on its left for most of its length, so that
   * they can become one spiral. A run ends where a loop holds several lobes.
   */
  List<List<Integer>> lobes(IntUnaryOperator sense) {
    int[] next = new int[count()];
    BitSet follows = new BitSet();
    for (int loop = 0; loop < count(); loop++) {
      int left = companion(loop, LEFT);
      boolean paired =
          left >= 0
              && companion(left, RIGHT) == loop
              && sense.applyAsInt(left) == sense.applyAsInt(loop);
      next[loop] = paired ? left : -1;
      if (paired) {
        follows.set(left);
      }
    }
    List<List<Integer>> lobes = new ArrayList<>();
    BitSet taken = new BitSet();
    // The second pass opens runs that close on themselves, as they can round a torus.
    for (int k = 0; k < 2 * count(); k++) {
      int first = k % count();
      if (!taken.get(first) && (k >= count() || !follows.get(first))) {
        List<Integer> lobe = new ArrayList<>();
        for (int loop = first; loop >= 0 && !taken.get(loop); loop = next[loop]) {
          taken.set(loop);
          lobe.add(loop);
        }
        lobes.add(lobe);
      }
    }
    return lobes;
  }

  /** The other loop that takes up most of the view to one side, if it runs the same way; or -1. */
  private int companion(int loop, int side) {
    int[] votes = new int[count()];
    int seen = 0;
    int best = loop;
    for (View view : views(loop, side)) {
      if (view.loop() >= 0 && view.loop() != loop) {
        seen++;
        votes[view.loop()] += view.parallel() ? 1 : 0;
        best = votes[view.loop()] > votes[best] ? view.loop() : best;
      }
    }
    return best != loop && votes[best] > MAJORITY * seen ? best : -1;
  }
}
