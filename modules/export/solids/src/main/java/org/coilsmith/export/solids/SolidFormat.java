package org.coilsmith.export.solids;

import java.io.IOException;
import java.io.OutputStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.result.Run;

/** The files that hold a solid, in millimetres. */
enum SolidFormat {
  STL("stl", "binary STL") {
    @Override
    void write(Mesh solid, Run run, OutputStream out) throws IOException {
      Stl.write(millimetres(solid), solid.corners(), run, out);
    }
  },
  THREE_MF("3mf", "3MF") {
    @Override
    void write(Mesh solid, Run run, OutputStream out) throws IOException {
      ThreeMf.write(millimetres(solid), solid.corners(), run, out);
    }
  };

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

  abstract void write(Mesh solid, Run run, OutputStream out) throws IOException;

  /**
   * Readers join facets by position, so vertices that round to one are moved a last digit apart.
   */
  private static float[] millimetres(Mesh solid) {
    double[] metres = solid.vertices().coordinates();
    float[] xyz = new float[metres.length];
    long[] taken = new long[4 * Integer.highestOneBit(solid.vertexCount() + 1)];
    for (int k = 0; k < xyz.length; k += 3) {
      round(metres, xyz, k, taken);
    }
    return xyz;
  }

  private static void round(double[] metres, float[] xyz, int k, long[] taken) {
    for (int axis = k; axis < k + 3; axis++) {
      // Adding zero turns a negative zero into the same bits as a positive one.
      xyz[axis] = (float) (metres[axis] * 1e3) + 0f;
    }
    while (!claim(taken, xyz, k)) {
      xyz[k] += Math.max(Math.ulp(xyz[k]), 1e-5f);
    }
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
