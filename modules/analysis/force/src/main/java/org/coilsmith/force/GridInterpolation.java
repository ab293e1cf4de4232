package org.coilsmith.force;

import java.util.Arrays;
import java.util.Optional;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Values on a grid along the axes, evenly spaced or not, which may be flat. */
final class GridInterpolation implements Interpolation {
  /** Coordinates are compared to the nanometre. */
  private static final double STEPS_PER_METRE = 1e9;

  private final double[][] lines;
  private final Points values;

  private GridInterpolation(double[][] lines, Points values) {
    this.lines = lines;
    this.values = values;
  }

  /** Empty unless every node of a grid has just one value. */
  static Optional<Interpolation> of(Points places, Points values) {
    double[][] lines = new double[3][];
    for (Axis axis : Axis.values()) {
      lines[axis.ordinal()] =
          Arrays.stream(places.along(axis.unit()))
              .map(GridInterpolation::rounded)
              .sorted()
              .distinct()
              .toArray();
    }
    if ((double) lines[0].length * lines[1].length * lines[2].length != places.size()) {
      return Optional.empty();
    }
    int[] rows = new int[places.size()];
    Arrays.fill(rows, -1);
    for (int row = 0; row < rows.length; row++) {
      int node = 0;
      for (int axis = 0; axis < 3; axis++) {
        node =
            node * lines[axis].length
                + Arrays.binarySearch(lines[axis], rounded(places.get(row, axis)));
      }
      rows[node] = row;
    }
    return Arrays.stream(rows).anyMatch(row -> row < 0)
        ? Optional.empty()
        : Optional.of(new GridInterpolation(lines, values.select(rows)));
  }

  @Override
  public Optional<Vec3> at(Vec3 point) {
    return Optional.of(blend(point, 0, 0));
  }

  private Vec3 blend(Vec3 point, int axis, int node) {
    if (axis == 3) {
      return values.get(node);
    }
    double[] line = lines[axis];
    if (line.length == 1) {
      return blend(point, axis + 1, node);
    }
    int found = Arrays.binarySearch(line, point.get(axis));
    int cell = Math.max(0, Math.min(line.length - 2, found >= 0 ? found : -found - 2));
    int first = node * line.length + cell;
    return blend(point, axis + 1, first)
        .towards(
            blend(point, axis + 1, first + 1),
            (point.get(axis) - line[cell]) / (line[cell + 1] - line[cell]));
  }

  /** Adding zero makes one value of 0 and -0. */
  private static double rounded(double coordinate) {
    return Math.rint(coordinate * STEPS_PER_METRE) / STEPS_PER_METRE + 0.0;
  }
}
