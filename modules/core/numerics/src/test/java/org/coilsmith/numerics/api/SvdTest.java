package org.coilsmith.numerics.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvdTest {
  /** Sketched, squared either way round, and direct. */
  @ParameterizedTest
  @CsvSource({
    "700, 660, 30, 1e-6",
    "300, 200, 180, 1e-6",
    "200, 300, 180, 1e-6",
    "90, 60, 20, 1e-10"
  })
  void truncationFindsTheRankAndKeepsTheMatrix(int rows, int columns, int rank, double cutoff) {
    SplittableRandom random = new SplittableRandom(3);
    Matrix a =
        Matrix.wrap(rows, rank, random.doubles(rows * rank, -1, 1).toArray())
            .times(Matrix.wrap(rank, columns, random.doubles(rank * columns, -1, 1).toArray()));
    Svd svd = Svd.truncated(a, cutoff);
    assertThat(svd.rank()).isEqualTo(rank);
    assertThat(
            Vectors.maxAbs(
                svd.left().transposeTimes(svd.right().scaledRows(svd.values())).plus(-1, a).data()))
        .isLessThan(1e-8);
    assertThat(Vectors.maxAbs(svd.left().rowGram().plus(-1, Matrix.identity(rank)).data()))
        .isLessThan(1e-8);
  }
}
