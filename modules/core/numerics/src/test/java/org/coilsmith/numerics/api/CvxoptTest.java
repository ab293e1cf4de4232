package org.coilsmith.numerics.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Programs with every kind of cone, against the optima that CVXOPT 1.3 found for them with
 * answers.py. The larger ones take the sparse route.
 */
class CvxoptTest {
  private static final int ROWS = 12;

  @ParameterizedTest(name = "{0}, {1} unknowns")
  @CsvFileSource(resources = "/cvxopt/answers.csv", numLinesToSkip = 1)
  void findsTheSameOptimum(String kind, int n, double cost, double first, double third) {
    ConeSolution found = program(kind, n).solve(1e-7, Progress.NONE);

    assertThat(found.within(1e-6))
        .as("gap %g, violation %g", found.gap(), found.violation())
        .isTrue();
    assertThat(found.cost()).isCloseTo(cost, withinPercentage(1e-3));
    assertThat(found.x()[0]).isCloseTo(first, within(5e-3));
    assertThat(found.x()[n / 3]).isCloseTo(third, within(5e-3));
  }

  private static ConeProgram program(String kind, int n) {
    Matrix rows = Matrix.zeros(ROWS, n);
    Arrays.setAll(rows.data(), k -> entry(k / n, k % n, n));
    double[] centre =
        rows.times(IntStream.range(0, n).mapToDouble(j -> Math.sin(3.0 * j / n)).toArray());
    Matrix alternating =
        Matrix.ofRows(IntStream.range(0, n).mapToDouble(j -> 1 - 2 * (j % 2)).toArray());
    Matrix all = Matrix.stack(n, List.of(rows, alternating));
    Matrix span = Svd.truncated(all, 1e-12).right();
    int extras = kind.equals("peak") ? 1 : 0;
    Matrix coordinates =
        all.timesTransposed(Matrix.stack(n, List.of(span, Matrix.zeros(extras, n))));

    ConeProgram program = new ConeProgram(span, extras);
    program.bound(
        coordinates.selectRows(IntStream.range(0, ROWS).toArray()),
        kind.equals("balls") ? 3 : 1,
        centre,
        ConeProgram.Radius.of(0.05));
    program.equate(coordinates.selectRows(ROWS), new double[] {0.1});
    List<SparseMatrix> vectors = List.of(band(n, 1, -1), band(n, 0.2, 0));
    QuadraticForm form = form(n);
    switch (kind) {
      case "capped" -> program.bound(1, vectors, ConeProgram.Radius.of(0.175));
      case "length" -> program.addNorm(1, vectors, Vectors.filled(n, 1.0 / n), 1);
      case "peak" -> {
        program.addLinear(n, 1);
        program.bound(1, vectors, ConeProgram.Radius.ofExtra(0));
      }
      case "ellipsoid" -> {
        program.addLinear(n / 2, 1);
        program.bound(1, form, ConeProgram.Radius.of(0.5));
        return program;
      }
      default -> {}
    }
    program.addQuadratic(kind.equals("length") || kind.equals("peak") ? 1e-2 : 1, form);
    return program;
  }

  private static double entry(int i, int j, int n) {
    return Math.cos(0.7 * (i + 1) * (j + 1) / n * Math.PI + i) * 4 / n;
  }

  /** (D' D + 0.1 I) / n, for the differences D. */
  private static QuadraticForm form(int n) {
    SparseMatrix.Builder form = SparseMatrix.builder(n, n);
    for (int i = 0; i < n; i++) {
      form.add(i, i, (i == 0 ? 1.1 : 2.1) / n);
      if (i > 0) {
        form.add(i, i - 1, -1.0 / n);
        form.add(i - 1, i, -1.0 / n);
      }
    }
    return QuadraticForm.of(form.build());
  }

  private static SparseMatrix band(int n, double diagonal, double above) {
    SparseMatrix.Builder band = SparseMatrix.builder(n, n);
    for (int i = 0; i < n; i++) {
      band.add(i, i, diagonal);
      if (i + 1 < n) {
        band.add(i, i + 1, above);
      }
    }
    return band.build();
  }
}
