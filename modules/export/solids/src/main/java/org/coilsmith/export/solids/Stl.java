package org.coilsmith.export.solids;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.support.Stamp;

/**
 * Writes a binary STL file. It works on plain arrays, which is quick before the JVM has warmed up.
 */
final class Stl {
  private static final int HEADER_BYTES = 80;
  private static final String UNIT = " mm";
  private static final int FACET_BYTES = 50;
  private static final int FACETS_AT_ONCE = 1024;

  private Stl() {}

  /** The coordinates are in millimetres. The header has the run's stamp. */
  static void write(float[] xyz, int[] corners, Run run, OutputStream out) throws IOException {
    int count = corners.length / 3;
    byte[] header =
        Arrays.copyOf(
            (Stamp.brief(run, HEADER_BYTES - UNIT.length()) + UNIT)
                .getBytes(StandardCharsets.US_ASCII),
            HEADER_BYTES + 4);
    put(count, header, HEADER_BYTES);
    out.write(header);
    byte[] block = new byte[FACET_BYTES * FACETS_AT_ONCE];
    for (int first = 0; first < count; first += FACETS_AT_ONCE) {
      int facets = Math.min(FACETS_AT_ONCE, count - first);
      for (int k = 0; k < facets; k++) {
        facet(xyz, corners, 3 * (first + k), block, FACET_BYTES * k);
      }
      out.write(block, 0, FACET_BYTES * facets);
    }
  }

  /** The normal comes from the rounded corners, since those are what a reader checks it against. */
  private static void facet(float[] xyz, int[] corners, int first, byte[] block, int at) {
    int a = 3 * corners[first];
    Vec3 normal =
        step(xyz, a, 3 * corners[first + 1]).cross(step(xyz, a, 3 * corners[first + 2])).unit();
    put(Float.floatToRawIntBits((float) normal.x()), block, at);
    put(Float.floatToRawIntBits((float) normal.y()), block, at + 4);
    put(Float.floatToRawIntBits((float) normal.z()), block, at + 8);
    for (int k = 0; k < 9; k++) {
      put(Float.floatToRawIntBits(xyz[3 * corners[first + k / 3] + k % 3]), block, at + 12 + 4 * k);
    }
  }

  private static Vec3 step(float[] xyz, int from, int to) {
    return new Vec3(xyz[to] - xyz[from], xyz[to + 1] - xyz[from + 1], xyz[to + 2] - xyz[from + 2]);
  }

  private static void put(int bits, byte[] bytes, int at) {
    bytes[at] = (byte) bits;
    bytes[at + 1] = (byte) (bits >> 8);
    bytes[at + 2] = (byte) (bits >> 16);
    bytes[at + 3] = (byte) (bits >> 24);
  }
}
