package org.coilsmith.numerics.api;

import java.util.Arrays;
import java.util.List;

/** Arithmetic on plain arrays. Only {@link #addScaled} changes an argument. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, 0, b, 0, a.length);
  }

  /** The dot product of two slices. */
  public static double dot(double[] a, int fromA, double[] b, int fromB, int length) {
    // Four sums, because one would wait for each addition to finish.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i + 3 < length; i += 4) {
      s0 += a[fromA + i] * b[fromB + i];
      s1 += a[fromA + i + 1] * b[fromB + i + 1];
      s2 += a[fromA + i + 2] * b[fromB + i + 2];
      s3 += a[fromA + i + 3] * b[fromB + i + 3];
    }
    for (; i < length; i++) {
      s0 += a[fromA + i] * b[fromB + i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double maxAbs(double[] a) {
    double most = 0;
    for (double value : a) {
      most = Math.max(most, Math.abs(value));
    }
    return most;
  }

  public static double[] scaled(double[] a, double factor) {
    double[] result = new double[a.length];
    addScaled(result, factor, a);
    return result;
  }

  /** A new array holding a + factor b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] result = a.clone();
    addScaled(result, factor, b);
    return result;
  }

  /** Adds factor times b to the sum, in place. */
  public static void addScaled(double[] sum, double factor, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * b[i];
    }
  }

  public static double[] filled(int length, double value) {
    double[] result = new double[length];
    Arrays.fill(result, value);
    return result;
  }

  public static double[] concat(List<double[]> parts) {
    return parts.stream().flatMapToDouble(Arrays::stream).toArray();
  }
}
