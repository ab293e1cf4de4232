package org.coilsmith.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.coilsmith.numerics.api.DenseAlgebra;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.NumericalException;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.numerics.api.SymmetricEigen;
import org.coilsmith.numerics.api.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each library is held to the mathematical definitions. */
class BackendTest {
  static Stream<Backend> backends() {
    // Tiles of 3 cut every matrix here, most of them unevenly.
    return Stream.of(
        new EjmlBackend(),
        new OpenBlasBackend(new JavaCppRoutines()),
        new OpenBlasBackend(new JavaCppRoutines(), 3));
  }

  static Matrix random(int rows, int columns, long seed) {
    return Matrix.wrap(
        rows, columns, new SplittableRandom(seed).doubles((long) rows * columns, -1, 1).toArray());
  }

  static Matrix product(Matrix a, Matrix b) {
    Matrix result = Matrix.zeros(a.rows(), b.columns());
    for (int i = 0; i < a.rows(); i++) {
      System.arraycopy(b.transposeTimes(a.row(i)), 0, result.data(), i * b.columns(), b.columns());
    }
    return result;
  }

  static void assertClose(Matrix actual, Matrix expected) {
    assertThat(actual.rows()).isEqualTo(expected.rows());
    assertThat(actual.data()).containsExactly(expected.data(), within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("backends")
  void multiplies(Backend backend) {
    Matrix a = random(7, 5, 1);
    Matrix b = random(5, 9, 2);
    Matrix result = Matrix.zeros(7, 9);
    backend.multiply(a.transpose(), true, b.transpose(), true, result);
    assertClose(result, product(a, b));
    backend.multiply(a, false, b, false, result);
    assertClose(result, product(a, b));
    backend.subtractProduct(a, b.transpose(), result);
    assertClose(result, Matrix.zeros(7, 9));
    assertClose(backend.gram(a, true), product(a.transpose(), a));
    assertClose(backend.gram(a, false), product(a, a.transpose()));
  }

  @ParameterizedTest
  @MethodSource("backends")
  void factorsAndSolves(Backend backend) {
    Matrix square = backend.gram(random(70, 40, 3), true);
    Matrix lower = square.scaled(1);
    backend.factor(lower);
    Matrix rows = random(7, 40, 4);
    Matrix whitened = rows.scaled(1);
    backend.divideRows(lower, whitened);
    Matrix solved = backend.solve(square, rows.transpose());
    assertClose(product(square, solved), rows.transpose());
    assertClose(product(whitened, whitened.transpose()), product(rows, solved));
    assertThatThrownBy(() -> backend.factor(square.scaled(-1)))
        .isInstanceOf(NumericalException.class);
  }

  @ParameterizedTest
  @MethodSource("backends")
  void decomposes(Backend backend) {
    for (Matrix a : List.of(random(6, 11, 5), random(11, 6, 6))) {
      Svd svd = backend.svd(a);
      assertClose(product(svd.left().transpose(), svd.right().scaledRows(svd.values())), a);
      assertClose(svd.right().rowGram(), Matrix.identity(6));
      assertThat(Vectors.scaled(svd.values(), -1)).isSorted();
    }
    Matrix square = random(9, 9, 7).rowGram();
    SymmetricEigen eigen = backend.eigen(square);
    assertClose(
        product(eigen.vectors().transpose(), eigen.vectors().scaledRows(eigen.values())), square);
    assertThat(eigen.values()).isSorted();
  }

  @Test
  void usesOpenBlasHere() {
    assertThat(DenseAlgebra.library()).isEqualTo("OpenBLAS");
  }
}
