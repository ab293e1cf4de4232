package org.coilsmith.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Lobe;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;

/** Opens lobes into spirals that stay on the surface, for conductors that cannot be lifted. */
public final class Lobes {
  /** The area of a thin loop over its length squared; a circle has four times as much. */
  private static final double THIN = 0.02;

  /**
   * In pitches. Over a half, so that a track's inner edge does not fold; small, so that it stays in
   * place.
   */
  private static final double TRACK_RADIUS = 0.8;

  /** The same for one turn, whose ends need only clear each other. */
  private static final double LONE_END_CLEARANCE = 1.2;

  /** In pitches: how far a spiral's ends are drawn back at least, to clear the steps. */
  private static final double END_CLEARANCE = 1.5;

  /** In pitches: what the two sides of a loop need to pass, with room to turn. */
  private static final double LEAST_BREADTH = 1.5;

  /** A loop counts as at least its length over this broad, whatever its shadow. */
  private static final int FOLDED_BREADTH = 100;

  private Lobes() {}

  /** See {@link Lobe#of}. */
  public static List<Lobe> of(
      Carrier carrier, List<WirePath> paths, double pitch, Progress progress) {
    JoinRules rules = flat(pitch);
    List<Integer> kept =
        IntStream.range(0, paths.size())
            .filter(k -> widestPitch(paths.get(k)) > pitch)
            .boxed()
            .toList();
    if (kept.isEmpty()) {
      return List.of();
    }
    List<Polyline> lines = JoinPlan.lines(kept, paths);
    LoopNeighbours loops = new LoopNeighbours(carrier, lines, pitch, progress);
    return JoinPlan.cutsThrough(loops, kept.stream().map(paths::get).toList(), carrier, rules)
        .stream()
        .flatMap(cut -> withoutCrescent(cut, lines, carrier, rules).stream())
        .map(cut -> lobe(cut, lines, carrier, rules))
        .toList();
  }

  /** See {@link Lobe#on}. */
  public static Lobe through(Carrier carrier, List<WirePath> loops, List<Vec3> near, double pitch) {
    List<Integer> all = IntStream.range(0, loops.size()).boxed().toList();
    List<Polyline> lines = JoinPlan.lines(all, loops);
    List<Vec3> stations =
        all.stream().map(k -> lines.get(k).at(lines.get(k).nearest(near.get(k)))).toList();
    return lobe(new Cut(all, stations), lines, carrier, flat(pitch));
  }

  private static Lobe lobe(Cut cut, List<Polyline> lines, Carrier carrier, JoinRules rules) {
    return new Lobe(
        track(cut, lines, carrier, rules),
        track(cut.reversed(), lines, carrier, rules),
        cut.stations());
  }

  /** See {@link Lobe#widestPitch}. */
  public static double widestPitch(WirePath loop) {
    // The two sides of a sliver cannot pass each other. A long loop may be folded and hide its
    // area.
    double breadth =
        Math.max(2 * JoinPlan.area(loop) / loop.length(), loop.length() / FOLDED_BREADTH);
    return Math.min(JoinPlan.widestBend(loop) / flat(1).turnRadius(), breadth / LEAST_BREADTH);
  }

  /** Drops a lobe's eye if it is a thin crescent, whose sides run together at its tips. */
  private static Optional<Cut> withoutCrescent(
      Cut cut, List<Polyline> lines, Carrier carrier, JoinRules rules) {
    int last = cut.loops().size() - 1;
    Cut inwards =
        lines.get(cut.loops().get(0)).length() < lines.get(cut.loops().get(last)).length()
            ? cut.reversed()
            : cut;
    Polyline eye = lines.get(inwards.loops().get(last));
    boolean thin =
        JoinPlan.area(new WirePath(Points.of(eye.points()), 0, 0))
            < THIN * eye.length() * eye.length();
    if (!thin
        || Stream.of(cut, cut.reversed())
            .flatMap(
                way ->
                    Contacts.of(
                        track(way, lines, carrier, rules).divided(rules.pitch()),
                        rules,
                        1,
                        i -> Vec3.ZERO,
                        i -> true)
                        .stream())
            .map(contact -> contact.gap().middle())
            .noneMatch(place -> eye.at(eye.nearest(place)).distance(place) < rules.pitch())) {
      return Optional.of(cut);
    }
    return last == 0
        ? Optional.empty()
        : Optional.of(
            new Cut(inwards.loops().subList(0, last), inwards.stations().subList(0, last)));
  }

  private static JoinRules flat(double pitch) {
    return new JoinRules(pitch, pitch, true, pitch, Optional.empty(), pitch);
  }

  /** The ends are drawn back from the first and the last step, which pass close by the cut. */
  private static Polyline track(Cut cut, List<Polyline> loops, Carrier carrier, JoinRules rules) {
    Spiral spiral = Spiral.of(cut, loops, carrier, rules);
    Polyline line = spiral.line();
    double least =
        cut.loops().size() > 1 ? END_CLEARANCE * rules.pitch() : LONE_END_CLEARANCE * rules.pitch();
    double from = Math.max(spiral.reaches().get(0), least);
    double to = line.length() - Math.max(spiral.reaches().get(1), least);
    return Corners.rounded(
            Polyline.of(line.between(from, to)), TRACK_RADIUS * rules.pitch(), carrier::normalAt)
        .line();
  }
}
