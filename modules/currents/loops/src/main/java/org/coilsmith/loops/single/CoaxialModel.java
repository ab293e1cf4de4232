package org.coilsmith.loops.single;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.loops.RingBasis;
import org.coilsmith.numerics.api.Vectors;

/** A current density on coaxial cylinders, wound as loops of one current. */
record CoaxialModel(List<CandidateRow> rows, RingBasis basis) implements CurrentModel {
  private static final int OUTLINE_RINGS = 21;

  static CoaxialModel of(List<CandidateRow> rows, double sheetResistance) {
    return new CoaxialModel(
        rows,
        RingBasis.ofBands(
            rows.stream().flatMap(row -> row.groups().stream()).toList(),
            Vectors.concat(
                rows.stream().map(row -> Vectors.filled(row.unknowns(), row.width())).toList()),
            sheetResistance));
  }

  /** For each row, the currents of its candidates. */
  List<double[]> currents(double[] x) {
    List<double[]> currents = new ArrayList<>();
    int from = 0;
    for (CandidateRow row : rows) {
      currents.add(row.currents(Arrays.copyOfRange(x, from, from + row.unknowns())));
      from += row.unknowns();
    }
    return currents;
  }

  List<Loop> cut(double[] x, int count) {
    return LoopCutter.cut(rows, currents(x), count);
  }

  @Override
  public Winding wind(double[] x, int contours, WireSection wire) {
    return Loop.winding(cut(x, contours), wire);
  }

  @Override
  public List<Points> outline() {
    return rows.stream()
        .flatMap(
            row ->
                IntStream.range(0, OUTLINE_RINGS)
                    .mapToObj(
                        k ->
                            row.ringAt(row.length() * (k / (OUTLINE_RINGS - 1.0) - 0.5))
                                .path()
                                .points()))
        .toList();
  }
}
