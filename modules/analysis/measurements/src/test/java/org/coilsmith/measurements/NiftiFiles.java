package org.coilsmith.measurements;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** Writes NIfTI-1 cubes that are centred on the origin, as a converter would. */
public final class NiftiFiles {
  private NiftiFiles() {}

  /**
   * A header for floats (type 16) or shorts (type 4) with a diagonal matrix in millimetres, and
   * room for the data.
   */
  public static ByteBuffer header(
      ByteOrder order, int side, double millimetres, int volumes, int type) {
    ByteBuffer bytes =
        ByteBuffer.allocate(352 + side * side * side * volumes * (type == 4 ? 2 : 4)).order(order);
    bytes
        .putInt(0, 348)
        .putShort(40, (short) 4)
        .putShort(48, (short) volumes)
        .putShort(70, (short) type)
        .putFloat(108, 352)
        .put(123, (byte) 10)
        .putShort(254, (short) 1);
    for (int axis = 0; axis < 3; axis++) {
      bytes.putShort(42 + 2 * axis, (short) side).putFloat(80 + 4 * axis, (float) millimetres);
      bytes
          .putFloat(280 + 20 * axis, (float) millimetres)
          .putFloat(292 + 16 * axis, (float) (millimetres * (1 - side) / 2));
    }
    return bytes.put(344, "n+1".getBytes(StandardCharsets.US_ASCII)).position(352);
  }

  public static String write(Path file, ByteBuffer bytes) throws IOException {
    try (OutputStream out =
        file.toString().endsWith(".gz")
            ? new GZIPOutputStream(Files.newOutputStream(file))
            : Files.newOutputStream(file)) {
      out.write(bytes.array());
    }
    return file.toString();
  }
}
