package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;

/**
 * Estimates how the width of tracks changes their field, which is judged on their centre lines.
 *
 * <p>To the second order in its width w, a track is two filaments w / √12 to either side of its
 * current's centre. In a bend of curvature κ the direct current crowds inwards, which moves that
 * centre by κ w² / 12.
 */
final class Broadening {
  /** A change of more than this share of a tolerance gets a caveat. */
  private static final double FELT = 0.1;

  private static final int MOST_PIECES = 20_000;
  private static final int PIECES_PER_WIDTH = 3;

  /** Where a line is averaged, in widths along it. Their mean square of 1/6 gives κ w² / 12. */
  private static final double[] STENCIL = {-0.577, -0.289, 0, 0.289, 0.577};

  /**
   * A track in place on the coil.
   *
   * @param width at each distance along its line
   */
  record Track(Polyline line, DoubleUnaryOperator width, Unrolling surface) {}

  private final List<WirePath> centres = new ArrayList<>();
  private final List<WirePath> filaments = new ArrayList<>();

  Broadening(List<Track> tracks) {
    double least = tracks.stream().mapToDouble(track -> track.line.length()).sum() / MOST_PIECES;
    for (Track track : tracks) {
      List<Double> places = new ArrayList<>();
      for (double along = 0;
          along < track.line.length();
          along += Math.max(least, track.width.applyAsDouble(along) / PIECES_PER_WIDTH)) {
        places.add(along);
      }
      places.add(track.line.length());
      centres.add(path(places, along -> onSurface(track, track.line.at(along))));
      filaments.add(path(places, along -> filament(track, along, 1)));
      filaments.add(path(places, along -> filament(track, along, -1)));
    }
  }

  /** In T/A, in free space. */
  double[] change(Points points, Vec3 direction, Progress progress) {
    return Vectors.plus(
        Vectors.scaled(field(filaments, points, direction, progress), 0.5),
        -1,
        field(centres, points, direction, progress));
  }

  /** The greatest change as a figure, and a caveat for each tolerance beside which it matters. */
  List<Finding> findings(Fabricated conductor, List<Target> targets, Progress progress) {
    List<Finding> findings = new ArrayList<>();
    double greatest = 0;
    for (Target target : targets) {
      if (!target.prescribed() || target.peak() == 0) {
        continue;
      }
      DoubleSummaryStatistics change =
          Arrays.stream(change(target.points(), target.direction(), progress)).summaryStatistics();
      double size =
          target.freeOffset()
              ? (change.getMax() - change.getMin()) / 2
              : Math.max(change.getMax(), -change.getMin());
      double share = size * Math.abs(conductor.coil().drive().current()) / target.peak();
      greatest = Math.max(greatest, share);
      if (share > FELT * target.tolerance().orElse(Double.POSITIVE_INFINITY)) {
        findings.add(
            Check.caveat(
                "The field of "
                    + conductor.name()
                    + " is that of its centre line. Tracks this wide change it by about "
                    + Units.number(100 * share, 2)
                    + " % at "
                    + target.key()
                    + ", whose tolerance is "
                    + Units.format(target.tolerance().orElseThrow(), "%")
                    + "; half the width gives a quarter of that."));
      }
    }
    if (greatest > 0) {
      findings.add(
          Figure.of(
                  conductor.block() + ".width_effect",
                  "Field's change by the tracks' width",
                  greatest,
                  "%")
              .lowerIsBetter());
    }
    return findings;
  }

  /** The width closes to nothing at the ends, where the current comes from one point. */
  private static Vec3 filament(Track track, double along, int side) {
    Polyline line = track.line;
    double width =
        Math.min(track.width.applyAsDouble(along), Math.min(along, line.length() - along));
    Vec3 centre = Vec3.ZERO;
    for (double share : STENCIL) {
      centre = centre.plus(1.0 / STENCIL.length, line.at(along + share * width));
    }
    Vec3 ahead = line.at(along + width / 2).minus(line.at(along - width / 2)).unit();
    Vec3 across =
        track.surface.normal(track.surface.flat(centre), 1e-5 * line.length()).cross(ahead);
    return onSurface(track, centre.plus(side * width / Math.sqrt(12), across));
  }

  private static Vec3 onSurface(Track track, Vec3 point) {
    return track.surface.lifted(track.surface.flat(point));
  }

  private static WirePath path(List<Double> places, DoubleFunction<Vec3> point) {
    return new WirePath(Points.generate(places.size(), i -> point.apply(places.get(i))), 0, 0);
  }

  private static double[] field(
      List<WirePath> paths, Points points, Vec3 direction, Progress progress) {
    // The field at a distance does not depend on the section.
    return new WireBasis(Winding.inSeries(paths, WireSection.round(1e-6, 1)))
        .fieldOf(new double[] {1}, points, progress.quiet())
        .along(direction);
  }
}
