package org.coilsmith.api.problem;

import java.util.OptionalInt;

/**
 * What a solver found.
 *
 * @param x the unknowns at the requested strength, in A
 * @param contours the number of levels, if the solver has chosen it
 */
public record Solution(double[] x, OptionalInt contours) {
  public static Solution of(double[] x) {
    return new Solution(x, OptionalInt.empty());
  }
}
