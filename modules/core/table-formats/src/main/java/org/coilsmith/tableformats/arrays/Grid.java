package org.coilsmith.tableformats.arrays;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.tableformats.TableText;
import org.coilsmith.tableformats.arrays.Columns.Column;

/**
 * Points whose coordinates each follow one index of the arrays.
 *
 * @param extents the sizes along those indices that have more than one value
 */
record Grid(List<Integer> extents, List<Column> coordinates) {
  static final Parameter<Vec3> VOXEL_SIZE =
      Parameter.position(
              "voxel-size",
              "Of an array with no coordinates, the steps along x, y and z; a negative one reverses.")
          .optional()
          .withExample(List.of("5 mm", "5 mm", "5 mm"));
  static final Parameter<Vec3> CENTRE =
      Parameter.position("centre", "With voxel-size, where the middle of the array lies.")
          .optional();
  static final Parameter<String> ORDER =
      Parameter.text(
              "order",
              "Of a grid, the coordinate along each index: \"x y z\", or \"y x z\" from meshgrid.")
          .optional()
          .withExample("x y z");

  private static final List<String> XYZ = List.of("x", "y", "z");

  /** The grid of an array that has its step given, and perhaps a fourth index for components. */
  static Grid spaced(Variable field, Settings keys) {
    List<String> order = order(keys, XYZ).orElse(XYZ);
    List<Integer> extents = new ArrayList<>();
    Column[] coordinates = new Column[3];
    for (int k = 0; k < 3; k++) {
      int axis = XYZ.indexOf(order.get(k));
      int count = k < field.shape().size() ? field.shape().get(k) : 1;
      double step = 1e3 * keys.get(VOXEL_SIZE).get(axis);
      double centre = 1e3 * keys.find(CENTRE).orElse(Vec3.ZERO).get(axis);
      int at = extents.size();
      if (count > 1) {
        if (step == 0) {
          throw keys.error(VOXEL_SIZE, "the step along " + order.get(k) + " may not be zero");
        }
        extents.add(count);
      }
      coordinates[axis] =
          new Column(
              order.get(k) + " (mm)",
              index ->
                  TableText.number(
                      count > 1 ? centre + step * (index[at] - (count - 1) / 2.0) : centre));
    }
    return new Grid(extents, List.of(coordinates));
  }

  /**
   * The grid that vectors of coordinates span, if one of the other arrays has its shape.
   *
   * @param axes each a vector of more than one value
   */
  static Optional<Grid> spanned(Path file, List<Columns> axes, List<Columns> rest, Settings keys) {
    List<String> names = axes.stream().map(Columns::coordinate).toList();
    if (axes.size() < 2 || names.stream().distinct().count() < axes.size()) {
      return Optional.empty();
    }
    List<List<Columns>> fitting =
        permutations(axes)
            .filter(order -> rest.stream().anyMatch(each -> fills(each, lengths(order))))
            .toList();
    if (fitting.isEmpty()) {
      return Optional.empty();
    }
    Optional<List<String>> given = order(keys, names);
    List<List<Columns>> left =
        fitting.stream()
            .filter(order -> given.isEmpty() || String.join(" ", given.get()).equals(text(order)))
            .toList();
    if (left.isEmpty()) {
      throw keys.error(
          ORDER, "the field's shape does not fit this; \"" + text(fitting.get(0)) + "\" would");
    }
    if (left.size() > 1) {
      List<String> sorted = names.stream().sorted().collect(Collectors.toList());
      String plain = String.join(" ", sorted);
      sorted.add(0, sorted.remove(1));
      throw new InputException(
          Place.of(file),
          "the grid's shape does not tell which index is which coordinate; give read = { order = \""
              + plain
              + "\" } for ndgrid or indexing=\"ij\", or \""
              + String.join(" ", sorted)
              + "\" for meshgrid");
    }
    List<Columns> order = left.get(0);
    return Optional.of(
        new Grid(
            lengths(order),
            axes.stream()
                .map(
                    axis -> {
                      int at = order.indexOf(axis);
                      return new Column(
                          TableText.words(axis.headings().get(0)),
                          index -> axis.variable().cells().apply(index[at]));
                    })
                .toList()));
  }

  private static boolean fills(Columns array, List<Integer> extents) {
    return !array.variable().extents().isEmpty() && !array.over(extents).isEmpty();
  }

  /** The key's coordinates, less any that has just one value. */
  private static Optional<List<String>> order(Settings keys, List<String> names) {
    return keys.find(ORDER)
        .map(
            text -> {
              List<String> letters =
                  List.of(text.toLowerCase(Locale.ROOT).replaceAll("[\\s,]", "").split("", 0));
              List<String> order = letters.stream().filter(names::contains).toList();
              if (!letters.stream().allMatch(letter -> letter.matches("[xyzr]"))
                  || order.size() != names.size()
                  || !order.containsAll(names)) {
                throw keys.error(
                    ORDER, "expected " + String.join(", ", names) + " once each, in any order");
              }
              return order;
            });
  }

  private static List<Integer> lengths(List<Columns> axes) {
    return axes.stream().map(axis -> axis.variable().extents().get(0)).toList();
  }

  private static String text(List<Columns> axes) {
    return axes.stream().map(Columns::coordinate).collect(Collectors.joining(" "));
  }

  private static Stream<List<Columns>> permutations(List<Columns> axes) {
    if (axes.size() == 1) {
      return Stream.of(axes);
    }
    return IntStream.range(0, axes.size())
        .boxed()
        .flatMap(
            first -> {
              List<Columns> others = new ArrayList<>(axes);
              Columns head = others.remove(first.intValue());
              return permutations(others)
                  .map(tail -> Stream.concat(Stream.of(head), tail.stream()).toList());
            });
  }
}
