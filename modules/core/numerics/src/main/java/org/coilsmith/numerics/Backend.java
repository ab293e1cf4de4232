package org.coilsmith.numerics;

import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.SymmetricEigen;

/** Dense kernels. No matrix given here is empty. */
public interface Backend {
  String name();

  /** Writes the product into the result; a flipped factor is transposed first. */
  void multiply(Matrix a, boolean flipA, Matrix b, boolean flipB, Matrix result);

  /** Subtracts A B' from the result. */
  void subtractProduct(Matrix a, Matrix b, Matrix result);

  /** A' A of the columns, or else A A'. */
  Matrix gram(Matrix a, boolean ofColumns);

  /** Replaces the lower triangle by its Cholesky factor; the upper one is then meaningless. */
  void factor(Matrix a);

  /** Replaces the rows by rows L'^-1. */
  void divideRows(Matrix lower, Matrix rows);

  Matrix solve(Matrix a, Matrix rightSides);

  SymmetricEigen eigen(Matrix a);

  Svd svd(Matrix a);
}
