package org.coilsmith.wireimport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.TableFile;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.loops.api.Channel;
import org.coilsmith.loops.api.Ring;
import org.coilsmith.numerics.api.Vectors;

/** Reads circular loops from a table with a row for each. */
final class LoopTable {
  private static final int MOST_TURNS = 7000;

  private final CsvTable table;
  private final Optional<Double> unit;
  private final Vec3 axis;

  /** What makes the turns of one row: given its loop and their number. */
  interface Winder {
    List<Ring> wind(Ring loop, int turns);
  }

  LoopTable(CsvTable table, Optional<Double> unit, Vec3 axis) {
    this.table = table;
    this.unit = unit;
    this.axis = axis;
  }

  static CsvTable read(TableFile file) {
    return CsvTable.read(file, "radius", "position", "turns", "current");
  }

  static boolean describesLoops(CsvTable table) {
    return table.column("radius", "r", "diameter").isPresent() && table.column("path").isEmpty();
  }

  List<Piece> pieces(Winder winder) {
    CsvTable.Column size = table.required("radius", "r", "diameter");
    double[] radii =
        Vectors.scaled(
            size.values(Dimension.LENGTH, unit), size.name().equals("diameter") ? 0.5 : 1);
    Points centres = centres();
    Points normals = normals();
    double[] turns = numbers(1, "turns", "n");
    double[] senses = numbers(1, "sense", "sign", "direction");
    Limits.check(
        table.place(0),
        Arrays.stream(turns).map(Math::abs).sum(),
        MOST_TURNS,
        "turns",
        "stand several in for one, with a greater current");
    List<String> channels = Piece.labels(table, "channel");
    Optional<double[]> currents = Piece.currents(table);
    Piece.noteUnused(table, size.name() + "|n?[xyz]|position|turns|n|sense|sign|direction");
    List<Piece> pieces = new ArrayList<>();
    for (int row = 0; row < radii.length; row++) {
      require(
          radii[row] >= 1e-6 && radii[row] <= 1e3,
          row,
          "the radius must be between 1 µm and 1 km; check it and its unit");
      require(
          centres.get(row).norm() <= 1e4,
          row,
          "this loop lies more than 10 km from the origin; check its position and the unit");
      require(
          turns[row] != 0 && turns[row] == Math.rint(turns[row]),
          row,
          "the turns must be a whole number, and not 0; a negative one reverses the loop");
      require(Math.abs(senses[row]) == 1, row, "the sense must be 1 or -1");
      require(normals.get(row).norm() > 0, row, "the normal nx, ny, nz is zero");
      Ring loop = new Ring(centres.get(row), normals.get(row).unit(), radii[row]);
      Channel wires =
          Channel.ofRings(
              winder.wind(
                  turns[row] * senses[row] > 0 ? loop : loop.reversed(),
                  (int) Math.abs(turns[row])));
      pieces.add(
          new Piece(
              currents.isPresent() ? wires.withCurrent(currents.get()[row]) : wires,
              channels.get(row),
              table.place(row)));
    }
    return pieces;
  }

  private Points centres() {
    if (table.column("position", "x", "y", "z").isEmpty()) {
      throw new InputException(
          table.place(0),
          "the loops have no position; add a column \"z\", or \"x\", \"y\" and \"z\"");
    }
    List<double[]> parts =
        Stream.of("x", "y", "z", "position")
            .map(
                name ->
                    table
                        .column(name)
                        .map(column -> column.values(Dimension.LENGTH, unit))
                        .orElse(new double[table.rowCount()]))
            .toList();
    return Points.generate(
        table.rowCount(),
        row ->
            new Vec3(parts.get(0)[row], parts.get(1)[row], parts.get(2)[row])
                .plus(parts.get(3)[row], axis));
  }

  private Points normals() {
    if (table.column("nx", "ny", "nz").isEmpty()) {
      return Points.generate(table.rowCount(), row -> axis);
    }
    List<double[]> parts = Stream.of("nx", "ny", "nz").map(name -> numbers(0, name)).toList();
    return Points.generate(
        table.rowCount(), row -> new Vec3(parts.get(0)[row], parts.get(1)[row], parts.get(2)[row]));
  }

  private double[] numbers(double usual, String... names) {
    return table
        .column(names)
        .map(CsvTable.Column::numbers)
        .orElse(Vectors.filled(table.rowCount(), usual));
  }

  private void require(boolean sound, int row, String cause) {
    if (!sound) {
      throw new InputException(table.place(row), cause);
    }
  }
}
