package org.coilsmith.physics;

/** The kernels in plain Java, for runtimes without the Vector API. */
final class ScalarKernels implements Kernels {
  @Override
  public int width() {
    return 1;
  }

  @Override
  public void couplings(double[] triangle, double[][] batch, double[] out) {
    for (int j = 0; j < out.length; j++) {
      double x = batch[0][j] - triangle[0];
      double y = batch[1][j] - triangle[1];
      double z = batch[2][j] - triangle[2];
      double inverse = 1 / Math.sqrt(x * x + y * y + z * z);
      double rowX =
          (batch[3][j] + triangle[3]) * x
              + (batch[6][j] + triangle[6]) * y
              + (batch[7][j] + triangle[7]) * z;
      double rowY = (batch[4][j] + triangle[4]) * y + (batch[8][j] + triangle[8]) * z;
      double moment = rowX * x + rowY * y + (batch[5][j] + triangle[5]) * z * z;
      double squared = inverse * inverse;
      out[j] = (moment * squared * squared + 1) * inverse;
    }
  }

  @Override
  public void addPolylineField(double[] xyz, double core, Columns points, Columns field) {
    for (int i = 0; i < points.length(); i++) {
      double ux = points.x()[i] - xyz[0];
      double uy = points.y()[i] - xyz[1];
      double uz = points.z()[i] - xyz[2];
      double u = Math.sqrt(ux * ux + uy * uy + uz * uz);
      double bx = field.x()[i];
      double by = field.y()[i];
      double bz = field.z()[i];
      for (int k = 3; k < xyz.length; k += 3) {
        double vx = points.x()[i] - xyz[k];
        double vy = points.y()[i] - xyz[k + 1];
        double vz = points.z()[i] - xyz[k + 2];
        double v = Math.sqrt(vx * vx + vy * vy + vz * vz);
        double factor = (u + v) / ((ux * vx + uy * vy + uz * vz + u * v) * (u * v) + core);
        bx += (uy * vz - uz * vy) * factor;
        by += (uz * vx - ux * vz) * factor;
        bz += (ux * vy - uy * vx) * factor;
        ux = vx;
        uy = vy;
        uz = vz;
        u = v;
      }
      field.x()[i] = bx;
      field.y()[i] = by;
      field.z()[i] = bz;
    }
  }

  @Override
  public void addNeumannTerms(double[] segment, double[][] batch, double softening, double[] out) {
    for (int j = 0; j < out.length; j++) {
      double x = batch[0][j] - segment[0];
      double y = batch[1][j] - segment[1];
      double z = batch[2][j] - segment[2];
      double along = batch[3][j] * segment[3] + batch[4][j] * segment[4] + batch[5][j] * segment[5];
      out[j] += along / Math.sqrt(x * x + y * y + z * z + softening);
    }
  }
}
