package org.coilsmith.physics;

import java.util.Arrays;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Vectors as three arrays of coordinates, which is how the kernels read them. */
public record Columns(double[] x, double[] y, double[] z) {
  public static Columns zeros(int length) {
    return new Columns(new double[length], new double[length], new double[length]);
  }

  /** Some of the points, the last repeated to fill a whole number of vectors. */
  public static Columns of(Points points, int from, int to) {
    Columns result =
        zeros(Math.floorDiv(to - from + Kernels.LANES - 1, Kernels.LANES) * Kernels.LANES);
    for (int i = 0; i < result.length(); i++) {
      int index = Math.min(from + i, to - 1);
      result.x[i] = points.get(index, 0);
      result.y[i] = points.get(index, 1);
      result.z[i] = points.get(index, 2);
    }
    return result;
  }

  public int length() {
    return x.length;
  }

  public Vec3 get(int i) {
    return new Vec3(x[i], y[i], z[i]);
  }

  void clear() {
    Arrays.fill(x, 0);
    Arrays.fill(y, 0);
    Arrays.fill(z, 0);
  }
}
