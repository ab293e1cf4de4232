package org.coilsmith.export.solids;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;

/** The files that hold a solid, in millimetres. */
enum SolidFormat {
  STL("stl", "binary STL") {
    @Override
    void write(Mesh solid, OutputStream out) throws IOException {
      float[] xyz = millimetres(solid);
      ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
      buffer.put(
          Arrays.copyOf("Coilsmith, in millimetres".getBytes(StandardCharsets.US_ASCII), 80));
      buffer.putInt(solid.faceCount());
      float[] facet = new float[12];
      for (int face = 0; face < solid.faceCount(); face++) {
        if (buffer.remaining() < FACET_BYTES) {
          out.write(buffer.array(), 0, buffer.position());
          buffer.clear();
        }
        for (int k = 0; k < 3; k++) {
          System.arraycopy(xyz, 3 * solid.corner(face, k), facet, 3 + 3 * k, 3);
        }
        addNormal(facet);
        for (float value : facet) {
          buffer.putFloat(value);
        }
        buffer.putShort((short) 0);
      }
      out.write(buffer.array(), 0, buffer.position());
    }
  },
  THREE_MF("3mf", "3MF") {
    @Override
    void write(Mesh solid, OutputStream out) throws IOException {
      ThreeMf.write(millimetres(solid), solid.corners(), out);
    }
  };

  private static final int FACET_BYTES = 50;

  private final String suffix;
  private final String title;

  SolidFormat(String suffix, String title) {
    this.suffix = suffix;
    this.title = title;
  }

  String suffix() {
    return suffix;
  }

  String title() {
    return title;
  }

  abstract void write(Mesh solid, OutputStream out) throws IOException;

  /** From the rounded corners, since those are what a reader checks it against. */
  private static void addNormal(float[] facet) {
    Vec3 first = new Vec3(facet[6] - facet[3], facet[7] - facet[4], facet[8] - facet[5]);
    Vec3 second = new Vec3(facet[9] - facet[3], facet[10] - facet[4], facet[11] - facet[5]);
    Vec3 normal = first.cross(second).unit();
    facet[0] = (float) normal.x();
    facet[1] = (float) normal.y();
    facet[2] = (float) normal.z();
  }

  /**
   * Readers join facets by position, so vertices that round to one are moved a last digit apart.
   */
  private static float[] millimetres(Mesh solid) {
    double[] metres = solid.vertices().coordinates();
    float[] xyz = new float[metres.length];
    long[] taken = new long[4 * Integer.highestOneBit(solid.vertexCount() + 1)];
    for (int k = 0; k < xyz.length; k += 3) {
      for (int axis = k; axis < k + 3; axis++) {
        xyz[axis] = (float) (metres[axis] * 1e3) + 0f;
      }
      while (!claim(taken, xyz, k)) {
        xyz[k] += Math.max(Math.ulp(xyz[k]), 1e-5f);
      }
    }
    return xyz;
  }

  /** Adds a position's hash to an open-addressed table; false if it is there already. */
  private static boolean claim(long[] taken, float[] xyz, int k) {
    long hash = 1;
    for (int axis = k; axis < k + 3; axis++) {
      hash = (hash + Float.floatToRawIntBits(xyz[axis])) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    int slot = (int) hash & (taken.length - 1);
    while (taken[slot] != 0 && taken[slot] != (hash | 1)) {
      slot = (slot + 1) & (taken.length - 1);
    }
    boolean free = taken[slot] == 0;
    taken[slot] = hash | 1;
    return free;
  }
}
