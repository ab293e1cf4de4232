package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.joining.api.Lobe;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.physics.api.WireGaps;

/** What the exporters of copper tracks share. */
final class Tracks {
  /** In widths: points that are nearer along a track are not of different turns. */
  private static final int ONE_STRETCH = 5;

  /** A loop whose own field is more than this share of a tolerance is too much to make up for. */
  private static final double NEEDED = 0.25;

  private Tracks() {}

  /** Without the worst points, which have no weight: a finished run must give the same layout. */
  static Points samples(Target target) {
    double[] weights = target.sample().weights();
    int[] own = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    return own.length == 0 ? target.points() : target.points().select(own);
  }

  /**
   * A pitch, lowered until the small loops that the field needs can be opened at it.
   *
   * @param least the lowest pitch at which a track can be made
   */
  static double sparing(double pitch, double least, Panel panel, Run run, Progress progress) {
    double lowered = pitch;
    for (WirePath loop : panel.loops()) {
      double own = 0.99 * Lobe.widestPitch(loop);
      if (own < lowered && own >= least && isNeeded(loop, run, progress)) {
        lowered = own;
      }
    }
    return lowered;
  }

  private static boolean isNeeded(WirePath loop, Run run, Progress progress) {
    WireBasis alone = new WireBasis(run.wires().winding().withPaths(List.of(loop)));
    return run.targets().stream()
        .filter(target -> target.prescribed() && target.tolerance().isPresent())
        .anyMatch(
            target ->
                Vectors.maxAbs(
                        alone
                            .fieldOf(run.wires().currents(), samples(target), progress.quiet())
                            .along(target.direction()))
                    > NEEDED * target.tolerance().orElseThrow() * target.peak());
  }

  /** A preview shows notes alone, and the figures are what its options are chosen by. */
  static List<Finding> forPreview(List<Finding> findings, Run run, String format) {
    String figures =
        findings.stream()
            .filter(Figure.class::isInstance)
            .map(Figure.class::cast)
            .filter(figure -> !figure.block().equals("option"))
            .map(figure -> figure.label() + ": " + figure.text())
            .collect(Collectors.joining("; "));
    List<Finding> shown = new ArrayList<>(findings);
    shown.add(Note.info(figures));
    if (run.fabricated(format).isEmpty()) {
      shown.add(
          Note.warning("The run's status does not cover these tracks. Exporting measures them."));
    }
    return shown;
  }

  static double distance(Polyline line, Vec3 point) {
    return line.at(line.nearest(point)).distance(point);
  }

  /** The least distance between the centre lines of two turns; empty if there is only one. */
  static Optional<Double> tightest(List<Polyline> spirals, WireSection track) {
    List<WirePath> paths =
        spirals.stream().map(line -> new WirePath(Points.of(line.points()), 0, 0)).toList();
    return WireGaps.anywhere(Winding.inSeries(paths, track), ONE_STRETCH * track.width())
        .map(Segments.Gap::length);
  }

  /**
   * The greatest difference between the field of tracks and that of the closed loops, in free space
   * over a target and as a share of the loops' peak there. A uniform part is not counted.
   */
  static double deviation(
      Points circuit, Winding loops, Points target, Vec3 direction, Progress progress) {
    Function<Winding, double[]> field =
        winding ->
            new WireBasis(winding)
                .fieldOf(new double[] {1}, target, progress.quiet())
                .along(direction);
    double[] wanted = field.apply(loops);
    double[] made = field.apply(loops.withPaths(List.of(new WirePath(circuit, 0, 0))));
    DoubleSummaryStatistics difference =
        IntStream.range(0, made.length).mapToDouble(i -> made[i] - wanted[i]).summaryStatistics();
    return (difference.getMax() - difference.getMin())
        / 2
        / Math.max(Double.MIN_NORMAL, Vectors.maxAbs(wanted));
  }
}
