package org.coilsmith.numerics.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QuadraticFormTest {
  private static final int SIDE = 15;
  private static final int SIZE = SIDE * SIDE + 1;

  /** A grid's Laplacian, with a last unknown that is tied to many, as a boundary is. */
  static SparseMatrix grid() {
    SparseMatrix.Builder grid = SparseMatrix.builder(SIZE, SIZE);
    for (int i = 0; i < SIZE - 1; i++) {
      grid.add(i, i, 0.1);
      for (int j : new int[] {i % SIDE > 0 ? i - 1 : -1, i - SIDE, i % 4 == 0 ? SIZE - 1 : -1}) {
        if (j >= 0) {
          grid.add(i, i, 1);
          grid.add(j, j, 1);
          grid.add(i, j, -1);
          grid.add(j, i, -1);
        }
      }
    }
    return grid.build();
  }

  static Stream<QuadraticForm> forms() {
    Matrix dense = grid().dense();
    return Stream.of(
        QuadraticForm.of(dense),
        QuadraticForm.of(grid()),
        built(new SymmetricBuilder(SIZE), dense),
        built(new SymmetricBuilder(SIZE, 60), dense));
  }

  private static QuadraticForm built(SymmetricBuilder builder, Matrix dense) {
    IntStream.range(0, SIZE).forEach(i -> builder.setRow(i, dense.row(i)));
    return builder.build(Progress.NONE);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyStorageIsTheSameForm(QuadraticForm form) {
    double[] x = new SplittableRandom(1).doubles(SIZE).toArray();
    double[] product = grid().times(x);
    Whitening whitening = form.whitening(Progress.NONE);
    assertThat(form.times(x)).containsExactly(product, within(1e-10));
    assertThat(form.dense().data()).containsExactly(grid().dense().data(), within(1e-10));
    assertThat(Math.pow(Vectors.norm(whitening.whiten(x)), 2))
        .isCloseTo(form.value(x), within(1e-9));
    assertThat(whitening.unwhiten(whitening.whiten(x))).containsExactly(x, within(1e-10));
    assertThat(whitening.solve(product)).containsExactly(x, within(1e-9));
    assertThat(whitening.whitenRows(Matrix.ofRows(x, product)).row(1))
        .containsExactly(whitening.whitenRow(product), within(1e-10));
  }

  @Test
  void refusesWhatCannotFitBeforeAllocating() {
    assertThatThrownBy(() -> new SymmetricBuilder(2_000_000))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("GB");
  }
}
