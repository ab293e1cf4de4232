package org.coilsmith.physics;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. Each lane does just what {@link ScalarKernels} does. */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  /** These kernels, unless the processor has no vectors that suit them. */
  static Kernels ifWide() {
    return SPECIES.length() > 1 && LANES % SPECIES.length() == 0
        ? new VectorKernels()
        : new ScalarKernels();
  }

  @Override
  public int width() {
    return SPECIES.length();
  }

  @Override
  public void couplings(double[] triangle, double[][] batch, double[] out) {
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    for (int j = 0; j < out.length; j += SPECIES.length()) {
      DoubleVector x = fromArray(SPECIES, batch[0], j).sub(triangle[0]);
      DoubleVector y = fromArray(SPECIES, batch[1], j).sub(triangle[1]);
      DoubleVector z = fromArray(SPECIES, batch[2], j).sub(triangle[2]);
      DoubleVector inverse = one.div(x.mul(x).add(y.mul(y)).add(z.mul(z)).sqrt());
      DoubleVector rowX =
          fromArray(SPECIES, batch[3], j)
              .add(triangle[3])
              .mul(x)
              .add(fromArray(SPECIES, batch[6], j).add(triangle[6]).mul(y))
              .add(fromArray(SPECIES, batch[7], j).add(triangle[7]).mul(z));
      DoubleVector rowY =
          fromArray(SPECIES, batch[4], j)
              .add(triangle[4])
              .mul(y)
              .add(fromArray(SPECIES, batch[8], j).add(triangle[8]).mul(z));
      DoubleVector moment =
          rowX.mul(x)
              .add(rowY.mul(y))
              .add(fromArray(SPECIES, batch[5], j).add(triangle[5]).mul(z).mul(z));
      DoubleVector squared = inverse.mul(inverse);
      moment.mul(squared).mul(squared).add(one).mul(inverse).intoArray(out, j);
    }
  }

  @Override
  public void addPolylineField(double[] xyz, double core, Columns points, Columns field) {
    double[] previous = new double[points.length()];
    SimpleLoops.distances(points, xyz[0], xyz[1], xyz[2], previous);
    for (int k = 3; k < xyz.length; k += 3) {
      addSegmentField(xyz, k, core, points, previous, field);
    }
  }

  /** One segment at a time, since a method called often is compiled soon. */
  private static void addSegmentField(
      double[] xyz, int end, double core, Columns points, double[] previous, Columns field) {
    for (int i = 0; i < previous.length; i += SPECIES.length()) {
      DoubleVector x = fromArray(SPECIES, points.x(), i);
      DoubleVector y = fromArray(SPECIES, points.y(), i);
      DoubleVector z = fromArray(SPECIES, points.z(), i);
      DoubleVector ux = x.sub(xyz[end - 3]);
      DoubleVector uy = y.sub(xyz[end - 2]);
      DoubleVector uz = z.sub(xyz[end - 1]);
      DoubleVector vx = x.sub(xyz[end]);
      DoubleVector vy = y.sub(xyz[end + 1]);
      DoubleVector vz = z.sub(xyz[end + 2]);
      DoubleVector u = fromArray(SPECIES, previous, i);
      DoubleVector v = vx.mul(vx).add(vy.mul(vy)).add(vz.mul(vz)).sqrt();
      v.intoArray(previous, i);
      DoubleVector both = u.mul(v);
      DoubleVector factor =
          u.add(v).div(ux.mul(vx).add(uy.mul(vy)).add(uz.mul(vz)).add(both).mul(both).add(core));
      uy.mul(vz)
          .sub(uz.mul(vy))
          .mul(factor)
          .add(fromArray(SPECIES, field.x(), i))
          .intoArray(field.x(), i);
      uz.mul(vx)
          .sub(ux.mul(vz))
          .mul(factor)
          .add(fromArray(SPECIES, field.y(), i))
          .intoArray(field.y(), i);
      ux.mul(vy)
          .sub(uy.mul(vx))
          .mul(factor)
          .add(fromArray(SPECIES, field.z(), i))
          .intoArray(field.z(), i);
    }
  }

  @Override
  public void addNeumannTerms(double[] segment, double[][] batch, double softening, double[] out) {
    for (int j = 0; j < out.length; j += SPECIES.length()) {
      DoubleVector x = fromArray(SPECIES, batch[0], j).sub(segment[0]);
      DoubleVector y = fromArray(SPECIES, batch[1], j).sub(segment[1]);
      DoubleVector z = fromArray(SPECIES, batch[2], j).sub(segment[2]);
      DoubleVector along =
          fromArray(SPECIES, batch[3], j)
              .mul(segment[3])
              .add(fromArray(SPECIES, batch[4], j).mul(segment[4]))
              .add(fromArray(SPECIES, batch[5], j).mul(segment[5]));
      along
          .div(x.mul(x).add(y.mul(y)).add(z.mul(z)).add(softening).sqrt())
          .add(fromArray(SPECIES, out, j))
          .intoArray(out, j);
    }
  }
}
