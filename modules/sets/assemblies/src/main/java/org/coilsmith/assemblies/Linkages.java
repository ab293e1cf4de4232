package org.coilsmith.assemblies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.support.Thinning;

/**
 * The flux that one ampere in a finished winding links with each unknown of another current, in H.
 */
public final class Linkages {
  /** Points at a time, which bounds the memory. */
  private static final int BATCH = 512;

  /** Pieces across a winding's span: a sheet's potential is smooth on that scale. */
  private static final int PIECES = 100;

  private Linkages() {}

  /**
   * With each channel of some wires. Both become one basis, so iron counts as it does in a self
   * inductance.
   */
  public static double[] ofChannels(
      Winding wires, Winding other, UnaryOperator<CurrentBasis> surroundings, Progress progress) {
    int count = wires.channelCount();
    List<WirePath> paths = new ArrayList<>(wires.paths());
    other
        .paths()
        .forEach(
            path -> paths.add(new WirePath(path.points(), count + path.channel(), path.sense())));
    List<Double> shares = new ArrayList<>(Collections.nCopies(count, 0.0));
    shares.addAll(other.shares());
    // Separate conductors link as their centre lines do, and a thin section has few near pairs.
    double thin = 0.1 * Math.min(wires.wire().meanDistance(), other.wire().meanDistance());
    Winding both = new Winding(paths, WireSection.round(thin, wires.wire().conductivity()), shares);
    return Arrays.copyOf(
        surroundings
            .apply(new WireBasis(both))
            .inductance(progress.quiet())
            .times(both.currents(1)),
        count);
  }

  /** With a smooth current: its vector potential, integrated along the winding. */
  static double[] ofSheet(CurrentBasis sheet, Winding other, Progress progress) {
    double step = WirePiece.span(other) / PIECES;
    Winding thinned =
        other.withPaths(
            other.paths().stream()
                .map(
                    path ->
                        path.withPoints(
                            Points.of(
                                Thinning.within(path.points().stream().toList(), step / 200))))
                .toList());
    List<WirePiece> pieces = WirePiece.of(thinned, step);
    double[] row = new double[sheet.size()];
    for (int first = 0; first < pieces.size(); first += BATCH) {
      List<WirePiece> batch = pieces.subList(first, Math.min(pieces.size(), first + BATCH));
      Points middles = Points.of(batch.stream().map(WirePiece::middle).toList());
      Points moments = Points.of(batch.stream().map(WirePiece::moment).toList());
      for (Axis axis : Axis.values()) {
        Vectors.addScaled(
            row,
            1,
            sheet
                .vectorPotential(middles, axis.unit(), progress.quiet())
                .transposeTimes(moments.along(axis.unit())));
      }
    }
    return row;
  }

  /** With small elements, such as the moves of wires: the winding's vector potential at each. */
  static double[] ofElements(
      CurrentElements elements, CurrentBasis other, double[] currents, Progress progress) {
    double[] row = new double[elements.density().get(0).columns()];
    for (Axis axis : Axis.values()) {
      double[] potential =
          other
              .vectorPotential(elements.positions(), axis.unit(), progress.quiet())
              .times(currents);
      Arrays.setAll(potential, i -> potential[i] * elements.areas()[i]);
      Vectors.addScaled(row, 1, elements.density().get(axis.ordinal()).transposeTimes(potential));
    }
    return row;
  }
}
