package org.coilsmith.physics;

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
  public void distances(Columns points, double x, double y, double z, double[] out) {
    for (int i = 0; i < out.length; i += SPECIES.length()) {
      DoubleVector dx = load(points.x(), i).sub(x);
      DoubleVector dy = load(points.y(), i).sub(y);
      DoubleVector dz = load(points.z(), i).sub(z);
      dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz)).sqrt().intoArray(out, i);
    }
  }

  @Override
  public void edgeIntegrals(double[] fromStart, double[] fromEnd, double length, double[] out) {
    DoubleVector lengths = DoubleVector.broadcast(SPECIES, length);
    for (int i = 0; i < out.length; i += SPECIES.length()) {
      DoubleVector t = lengths.div(load(fromStart, i).add(load(fromEnd, i)));
      DoubleVector s = t.mul(t);
      DoubleVector tail =
          s.mul(2.0 / 19)
              .add(2.0 / 17)
              .mul(s)
              .add(2.0 / 15)
              .mul(s)
              .add(2.0 / 13)
              .mul(s)
              .add(2.0 / 11);
      DoubleVector middle = tail.mul(s).add(2.0 / 9).mul(s).add(2.0 / 7).mul(s).add(2.0 / 5);
      middle.mul(s).add(2.0 / 3).mul(s).add(2.0).mul(t).intoArray(out, i);
    }
  }

  @Override
  public void solidAngles(double[] numerators, double[] denominators, double[] out) {
    for (int i = 0; i < out.length; i += SPECIES.length()) {
      DoubleVector q = load(numerators, i).div(load(denominators, i));
      DoubleVector s = q.mul(q);
      DoubleVector tail = s.mul(2.0 / 9).sub(2.0 / 7).mul(s).add(2.0 / 5);
      tail.mul(s).sub(2.0 / 3).mul(s).add(2.0).mul(q).intoArray(out, i);
    }
  }

  @Override
  public void couplings(double[] triangle, double[][] batch, double[] out) {
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    for (int j = 0; j < out.length; j += SPECIES.length()) {
      DoubleVector x = load(batch[0], j).sub(triangle[0]);
      DoubleVector y = load(batch[1], j).sub(triangle[1]);
      DoubleVector z = load(batch[2], j).sub(triangle[2]);
      DoubleVector inverse = one.div(x.mul(x).add(y.mul(y)).add(z.mul(z)).sqrt());
      DoubleVector rowX =
          load(batch[3], j)
              .add(triangle[3])
              .mul(x)
              .add(load(batch[6], j).add(triangle[6]).mul(y))
              .add(load(batch[7], j).add(triangle[7]).mul(z));
      DoubleVector rowY =
          load(batch[4], j).add(triangle[4]).mul(y).add(load(batch[8], j).add(triangle[8]).mul(z));
      DoubleVector moment =
          rowX.mul(x).add(rowY.mul(y)).add(load(batch[5], j).add(triangle[5]).mul(z).mul(z));
      DoubleVector squared = inverse.mul(inverse);
      moment.mul(squared).mul(squared).add(one).mul(inverse).intoArray(out, j);
    }
  }

  @Override
  public void addPolylineField(double[] xyz, double core, Columns points, Columns field) {
    double[] previous = new double[points.length()];
    distances(points, xyz[0], xyz[1], xyz[2], previous);
    for (int k = 3; k < xyz.length; k += 3) {
      addSegmentField(xyz, k, core, points, previous, field);
    }
  }

  /** One segment at a time, since a method called often is compiled soon. */
  private static void addSegmentField(
      double[] xyz, int end, double core, Columns points, double[] previous, Columns field) {
    for (int i = 0; i < previous.length; i += SPECIES.length()) {
      DoubleVector x = load(points.x(), i);
      DoubleVector y = load(points.y(), i);
      DoubleVector z = load(points.z(), i);
      DoubleVector ux = x.sub(xyz[end - 3]);
      DoubleVector uy = y.sub(xyz[end - 2]);
      DoubleVector uz = z.sub(xyz[end - 1]);
      DoubleVector vx = x.sub(xyz[end]);
      DoubleVector vy = y.sub(xyz[end + 1]);
      DoubleVector vz = z.sub(xyz[end + 2]);
      DoubleVector u = load(previous, i);
      DoubleVector v = vx.mul(vx).add(vy.mul(vy)).add(vz.mul(vz)).sqrt();
      v.intoArray(previous, i);
      DoubleVector both = u.mul(v);
      DoubleVector factor =
          u.add(v).div(ux.mul(vx).add(uy.mul(vy)).add(uz.mul(vz)).add(both).mul(both).add(core));
      uy.mul(vz).sub(uz.mul(vy)).mul(factor).add(load(field.x(), i)).intoArray(field.x(), i);
      uz.mul(vx).sub(ux.mul(vz)).mul(factor).add(load(field.y(), i)).intoArray(field.y(), i);
      ux.mul(vy).sub(uy.mul(vx)).mul(factor).add(load(field.z(), i)).intoArray(field.z(), i);
    }
  }

  @Override
  public void addNeumannTerms(double[] segment, double[][] batch, double softening, double[] out) {
    for (int j = 0; j < out.length; j += SPECIES.length()) {
      DoubleVector x = load(batch[0], j).sub(segment[0]);
      DoubleVector y = load(batch[1], j).sub(segment[1]);
      DoubleVector z = load(batch[2], j).sub(segment[2]);
      DoubleVector along =
          load(batch[3], j)
              .mul(segment[3])
              .add(load(batch[4], j).mul(segment[4]))
              .add(load(batch[5], j).mul(segment[5]));
      along
          .div(x.mul(x).add(y.mul(y)).add(z.mul(z)).add(softening).sqrt())
          .add(load(out, j))
          .intoArray(out, j);
    }
  }

  private static DoubleVector load(double[] values, int index) {
    return DoubleVector.fromArray(SPECIES, values, index);
  }
}
