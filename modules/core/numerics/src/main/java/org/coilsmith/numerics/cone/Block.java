package org.coilsmith.numerics.cone;

/**
 * Second-order cones of one size. Their slacks s = constant + A v lie one after another in a flat
 * array, each as a head and then a tail, and must keep head >= |tail|.
 *
 * <p>A acts on the unknowns v, or on their dense coordinates y; every method is given both.
 */
public abstract class Block {
  final int count;
  final int size;
  final double[] constant;

  Block(int count, int size) {
    this.count = count;
    this.size = size;
    this.constant = new double[count * size];
  }

  /** If not empty, each head is a free unknown of its own that costs this much. */
  double[] prices() {
    return new double[0];
  }

  /** A v, without the constant. */
  abstract double[] times(double[] v, double[] y);

  /** Adds A' z to whichever of the two sums A acts on. */
  abstract void addTransposed(double[] z, double[] v, double[] y);

  /** Adds A' W^-2 A. */
  abstract void addCurvature(Scaling scaling, NewtonMatrix curvature);
}
