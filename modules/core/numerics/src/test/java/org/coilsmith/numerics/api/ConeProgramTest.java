package org.coilsmith.numerics.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs whose optimum has a closed form. */
class ConeProgramTest {
  private static final double ACCURACY = 1e-8;

  private static ConeProgram leastLength(int n) {
    ConeProgram program = new ConeProgram(n, 0);
    program.addQuadratic(1, QuadraticForm.of(Matrix.identity(n)));
    return program;
  }

  private static SparseMatrix identity(int n) {
    SparseMatrix.Builder rows = SparseMatrix.builder(n, n);
    IntStream.range(0, n).forEach(i -> rows.add(i, i, 1));
    return rows.build();
  }

  @Test
  void nearestPointOfABallAndThePriceOfItsRadius() {
    ConeProgram program = leastLength(2);
    int ball = program.bound(Matrix.identity(2), 2, new double[] {3, 4}, ConeProgram.Radius.of(1));
    int loose = program.atMost(Matrix.ofRows(new double[] {1, 0}), new double[] {10});

    ConeSolution found = program.solve(ACCURACY, Progress.NONE);

    assertThat(found.status()).isEqualTo(ConeSolution.Status.OPTIMAL);
    assertThat(found.x()).containsExactly(new double[] {2.4, 3.2}, within(1e-4));
    // The cost is (5 - r)^2.
    assertThat(found.pressures()[ball]).isCloseTo(8, within(1e-3));
    assertThat(found.pressures()[loose]).isCloseTo(0, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-7})
  void theReportedGapCoversTheTrueError(double accuracy) {
    ConeProgram program = leastLength(2);
    program.bound(Matrix.identity(2), 2, new double[] {3, 4}, ConeProgram.Radius.of(1));

    ConeSolution found = program.solve(accuracy, Progress.NONE);

    assertThat(found.gap()).isLessThanOrEqualTo(accuracy);
    assertThat(Math.abs(1 - 16 / found.cost())).isLessThanOrEqualTo(found.gap());
  }

  /** By Hoelder's inequality, the least p-norm with a' x = 1 is one over a's dual norm. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 5, 12})
  void leastNormOnAPlane(double p) {
    double[] a = {1, -2, 3, 0.5};
    ConeProgram program = new ConeProgram(4, 0);
    program.addNorm(1, List.of(identity(4)), Vectors.filled(4, 1), p);
    program.equate(Matrix.ofRows(a, Vectors.scaled(a, 2)), new double[] {1, 2});

    ConeSolution found = program.solve(Vectors.scaled(a, 0.1), ACCURACY, Progress.NONE);

    double q = p / (p - 1);
    double dual =
        p == 1 ? 3 : Math.pow(Arrays.stream(a).map(v -> Math.pow(Math.abs(v), q)).sum(), 1 / q);
    assertThat(found.cost()).isCloseTo(1 / dual, withinPercentage(1e-3));
  }

  @Test
  void squaresAreFittedInsideAHalfSpace() {
    ConeProgram program = new ConeProgram(2, 0);
    program.addSquares(Matrix.identity(2), new double[] {2, 2});
    program.atMost(Matrix.ofRows(new double[] {1, 1}), new double[] {2});

    assertThat(program.solve(ACCURACY, Progress.NONE).x())
        .containsExactly(new double[] {1, 1}, within(1e-5));
  }

  @Test
  void ballsThatDoNotMeetAreInfeasible() {
    ConeProgram program = leastLength(2);
    program.bound(Matrix.identity(2), 2, new double[] {3, 4}, ConeProgram.Radius.of(1));
    program.bound(Matrix.identity(2), 2, new double[] {0, 0}, ConeProgram.Radius.of(3.9));

    assertThat(program.solve(ACCURACY, Progress.NONE).status())
        .isEqualTo(ConeSolution.Status.INFEASIBLE);
  }

  @Test
  void contradictoryEqualitiesAreRefused() {
    ConeProgram program = leastLength(2);
    program.equate(Matrix.ofRows(new double[] {1, 1}, new double[] {2, 2}), new double[] {1, 3});

    assertThatThrownBy(() -> program.solve(ACCURACY, Progress.NONE))
        .hasMessageContaining("contradict");
  }
}
