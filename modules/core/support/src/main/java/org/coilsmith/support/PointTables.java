package org.coilsmith.support;

import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputException;
import org.coilsmith.numerics.api.Vectors;

/** Reads the points of a table. */
public final class PointTables {
  private static final double FARTHEST = 1e6;

  private PointTables() {}

  /** The positions, and the weights if there is such a column. */
  public static Sample sample(CsvTable table, Settings settings, Parameter<Double> units) {
    if (settings.find(units).isEmpty()
        && Stream.of("x", "y", "z").allMatch(axis -> table.required(axis).unit().isEmpty())) {
      throw settings.error(
          units,
          "the unit of the file's coordinates is missing; add units = \"mm\" (or \"m\"), or write its headings as \"x (mm)\"");
    }
    Points points = table.positions(settings.find(units));
    double[] weights =
        table
            .column("weight")
            .map(CsvTable.Column::numbers)
            .orElseGet(() -> Vectors.filled(points.size(), 1));
    for (int row = 0; row < weights.length; row++) {
      if (!(weights[row] > 0)) {
        throw new InputException(
            table.place(row), "a weight must be more than 0; to leave a point out, remove its row");
      }
      if (points.get(row).norm() > FARTHEST) {
        throw new InputException(
            table.place(row),
            "this point is more than 1,000 km away; correct it or remove the row");
      }
    }
    return new Sample(points, weights, Optional.empty(), point -> false);
  }
}
