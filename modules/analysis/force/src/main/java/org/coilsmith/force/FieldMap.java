package org.coilsmith.force;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.TableFile;
import org.coilsmith.api.units.Dimension;

/** A vector field from a table: in space, or in a half-plane that turns about an axis. */
final class FieldMap {
  private final Interpolation values;
  private final Optional<Axis> roundAbout;

  private FieldMap(Interpolation values, Optional<Axis> roundAbout) {
    this.values = values;
    this.roundAbout = roundAbout;
  }

  /**
   * Reads x, y, z, bx, by, bz; or r, z, br, bz, where z runs along the given axis.
   *
   * @param metres the size of the coordinates' unit, unless the header gives it
   * @param teslas the size of the field's unit, unless the header gives it
   */
  static FieldMap read(
      TableFile file, Optional<Double> metres, Optional<Double> teslas, Axis axis) {
    CsvTable table = CsvTable.read(file, "x", "y", "z", "bx", "by", "bz");
    if (table.column("r").isEmpty() || table.column("x").isPresent()) {
      Points fields = vectors(table, Dimension.FIELD, teslas, "bx", "by", "bz");
      return new FieldMap(Interpolation.of(table.positions(metres), fields), Optional.empty());
    }
    Points places = vectors(table, Dimension.LENGTH, metres, "r", "z");
    for (int row = 0; row < places.size(); row++) {
      if (places.get(row).x() < 0) {
        throw new InputException(table.place(row), "the radius r may not be negative");
      }
    }
    return new FieldMap(
        Interpolation.of(places, vectors(table, Dimension.FIELD, teslas, "br", "bz")),
        Optional.of(axis));
  }

  /** In T; empty beyond the map. */
  Optional<Vec3> at(Vec3 point) {
    if (roundAbout.isEmpty()) {
      return values.at(point);
    }
    Vec3 axis = roundAbout.get().unit();
    Vec3 radial = point.plus(-point.dot(axis), axis);
    return values
        .at(new Vec3(radial.norm(), point.dot(axis), 0))
        .map(field -> radial.unit().times(field.x()).plus(field.y(), axis));
  }

  /** Two or three columns; a third that is not named is zero. */
  private static Points vectors(
      CsvTable table, Dimension dimension, Optional<Double> unit, String... names) {
    List<double[]> columns =
        Stream.of(names).map(name -> table.required(name).values(dimension, unit)).toList();
    return Points.generate(
        table.rowCount(),
        i ->
            new Vec3(
                columns.get(0)[i], columns.get(1)[i], names.length > 2 ? columns.get(2)[i] : 0));
  }
}
