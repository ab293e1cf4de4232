package org.coilsmith.tableformats.arrays;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Note;
import org.coilsmith.tableformats.TableText;
import org.coilsmith.tableformats.arrays.Columns.Column;

/** Makes one table of a file's arrays: a row for each point, and a column for each array. */
public final class ArrayTable {
  private static final Parameter<List<String>> VARIABLES =
      Parameter.list(
          "variables",
          new ValueType.Text(),
          "Of arrays, those to use, each perhaps with its headings, as in \"x, y, z (mm) = pos\".");

  /** What may be said about a file of arrays. */
  public static final List<Parameter<?>> KEYS =
      List.of(VARIABLES, Grid.ORDER, Grid.VOXEL_SIZE, Grid.CENTRE, TableText.EVERY);

  private static final String EXAMPLE = "read = { variables = [\"x, y, z = NAME\", \"b = NAME\"] }";

  /** More zeros than this share of a grid look like a background. */
  private static final double MANY_ZEROS = 0.2;

  private final Path file;
  private final Workspace content;
  private final Settings keys;
  private final Consumer<Note> notes;
  private final TableText table;
  private final boolean listed;
  private final List<Object> leftOut = new ArrayList<>();

  private ArrayTable(Path file, Workspace content, Settings keys, Consumer<Note> notes) {
    this.file = file;
    this.content = content;
    this.keys = keys;
    this.notes = notes;
    table = new TableText(file);
    listed = !keys.get(VARIABLES).isEmpty();
  }

  /** The table, with a note of whatever it leaves out. */
  public static String text(Path file, Workspace content, Settings keys, Consumer<Note> notes) {
    ArrayTable arrays = new ArrayTable(file, content, keys, notes);
    arrays.write();
    if (!arrays.leftOut.isEmpty()) {
      notes.accept(Note.info("Not used: " + Workspace.listed(arrays.leftOut) + "."));
    }
    return arrays.table.toString();
  }

  private void write() {
    List<Columns> chosen = chosen();
    List<Columns> arrays = chosen.stream().filter(each -> !isScalar(each)).toList();
    List<Variable> variables = arrays.stream().map(Columns::variable).toList();
    boolean spaced = keys.isWritten(Grid.VOXEL_SIZE);
    if (!spaced && keys.isWritten(Grid.CENTRE)) {
      throw keys.error(Grid.CENTRE, "this key needs voxel-size beside it");
    }
    boolean bare = !spaced && keys.get(VARIABLES).stream().noneMatch(each -> each.contains("="));
    boolean lone =
        arrays.size() == 1
            && Matrices.isTable(variables.get(0))
            && arrays.get(0).coordinate().isEmpty();
    if (bare && (lone || Matrices.arePaths(variables))) {
      refuseForList(Grid.ORDER, TableText.EVERY);
      chosen.stream().filter(ArrayTable::isScalar).forEach(each -> leftOut.add(each.variable()));
      if (lone) {
        Matrices.writeTable(variables.get(0), table, notes);
      } else {
        Matrices.writePaths(variables, table, notes);
      }
      return;
    }
    List<Columns> placing = arrays.stream().filter(each -> !each.coordinate().isEmpty()).toList();
    List<Columns> rest = new ArrayList<>(chosen);
    rest.removeAll(new HashSet<>(placing));
    Optional<Grid> grid = grid(placing, rest);
    if (grid.isPresent()) {
      writeRows(grid.get().extents(), grid.get().coordinates(), rest);
      return;
    }
    refuseForList(Grid.ORDER);
    writeRows(points(placing, arrays), List.of(), chosen);
  }

  private List<Columns> chosen() {
    if (content.variables.isEmpty()) {
      throw new InputException(
          Place.of(file), "there is no array of real numbers; the file holds " + content);
    }
    if (!listed) {
      leftOut.addAll(content.unread);
      return content.variables.stream().map(Columns::of).toList();
    }
    List<Columns> chosen = new ArrayList<>();
    for (String entry : keys.get(VARIABLES)) {
      int equals = entry.lastIndexOf('=');
      String name = entry.substring(equals + 1).strip();
      // A structure or a cell stands for its members, and "s.v" for those of every "s(1).v".
      Pattern within = Pattern.compile(Pattern.quote(name) + "(?:[.{(].*)?");
      List<Variable> found =
          content.variables.stream()
              .filter(
                  each ->
                      within.matcher(each.name()).matches()
                          || each.name().replaceAll("\\(\\d+\\)|\\{\\d+}", "").equals(name))
              .toList();
      if (found.isEmpty() || (equals >= 0 && found.size() > 1)) {
        throw keys.error(
            VARIABLES,
            "\""
                + name
                + (found.isEmpty() ? "\" is no array of real numbers" : "\" is several arrays")
                + "; the file holds "
                + content);
      }
      List<String> headings =
          Stream.of(entry.substring(0, Math.max(0, equals)).split(",", -1))
              .map(String::strip)
              .toList();
      found.forEach(
          each -> chosen.add(equals < 0 ? Columns.of(each) : new Columns(each, headings)));
    }
    return chosen;
  }

  private Optional<Grid> grid(List<Columns> placing, List<Columns> rest) {
    if (!keys.isWritten(Grid.VOXEL_SIZE)) {
      return placing.stream()
              .allMatch(each -> each.headings().size() == 1 && rank(each.variable()) == 1)
          ? Grid.spanned(file, placing, rest, keys)
          : Optional.empty();
    }
    if (!placing.isEmpty()) {
      throw keys.error(
          Grid.VOXEL_SIZE,
          "the file has its own coordinates, such as "
              + placing.get(0).variable()
              + "; remove this key, or name just the field under variables");
    }
    Variable largest =
        rest.stream()
            .map(Columns::variable)
            .max(Comparator.comparingLong(each -> count(each.shape())))
            .orElseThrow();
    return Optional.of(Grid.spaced(largest, keys));
  }

  /** The extents of the coordinates, which every other array must share. */
  private List<Integer> points(List<Columns> placing, List<Columns> arrays) {
    if (placing.isEmpty() && arrays.stream().anyMatch(each -> rank(each.variable()) > 1)) {
      boolean volume = arrays.stream().anyMatch(each -> rank(each.variable()) > 2);
      throw new InputException(
          Place.of(file),
          "no array is named as coordinates, such as x, y and z or points; the file holds "
              + content
              + ". Say which they are, as in "
              + EXAMPLE
              + (volume || arrays.size() == 1
                  ? ", or give a grid's steps, as in read = { voxel-size = [\"5 mm\", \"5 mm\", \"5 mm\"] }"
                  : ""));
    }
    if (arrays.isEmpty()) {
      return List.of();
    }
    Columns first = (placing.isEmpty() ? arrays : placing).get(0);
    return first
        .points()
        .orElseThrow(
            () ->
                keys.error(
                    VARIABLES,
                    first.variable() + " does not have " + first.headings().size() + " columns"));
  }

  private void writeRows(List<Integer> extents, List<Column> coordinates, List<Columns> arrays) {
    List<Column> columns = new ArrayList<>(coordinates);
    List<Column> values = new ArrayList<>();
    List<Column> masks = new ArrayList<>();
    for (Columns array : arrays) {
      List<Column> own = array.over(extents);
      boolean needed = listed || !array.coordinate().isEmpty();
      if (own.isEmpty() && needed) {
        throw new InputException(
            Place.of(file),
            array.variable()
                + " does not fit the "
                + Variable.describe(extents)
                + " points; the file holds "
                + content);
      }
      if (own.isEmpty() || (isScalar(array) && !extents.isEmpty() && !isConstantOfRows(array))) {
        leftOut.add(array.variable());
      } else if (own.get(0).heading().equalsIgnoreCase("mask")) {
        masks.addAll(own);
      } else {
        columns.addAll(own);
        values.addAll(array.coordinate().isEmpty() && !isScalar(array) ? own : List.of());
      }
    }
    Set<String> seen = new HashSet<>();
    for (Column column : columns) {
      if (!seen.add(column.heading().toLowerCase(Locale.ROOT))) {
        throw new InputException(
            Place.of(file),
            "two arrays give the column \""
                + column.heading()
                + "\"; choose among "
                + content
                + " with read = { variables = [\"NAME\"] }");
      }
    }
    if (extents.size() < 2) {
      refuseForList(TableText.EVERY);
    }
    table.add(columns.stream().map(Column::heading).toList());
    writePoints(extents, columns, values, masks);
  }

  /** A grid must mark the points that it lacks, by NaN or by a mask; a list has no such need. */
  private void writePoints(
      List<Integer> extents, List<Column> columns, List<Column> values, List<Column> masks) {
    boolean grid = extents.size() > 1;
    int every = keys.get(TableText.EVERY);
    int missing = 0;
    int zeros = 0;
    int rows = 0;
    for (long point = 0, count = count(extents); point < count; point++) {
      int[] index = index(point, extents);
      if (!IntStream.range(0, index.length)
          .allMatch(k -> TableText.isKept(index[k], extents.get(k), every))) {
        continue;
      }
      if ((!masks.isEmpty() && all(masks, index, "0")) || (grid && all(values, index, "NaN"))) {
        missing++;
      } else {
        zeros += grid && all(values, index, "0") ? 1 : 0;
        rows++;
        table.add(columns.stream().map(column -> column.cells().apply(index)).toList());
      }
    }
    if (rows == 0) {
      throw new InputException(Place.of(file), "no point is left; all are NaN or masked");
    }
    if (missing > 0) {
      notes.accept(
          Note.info(
              rows
                  + " of the "
                  + (rows + missing)
                  + " points are used; the rest are NaN or masked."));
    }
    if (masks.isEmpty() && zeros > MANY_ZEROS * rows) {
      notes.accept(
          Note.warning(
              zeros
                  + " of the "
                  + rows
                  + " points are exactly zero, and count as measured. If they are background, make them NaN or save an array named mask."));
    }
  }

  private int[] index(long point, List<Integer> extents) {
    int[] index = new int[extents.size()];
    long rest = point;
    for (int k = 0; k < index.length; k++) {
      int at = content.firstFastest ? k : index.length - 1 - k;
      index[at] = (int) (rest % extents.get(at));
      rest /= extents.get(at);
    }
    return index;
  }

  private static boolean all(List<Column> columns, int[] index, String cell) {
    return !columns.isEmpty()
        && columns.stream().allMatch(column -> column.cells().apply(index).equals(cell));
  }

  /** A workspace is full of single numbers, and few of them are meant for every row. */
  private boolean isConstantOfRows(Columns scalar) {
    return listed
        || scalar.coordinate().matches("[xyz]")
        || scalar.headings().get(0).matches("(?i)(radius|diameter|turns|current)(_.*)?");
  }

  private void refuseForList(Parameter<?>... gridKeys) {
    for (Parameter<?> key : gridKeys) {
      if (keys.isWritten(key)) {
        throw keys.error(key, "this key has no meaning for the arrays " + content + "; remove it");
      }
    }
  }

  private static boolean isScalar(Columns array) {
    return rank(array.variable()) == 0;
  }

  private static int rank(Variable variable) {
    return variable.extents().size();
  }

  private static long count(List<Integer> shape) {
    return shape.stream().mapToLong(size -> size).reduce(1, Math::multiplyExact);
  }
}
