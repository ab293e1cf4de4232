package org.coilsmith.export.flat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;

/** What the exporters of copper tracks share. */
final class Tracks {
  private Tracks() {}

  /** A preview shows notes alone, and the figures are what its options are chosen by. */
  static List<Finding> withFiguresAsNote(List<Finding> findings) {
    String figures =
        findings.stream()
            .filter(Figure.class::isInstance)
            .map(Figure.class::cast)
            .map(figure -> figure.label() + ": " + figure.text())
            .collect(Collectors.joining("; "));
    return Stream.concat(findings.stream(), Stream.of(Note.info(figures))).toList();
  }

  /**
   * The greatest difference between the field of tracks and that of the closed loops, in free space
   * over a target and as a share of the loops' peak there. A uniform part is not counted.
   */
  static double deviation(List<Points> circuits, Winding loops, Target target, Progress progress) {
    Function<Winding, double[]> field =
        winding ->
            new WireBasis(winding)
                .fieldOf(new double[] {1}, target.points(), progress.quiet())
                .along(target.direction());
    double[] wanted = field.apply(loops);
    double[] made =
        field.apply(
            loops.withPaths(circuits.stream().map(points -> new WirePath(points, 0, 0)).toList()));
    DoubleSummaryStatistics difference =
        IntStream.range(0, made.length).mapToDouble(i -> made[i] - wanted[i]).summaryStatistics();
    return (difference.getMax() - difference.getMin())
        / 2
        / Math.max(Double.MIN_NORMAL, Vectors.maxAbs(wanted));
  }
}
