package org.coilsmith.tableformats.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.tableformats.TableText;

/**
 * An array with the headings of the columns that it gives.
 *
 * @param headings one, or one for each value of the array's first or last index
 */
record Columns(Variable variable, List<String> headings) {
  /** No table has more, so a longer index counts the points. */
  static final int MOST = 8;

  private static final String UNIT = "(_(?:[mcu]?m|[mun]?T|G|k?Hz|ppm)| *[(\\[].*)?";
  private static final Pattern COORDINATE = Pattern.compile("(?i)([xyzr])" + UNIT);
  private static final Pattern POSITIONS =
      Pattern.compile(
          "(?i)(?:points?|pts|pos|positions?|coords?|coordinates|xyz|vertices|nodes|r|p)" + UNIT);
  private static final Pattern VECTORS = Pattern.compile("(?i)(?:b0?|b_?field|field)" + UNIT);

  /** A column, as the cell for each index of the points. */
  record Column(String heading, Function<int[], String> cells) {}

  /** With the headings that its name suggests. */
  static Columns of(Variable variable) {
    Matcher positions = POSITIONS.matcher(variable.field());
    List<Integer> extents = variable.extents();
    // A grid of radii may happen to be three wide; a list of positions has just two indices.
    boolean triples =
        extents.size() > 1
            && (extents.get(0) == 3 || extents.get(extents.size() - 1) == 3)
            && (extents.size() == 2 || !COORDINATE.matcher(variable.field()).matches());
    if (triples && positions.matches()) {
      return new Columns(variable, components("", positions));
    }
    return new Columns(
        variable, List.of(variable.name().equals(NpyFiles.NAMELESS) ? "b" : variable.field()));
  }

  private static List<String> components(String prefix, Matcher name) {
    String unit = name.group(1) == null ? "" : name.group(1);
    return Stream.of("x", "y", "z").map(axis -> prefix + axis + unit).toList();
  }

  /** "x", "y", "z" or "r" if the first column is that coordinate; else "". */
  String coordinate() {
    Matcher name = COORDINATE.matcher(headings.get(0));
    return name.matches() ? name.group(1).toLowerCase(Locale.ROOT) : "";
  }

  /** The extents that count the points; empty if no index is as long as the headings are many. */
  Optional<List<Integer>> points() {
    List<Integer> extents = variable.extents();
    int last = extents.size() - 1;
    if (headings.size() == 1) {
      return Optional.of(extents);
    }
    if (last >= 0 && extents.get(last) == headings.size()) {
      return Optional.of(extents.subList(0, last));
    }
    return last >= 0 && extents.get(0) == headings.size()
        ? Optional.of(extents.subList(1, last + 1))
        : Optional.empty();
  }

  /** The columns for points of these extents; none if the array does not fit them. */
  List<Column> over(List<Integer> points) {
    List<Integer> extents = variable.extents();
    if (headings.size() == 1 && (extents.isEmpty() || extents.equals(points))) {
      return List.of(
          new Column(
              TableText.words(headings.get(0)),
              extents.isEmpty() ? index -> variable.cells().apply(0) : variable::cell));
    }
    int last = extents.size() - 1;
    boolean trailing = last >= 0 && extents.subList(0, last).equals(points);
    if (!trailing && !(last >= 0 && extents.subList(1, last + 1).equals(points))) {
      return List.of();
    }
    int count = extents.get(trailing ? last : 0);
    if (headings.size() > 1 ? count != headings.size() : count > MOST) {
      return List.of();
    }
    List<String> names = headings.size() > 1 ? headings : several(count);
    List<Column> columns = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int component = k;
      columns.add(
          new Column(
              TableText.words(names.get(k)),
              index -> {
                int[] whole = new int[index.length + 1];
                Arrays.fill(whole, component);
                System.arraycopy(index, 0, whole, trailing ? 0 : 1, index.length);
                return variable.cell(whole);
              }));
    }
    return columns;
  }

  private List<String> several(int count) {
    Matcher vector = VECTORS.matcher(headings.get(0));
    return count == 3 && vector.matches()
        ? components("b", vector)
        : IntStream.rangeClosed(1, count).mapToObj(k -> headings.get(0) + k).toList();
  }
}
