package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;

/**
 * A lobe as one line. Each turn fades into the next in an S about the cut, so the step lies between
 * the two loops, and the S is long enough to keep the pitch from the steps beside it.
 *
 * <p>For t from −1 to 1 along the step, the share of the next loop is ½ + t − t |t| / 2: two
 * parabolas. Across a spacing s with the reach r, their greatest slope is s / r and their radius r²
 * / s. Like steps are then s r / √(r² + s²) apart.
 *
 * @param line from the cut's first station to its last
 * @param stations where the cut now meets the loops
 * @param reaches how far the first and the last step extend along their loops to either side
 */
record Spiral(Polyline line, List<Vec3> stations, List<Double> reaches) {
  /** In pitches; turns that are packed tighter than this allows are crossed over instead. */
  private static final double LONGEST_REACH = 25;

  /** Straight pieces in one S: enough that its corners do not count as kinks. */
  private static final int STEP_PIECES = 32;

  /**
   * The share of a reach that is passed on to each further step. More is safer, and moves more
   * wire.
   */
  private static final double FADE = 0.8;

  /** The S's radius over a turn's, which leaves room for the loop's own curve. */
  private static final double BEND_MARGIN = 1.4;

  /** A loop's length over its longest reach, so that two thirds of it stay in place. */
  private static final int REACHES_PER_LOOP = 6;

  /**
   * They take at most this share of the free room for it, since all of it would need an endless S.
   */
  private static final double SPARE_ROOM = 0.5;

  /** Steps aim to be this share of a pitch further apart than they must. */
  private static final double SPARE_PITCH = 0.2;

  /** The half-length of an S across this spacing that stays a pitch from its like. */
  static double clearReach(double spacing, double pitch) {
    double wanted = pitch + Math.min(SPARE_PITCH * pitch, SPARE_ROOM * (spacing - pitch));
    double reach = spacing * wanted / Math.sqrt(spacing * spacing - wanted * wanted);
    return spacing > pitch ? Math.min(reach, LONGEST_REACH * pitch) : LONGEST_REACH * pitch;
  }

  static Spiral of(Cut cut, List<Polyline> allLoops, Carrier carrier, JoinRules rules) {
    List<Polyline> loops = cut.loops().stream().map(allLoops::get).toList();
    int count = loops.size();
    double[] places = new double[count];
    Arrays.setAll(places, k -> loops.get(k).nearest(cut.stations().get(k)));
    List<Vec3> stations =
        IntStream.range(0, count).mapToObj(k -> loops.get(k).at(places[k])).toList();
    double[] spacings = new double[count - 1];
    Arrays.setAll(spacings, k -> stations.get(k).distance(stations.get(k + 1)));
    List<Vec3> points = new ArrayList<>();
    List<Double> reaches = new ArrayList<>(List.of(0.0, 0.0));
    double before = 0;
    for (int k = 0; k < count; k++) {
      Polyline loop = loops.get(k);
      double reach =
          k == count - 1
              ? 0
              : Math.min(
                  reach(spacings, k, rules),
                  Math.min(loop.length(), loops.get(k + 1).length()) / REACHES_PER_LOOP);
      points.addAll(loop.between(places[k] + before, places[k] + loop.length() - reach));
      if (k < count - 1) {
        for (int i = 1; i < STEP_PIECES; i++) {
          double t = 2.0 * i / STEP_PIECES - 1;
          double share = 0.5 + t - 0.5 * t * Math.abs(t);
          points.add(
              between(
                  loop.at(places[k] + t * reach),
                  loops.get(k + 1).at(places[k + 1] + t * reach),
                  share,
                  carrier));
        }
        reaches.set(1, reach);
      }
      if (k == 0) {
        reaches.set(0, reach);
      }
      before = reach;
    }
    return new Spiral(Polyline.of(points), stations, List.copyOf(reaches));
  }

  /** A step that is much shorter than its neighbour would run into it, so reaches change slowly. */
  private static double reach(double[] spacings, int step, JoinRules rules) {
    double reach = Math.sqrt(BEND_MARGIN * rules.turnRadius() * spacings[step]);
    for (int k = 0; k < spacings.length; k++) {
      double fade = Math.pow(FADE, Math.max(0, Math.abs(k - step) - 1));
      reach = Math.max(reach, fade * clearReach(spacings[k], rules.pitch()));
    }
    return reach;
  }

  /** Follows the surface's curve, but keeps the ends' own small heights above it. */
  static Vec3 between(Vec3 a, Vec3 b, double share, Carrier carrier) {
    Vec3 height = a.minus(carrier.project(a)).towards(b.minus(carrier.project(b)), share);
    return carrier.project(a.towards(b, share)).plus(height);
  }
}
