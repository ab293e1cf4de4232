package org.coilsmith.wireimport;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.TableFile;
import org.coilsmith.loops.api.Channel;

/** Reads wire paths from a table with a row for each point, such as wires.csv. */
final class PathTable {
  private PathTable() {}

  /** The table, with the columns that so many would be if it has no header. */
  static CsvTable read(TableFile file) {
    CsvTable table = CsvTable.read(file, "path", "x", "y", "z", "channel");
    return table.hasHeader() || table.columns().size() > 3
        ? table
        : CsvTable.read(file, "x", "y", "z");
  }

  static List<Piece> pieces(CsvTable table, Optional<Double> unit, boolean close) {
    Points points = table.positions(unit);
    List<String> names = Piece.labels(table, "path", "loop", "wire", "contour");
    List<String> channels = Piece.labels(table, "channel");
    Optional<double[]> currents = Piece.currents(table);
    Map<List<String>, List<Integer>> rowsByPath = new LinkedHashMap<>();
    for (int row = 0; row < points.size(); row++) {
      rowsByPath
          .computeIfAbsent(List.of(channels.get(row), names.get(row)), unused -> new ArrayList<>())
          .add(row);
    }
    List<Piece> pieces = new ArrayList<>();
    for (List<Integer> named : rowsByPath.values()) {
      for (List<Integer> rows :
          names.get(0).isEmpty() ? splitAtReturns(named, points) : List.of(named)) {
        int first = rows.get(0);
        Channel wires =
            Channel.ofPaths(
                List.of(
                    Polylines.of(
                        rows.stream().map(points::get).toList(), close, table.place(first))));
        pieces.add(
            new Piece(
                currents
                    .map(values -> wires.withCurrent(current(values, rows, table)))
                    .orElse(wires),
                channels.get(first),
                table.place(first)));
      }
    }
    return pieces;
  }

  /** With no path column, a loop ends where it comes back to its first point. */
  private static List<List<Integer>> splitAtReturns(List<Integer> rows, Points points) {
    List<List<Integer>> parts = new ArrayList<>();
    int from = 0;
    for (int k = 0; k < rows.size(); k++) {
      if (k == rows.size() - 1
          || (k > from + 2
              && points.get(rows.get(k)).distance(points.get(rows.get(from))) < 1e-12)) {
        parts.add(rows.subList(from, k + 1));
        from = k + 1;
      }
    }
    return parts;
  }

  private static double current(double[] currents, List<Integer> rows, CsvTable table) {
    for (int row : rows) {
      if (currents[row] != currents[rows.get(0)]) {
        throw new InputException(
            table.place(row), "the current changes along this path; give each path one current");
      }
    }
    return currents[rows.get(0)];
  }
}
