package org.coilsmith.tableformats.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coilsmith.api.result.Note;
import org.coilsmith.tableformats.TableText;

/** Tables from matrices whose names say nothing of their columns. */
final class Matrices {
  /** Its labels are words, so that the last column cannot be mistaken for a field. */
  private static final List<String> PATHS = List.of("x", "y", "z", "path");

  private Matrices() {}

  /** Whether an array is a table by itself. */
  static boolean isTable(Variable variable) {
    List<Integer> shape = variable.shape();
    return shape.size() == 2
        && shape.get(1) > 1
        && Math.min(shape.get(0), shape.get(1)) <= Columns.MOST;
  }

  /** Whether these are lists of points whose names differ only by a number. */
  static boolean arePaths(List<Variable> variables) {
    return variables.size() > 1
        && variables.stream().allMatch(each -> isTable(each) && each.shape().contains(3))
        && variables.stream().map(each -> each.name().replaceAll("\\d+", "")).distinct().count()
            == 1;
  }

  /** Writes a table with no header; or paths, if rows of NaN part a list of points. */
  static void writeTable(Variable matrix, TableText table, Consumer<Note> notes) {
    boolean sideways = matrix.shape().get(1) > Columns.MOST;
    if (sideways) {
      notes.accept(Note.info("Each column of " + matrix + " is taken as a row of the table."));
    }
    int count = matrix.shape().get(sideways ? 1 : 0);
    boolean parted = IntStream.range(0, count).anyMatch(k -> isGap(row(matrix, k, sideways)));
    if (parted) {
      notes.accept(Note.info("Each row of NaN in " + matrix + " ends a path."));
      table.add(PATHS);
      writePath(matrix, sideways, table);
    } else {
      IntStream.range(0, count).forEach(k -> table.add(row(matrix, k, sideways)));
    }
  }

  static void writePaths(List<Variable> paths, TableText table, Consumer<Note> notes) {
    notes.accept(Note.info("Each of " + Workspace.listed(paths) + " is taken as a path."));
    // A path of three points lies as the others do.
    boolean usuallySideways = paths.stream().anyMatch(path -> path.shape().get(1) != 3);
    table.add(PATHS);
    for (Variable path : paths) {
      List<Integer> shape = path.shape();
      writePath(
          path, shape.get(0).equals(shape.get(1)) ? usuallySideways : shape.get(0) == 3, table);
    }
  }

  private static void writePath(Variable points, boolean sideways, TableText table) {
    int part = 1;
    for (int k = 0; k < points.shape().get(sideways ? 1 : 0); k++) {
      List<String> row = row(points, k, sideways);
      if (isGap(row)) {
        part++;
      } else {
        row.add(TableText.words(points.name().replaceAll("\\W+", "_") + "_part" + part));
        table.add(row);
      }
    }
  }

  private static boolean isGap(List<String> row) {
    return row.equals(List.of("NaN", "NaN", "NaN"));
  }

  private static List<String> row(Variable matrix, int row, boolean sideways) {
    int rows = matrix.shape().get(0);
    int columns = matrix.shape().get(1);
    List<String> cells = new ArrayList<>();
    for (int k = 0; k < (sideways ? rows : columns); k++) {
      int i = sideways ? k : row;
      int j = sideways ? row : k;
      cells.add(matrix.cells().apply(matrix.firstFastest() ? i + rows * j : i * columns + j));
    }
    return cells;
  }
}
