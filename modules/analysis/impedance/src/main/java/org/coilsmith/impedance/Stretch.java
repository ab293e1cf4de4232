package org.coilsmith.impedance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Vectors;

/**
 * A straight stretch of conductor.
 *
 * @param across the unit vector along its width
 * @param width its own, in metres, which for a track changes from place to place
 * @param share its current for one ampere of drive
 * @param ohms its resistance at DC
 */
public record Stretch(Vec3 from, Vec3 to, Vec3 across, double width, double share, double ohms) {
  /** Pieces are not merged across a bend that would leave less than this share of their length. */
  private static final double STRAIGHT = 0.995;

  /**
   * All of a winding, in stretches between these lengths as far as its bends allow. Their
   * resistances add up to the winding's.
   */
  public static List<Stretch> of(Winding winding, double shortest, double longest) {
    List<Stretch> all = new ArrayList<>();
    for (WirePath path : winding.paths()) {
      List<Stretch> run = new ArrayList<>();
      double arc = 0;
      for (Stretch piece : pieces(path, winding)) {
        if (!run.isEmpty()
            && (arc >= shortest
                || run.get(0).from.distance(piece.to) < STRAIGHT * (arc + piece.length()))) {
          all.addAll(merged(run).divided(longest));
          run.clear();
          arc = 0;
        }
        run.add(piece);
        arc += piece.length();
      }
      if (!run.isEmpty()) {
        all.addAll(merged(run).divided(longest));
      }
    }
    return List.copyOf(all);
  }

  public Vec3 middle() {
    return from.towards(to, 0.5);
  }

  /** The unit vector of its current. */
  public Vec3 along() {
    return to.minus(from).unit();
  }

  /** In metres. */
  public double length() {
    return from.distance(to);
  }

  /** The same in equal parts that are no longer than this. */
  public List<Stretch> divided(double longest) {
    int parts = (int) Math.ceil(length() / longest);
    return IntStream.range(0, parts)
        .mapToObj(
            k ->
                new Stretch(
                    from.towards(to, (double) k / parts),
                    from.towards(to, (k + 1.0) / parts),
                    across,
                    width,
                    share,
                    ohms / parts))
        .toList();
  }

  private static List<Stretch> pieces(WirePath path, Winding winding) {
    Points points = path.points();
    WireSection wire = winding.wire();
    double[] widths =
        points.breadths().orElseGet(() -> Vectors.filled(points.size() - 1, wire.width()));
    double[] squares = new double[widths.length];
    Arrays.setAll(squares, i -> points.get(i).distance(points.get(i + 1)) / widths[i]);
    // The resistance of vias and joints is spread over the path.
    double perSquare = path.length() * wire.resistancePerMetre() / Arrays.stream(squares).sum();
    return IntStream.range(0, widths.length)
        .filter(i -> squares[i] > 0)
        .mapToObj(
            i ->
                new Stretch(
                    points.get(i),
                    points.get(i + 1),
                    path.widths().map(all -> all.get(i)).orElse(Vec3.ZERO),
                    widths[i],
                    winding.shares().get(path.channel()),
                    perSquare * squares[i]))
        .toList();
  }

  private static Stretch merged(List<Stretch> run) {
    Stretch main = Collections.max(run, Comparator.comparingDouble(Stretch::length));
    Vec3 from = run.get(0).from;
    Vec3 to = run.get(run.size() - 1).to;
    Vec3 along = to.minus(from).unit();
    Vec3 across = main.across.plus(-main.across.dot(along), along);
    return new Stretch(
        from,
        to,
        across.norm() > 0.1 ? across.unit() : along.perpendicular(),
        main.width,
        main.share,
        run.stream().mapToDouble(Stretch::ohms).sum());
  }
}
