package org.coilsmith.testkit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.function.Function;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Term;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SmoothFunction;
import org.junit.jupiter.api.Test;

/** The kit must catch the mistakes that it is there for. */
class TestKitTest {
  private static final double[] X = {1, -2, 3};
  private static final Points SQUARE = Points.ofCoordinates(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0);

  private static SmoothFunction cubes(double factor) {
    return (x, gradient) -> {
      Arrays.setAll(gradient, i -> (i == 1 ? factor : 3) * x[i] * x[i]);
      return Arrays.stream(x).map(value -> value * value * value).sum();
    };
  }

  @Test
  void gradients() {
    TestKit.checkGradient(cubes(3), X);
    assertThatThrownBy(() -> TestKit.checkGradient(cubes(3.003), X))
        .hasMessageContaining("wrong gradient");
    assertThatThrownBy(() -> TestKit.checkGradient((x, gradient) -> 1, X))
        .hasMessageContaining("overwrite");
  }

  @Test
  void forms() {
    Function<Matrix, Term> cost =
        matrix -> new Cost.Quadratic("cost", 1, 1, QuadraticForm.of(matrix));
    double[] x = {1, 2};
    Terms.check(cost.apply(Matrix.identity(2)), x);
    assertThatThrownBy(
            () -> Terms.check(cost.apply(Matrix.wrap(2, 2, new double[] {2, 1, 0, 2})), x))
        .hasMessageContaining("not symmetric");
    assertThatThrownBy(
            () -> Terms.check(cost.apply(Matrix.wrap(2, 2, new double[] {1, 2, 2, 1})), x))
        .hasMessageContaining("not positive definite");
  }

  @Test
  void meshes() {
    TestKit.checkMesh(new Mesh(SQUARE, new int[] {0, 1, 2, 0, 2, 3}));
    refused("turned over", SQUARE, 0, 1, 2, 0, 3, 2);
    refused("no face uses vertex 3", SQUARE, 0, 1, 2);
    refused("no area", SQUARE, 0, 1, 2, 0, 3, 3);
    refused("coincide", SQUARE.select(0, 1, 2, 0, 2, 3), 0, 1, 2, 3, 4, 5);
    refused(
        "pinched",
        Points.ofCoordinates(0, 0, 0, 1, 0, 0, 1, 1, 0, -1, 0, 0, -1, -1, 0),
        0,
        1,
        2,
        0,
        3,
        4);
  }

  private static void refused(String cause, Points vertices, int... corners) {
    assertThatThrownBy(() -> TestKit.checkMesh(new Mesh(vertices, corners)))
        .hasMessageContaining(cause);
  }

  @Test
  void cancellation() {
    TestKit kit = TestKit.on(Designs.parse(""));
    Function<Job, String> asking =
        job -> {
          job.progress().checkCancelled();
          return "whole";
        };
    assertThat(kit.checkCancellation(asking)).isEqualTo("whole");
    assertThatThrownBy(
            () -> kit.checkCancellation(job -> job.progress().isCancelled() ? "half" : "whole"))
        .hasMessageContaining("returns half");
    assertThatThrownBy(
            () ->
                kit.checkCancellation(
                    job -> Integer.parseInt(job.progress().isCancelled() ? "" : "1")))
        .hasMessageContaining("NumberFormatException");
  }
}
