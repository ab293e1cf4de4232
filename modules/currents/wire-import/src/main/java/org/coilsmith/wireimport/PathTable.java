package org.coilsmith.wireimport;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.TableFile;
import org.coilsmith.loops.api.Channel;

/** Reads wire paths from a table with a row for each point, such as wires.csv. */
final class PathTable {
  private static final String[] PATH = {"path", "loop", "wire", "contour", "streamline"};

  private PathTable() {}

  /** The table, with the columns that so many would be if it has no header. */
  static CsvTable read(TableFile file) {
    return CsvTable.read(
        file,
        columns ->
            columns.size() <= 3
                ? List.of("x", "y", "z")
                : columns.size() == 4 && !namesPaths(columns.get(0).texts())
                    ? List.of("x", "y", "z", "current")
                    : List.of("path", "x", "y", "z", "channel"));
  }

  /** Labels are words, or whole numbers that each hold for several rows. */
  private static boolean namesPaths(List<String> cells) {
    if (cells.stream().anyMatch(cell -> cell.matches("(?i)(?!nan).*[\\p{L}#&&[^de]].*"))) {
      return true;
    }
    // Numbers saved from one array of decimals are labels only if they count from the start.
    boolean counted = cells.get(0).matches("[01][.,]0*+(?:[eE]\\+?0++)?");
    for (int row = 0; row < cells.size(); row++) {
      String cell = cells.get(row);
      boolean starts = row == 0 || !cell.equals(cells.get(row - 1));
      boolean alone = starts && (row + 1 == cells.size() || !cell.equals(cells.get(row + 1)));
      if (starts && (alone || !(counted || cell.matches("\\d++|\\p{L}\\w*+")))) {
        return false;
      }
    }
    return true;
  }

  static List<Piece> pieces(CsvTable whole, Optional<Double> unit, boolean close) {
    CsvTable table = withoutPenLifts(whole);
    Points points = table.positions(unit);
    Points widths = widths(table);
    List<String> names = names(table);
    boolean named = !names.get(0).isEmpty();
    List<String> channels = channels(table, names);
    Optional<double[]> currents = Piece.currents(table);
    Piece.noteUnused(table, "w?[xyz]|" + String.join("|", PATH));
    Map<List<String>, List<Integer>> rowsByPath = new LinkedHashMap<>();
    BitSet resumed = new BitSet();
    for (int row = 0; row < points.size(); row++) {
      List<Integer> rows =
          rowsByPath.computeIfAbsent(
              List.of(channels.get(row), names.get(row)), unused -> new ArrayList<>());
      resumed.set(row, named && !rows.isEmpty() && rows.get(rows.size() - 1) != row - 1);
      rows.add(row);
    }
    table.warn(
        resumed,
        "a path's name comes back after other rows, and is joined to its earlier ones; give it another name if it is another wire");
    PathBreaks breaks = new PathBreaks(table, points);
    List<Piece> pieces = new ArrayList<>();
    for (List<Integer> group : rowsByPath.values()) {
      for (List<Integer> rows : named ? List.of(group) : breaks.split(group)) {
        int first = rows.get(0);
        if (group.size() == 1 && rowsByPath.size() > 1) {
          throw new InputException(
              table.place(first),
              "this path has only one point, since no other row has its path and channel; correct them, or remove the row");
        }
        breaks.checkOrder(rows);
        Channel wires =
            Channel.ofPaths(
                List.of(
                    Polylines.of(
                        rows.stream().map(points::get).toList(),
                        rows.stream().map(widths::get).toList(),
                        close,
                        table.place(first))));
        pieces.add(
            new Piece(
                currents
                    .map(values -> wires.withCurrent(current(values, rows, table)))
                    .orElse(wires),
                channels.get(first),
                table.place(first)));
      }
    }
    breaks.report();
    return pieces;
  }

  /** The columns wx, wy and wz, which go together; zeros if there are none. */
  private static Points widths(CsvTable table) {
    if (table.column("wx", "wy", "wz").isEmpty()) {
      return Points.generate(table.rowCount(), row -> Vec3.ZERO);
    }
    List<double[]> parts =
        Stream.of("wx", "wy", "wz").map(name -> table.required(name).numbers()).toList();
    return Points.generate(
        table.rowCount(), row -> new Vec3(parts.get(0)[row], parts.get(1)[row], parts.get(2)[row]));
  }

  /** MATLAB and plotting libraries part lines by a row of NaN. */
  private static CsvTable withoutPenLifts(CsvTable table) {
    BitSet lifts = table.required("x").gaps();
    lifts.and(table.required("y").gaps());
    lifts.and(table.required("z").gaps());
    if (lifts.cardinality() == table.rowCount()) {
      return table;
    }
    table.note(lifts, "a row with no position is taken as a break in the table");
    return table.without(lifts);
  }

  private static List<String> names(CsvTable table) {
    List<String> names = Piece.labels(table, PATH);
    if (names.contains("") && !names.stream().allMatch(String::isEmpty)) {
      throw new InputException(
          table.place(names.indexOf("")),
          "column \""
              + table.required(PATH).name()
              + "\" has no value; fill it in or remove the row");
    }
    return names;
  }

  /** A channel that is written only in the first row of its wire, as merged cells are, holds on. */
  private static List<String> channels(CsvTable table, List<String> names) {
    List<String> written = Piece.labels(table, "channel");
    List<String> channels = new ArrayList<>(written);
    boolean onlyFirstRows =
        IntStream.range(1, written.size())
            .allMatch(row -> written.get(row).isEmpty() || written.get(row - 1).isEmpty());
    BitSet filled = new BitSet();
    for (int row = 1; row < channels.size(); row++) {
      if (channels.get(row).isEmpty()
          && !channels.get(row - 1).isEmpty()
          && names.get(row).equals(names.get(row - 1))
          && (onlyFirstRows || !names.get(row).isEmpty())) {
        channels.set(row, channels.get(row - 1));
        filled.set(row, !written.get(row - 1).isEmpty());
      }
    }
    table.note(filled, "the empty channel cells from here on are taken to repeat the one above");
    return channels;
  }

  private static double current(double[] currents, List<Integer> rows, CsvTable table) {
    for (int row : rows) {
      if (currents[row] != currents[rows.get(0)]) {
        throw new InputException(
            table.place(row),
            table.hasHeader()
                ? "the current changes along this path; give each path one current"
                : "these four columns fit neither path, x, y, z nor x, y, z, current; name them in a header row");
      }
    }
    return currents[rows.get(0)];
  }
}
