package org.coilsmith.tableformats.arrays;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * A named array.
 *
 * @param name with the way to it inside structures and cells, such as "scan.loops{2}"
 * @param firstFastest whether the first index runs fastest in storage, or else the last
 * @param cells the text of each element, in the order of storage
 */
record Variable(String name, List<Integer> shape, boolean firstFastest, IntFunction<String> cells) {
  /** The sizes along the indices that have more than one value. */
  List<Integer> extents() {
    return shape.stream().filter(size -> size > 1).toList();
  }

  /** The element at these values of the indices of {@link #extents}. */
  String cell(int[] index) {
    int flat = 0;
    int used = 0;
    for (int k = 0; k < shape.size(); k++) {
      int size = shape.get(firstFastest ? shape.size() - 1 - k : k);
      if (size > 1) {
        flat = flat * size + index[firstFastest ? index.length - 1 - used : used];
        used++;
      }
    }
    return cells.apply(flat);
  }

  /** The name without the structures around it. */
  String field() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  static String describe(List<Integer> shape) {
    return shape.isEmpty()
        ? "1"
        : shape.stream().map(String::valueOf).collect(Collectors.joining(" x "));
  }

  @Override
  public String toString() {
    return name + " (" + describe(shape) + ")";
  }
}
