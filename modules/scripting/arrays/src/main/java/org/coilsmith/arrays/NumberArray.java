package org.coilsmith.arrays;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.numerics.api.Matrix;

/**
 * Numbers in one or more dimensions, with the last index running fastest. The values are not
 * copied.
 *
 * @param indices whether they count from 0 into another array, which MATLAB does from 1
 */
public record NumberArray(List<Integer> shape, double[] values, boolean indices) {
  private static final int CHUNK = 8192;

  public static NumberArray of(double[] values) {
    return new NumberArray(List.of(values.length), values, false);
  }

  /** A row for each point. */
  public static NumberArray of(Points points) {
    return new NumberArray(List.of(points.size(), 3), points.coordinates(), false);
  }

  public static NumberArray of(Matrix matrix) {
    return new NumberArray(List.of(matrix.rows(), matrix.columns()), matrix.data(), false);
  }

  public static NumberArray ofIndices(List<Integer> shape, IntStream indices) {
    return new NumberArray(shape, indices.asDoubleStream().toArray(), true);
  }

  /** NumPy's name for what {@link #writeTo} writes. */
  public String type() {
    return indices ? "<i8" : "<f8";
  }

  /** Eight bytes for each value, the least significant first. */
  public void writeTo(OutputStream out) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(8 * Math.min(CHUNK, values.length)).order(ByteOrder.LITTLE_ENDIAN);
    for (int from = 0; from < values.length; from += CHUNK) {
      int count = Math.min(CHUNK, values.length - from);
      for (int k = 0; k < count; k++) {
        double value = values[from + k];
        bytes.putLong(8 * k, indices ? (long) value : Double.doubleToRawLongBits(value));
      }
      out.write(bytes.array(), 0, 8 * count);
    }
  }
}
