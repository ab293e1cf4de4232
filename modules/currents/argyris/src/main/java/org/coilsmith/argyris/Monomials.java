package org.coilsmith.argyris;

/** The 21 terms s^i t^j of a quintic, in rising degree. */
final class Monomials {
  static final int DEGREE = 5;
  static final int COUNT = 21;

  private Monomials() {}

  static int index(int i, int j) {
    return (i + j) * (i + j + 1) / 2 + j;
  }

  /** Every term at a point, differentiated so many times by s and by t. */
  static double[] at(double s, double t, int byS, int byT) {
    double[] alongS = powers(s, byS);
    double[] alongT = powers(t, byT);
    double[] terms = new double[COUNT];
    for (int i = 0; i <= DEGREE; i++) {
      for (int j = 0; i + j <= DEGREE; j++) {
        terms[index(i, j)] = alongS[i] * alongT[j];
      }
    }
    return terms;
  }

  private static double[] powers(double x, int derivatives) {
    double[] powers = new double[DEGREE + 1];
    double power = 1;
    for (int n = derivatives; n <= DEGREE; n++) {
      powers[n] = power;
      for (int k = 0; k < derivatives; k++) {
        powers[n] *= n - k;
      }
      power *= x;
    }
    return powers;
  }
}
