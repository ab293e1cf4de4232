package org.coilsmith.numerics.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LbfgsTest {
  private static final SmoothFunction ROSENBROCK =
      (x, gradient) -> {
        double bend = x[1] - x[0] * x[0];
        gradient[0] = 2 * (x[0] - 1) - 400 * x[0] * bend;
        gradient[1] = 200 * bend;
        return Math.pow(x[0] - 1, 2) + 100 * bend * bend;
      };

  @Test
  void followsRosenbrocksValley() {
    Lbfgs.Minimum found =
        new Lbfgs(10).minimise(ROSENBROCK, new double[] {-1.2, 1}, 1e-12, 100, Progress.NONE);

    assertThat(found.converged()).isTrue();
    assertThat(found.x()).containsExactly(new double[] {1, 1}, within(1e-5));
  }

  @Test
  void saysWhenItRanOutOfIterations() {
    assertThat(
            new Lbfgs(10)
                .minimise(ROSENBROCK, new double[] {-1.2, 1}, 1e-12, 5, Progress.NONE)
                .converged())
        .isFalse();
  }

  @Test
  void stepsBackFromWhereTheFunctionHasNoValue() {
    SmoothFunction barrier =
        (x, gradient) -> {
          gradient[0] = 100 - 1 / x[0];
          return 100 * x[0] - Math.log(x[0]);
        };

    assertThat(new Lbfgs(10).minimise(barrier, new double[] {5}, 1e-12, 100, Progress.NONE).x()[0])
        .isCloseTo(0.01, within(1e-6));
    assertThatThrownBy(
            () -> new Lbfgs(10).minimise(barrier, new double[] {-1}, 1e-12, 100, Progress.NONE))
        .isInstanceOf(NumericalException.class);
  }

  @Test
  void aFailedLineSearchIsNoConvergence() {
    SmoothFunction misleading =
        (x, gradient) -> {
          gradient[0] = -2 * x[0];
          return x[0] * x[0];
        };

    Lbfgs.Minimum found =
        new Lbfgs(10).minimise(misleading, new double[] {3}, 1e-9, 100, Progress.NONE);

    assertThat(found.value()).isCloseTo(9, within(1e-9));
    assertThat(found.converged()).isFalse();
  }
}
