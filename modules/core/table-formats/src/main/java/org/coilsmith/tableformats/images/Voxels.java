package org.coilsmith.tableformats.images;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Vec3;

/**
 * The grid of an image. Voxels are numbered with the first index running fastest.
 *
 * @param origin the centre of the first voxel, in metres
 * @param steps from a voxel to its neighbour along each index, in metres
 */
public record Voxels(List<Integer> counts, Vec3 origin, List<Vec3> steps) {
  public int size() {
    return counts.get(0) * counts.get(1) * counts.get(2);
  }

  /** The centre of a voxel, in metres. */
  public Vec3 position(int voxel) {
    Vec3 position = origin;
    for (int axis = 0; axis < 3; axis++) {
      position = position.plus(index(voxel, axis), steps.get(axis));
    }
    return position;
  }

  /**
   * The neighbour on one of six sides, where 2 k and 2 k + 1 are opposite; -1 outside the image.
   */
  public int neighbour(int voxel, int side) {
    int axis = side / 2;
    int step = side % 2 == 0 ? -1 : 1;
    int index = index(voxel, axis) + step;
    return index < 0 || index >= counts.get(axis) ? -1 : voxel + step * stride(axis);
  }

  /** Whether a voxel and all its neighbours have some property. */
  public boolean allAround(int voxel, IntPredicate property) {
    for (int side = 0; side < 6; side++) {
      int other = neighbour(voxel, side);
      if (other >= 0 && !property.test(other)) {
        return false;
      }
    }
    return property.test(voxel);
  }

  /** Whether the other grid is this one, to a tenth of a voxel. */
  public boolean matches(Voxels other) {
    double near =
        0.1 * steps.stream().mapToDouble(Vec3::norm).filter(size -> size > 0).min().orElse(0);
    return counts.equals(other.counts)
        && IntStream.of(0, counts.get(0) - 1, stride(2) - 1, size() - 1)
            .allMatch(voxel -> position(voxel).distance(other.position(voxel)) <= near);
  }

  /** A voxel's place along one index, from 0. */
  public int index(int voxel, int axis) {
    return voxel / stride(axis) % counts.get(axis);
  }

  private int stride(int axis) {
    return axis == 0 ? 1 : axis == 1 ? counts.get(0) : counts.get(0) * counts.get(1);
  }
}
