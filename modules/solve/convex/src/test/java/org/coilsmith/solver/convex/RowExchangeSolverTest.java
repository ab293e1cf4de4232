package org.coilsmith.solver.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.result.Finding;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quick route against the cone solver, for every kind of limit that it takes. */
class RowExchangeSolverTest {
  private static final int UNKNOWNS = 40;
  private static final int POINTS = 500;

  /** Sources along a line, seen from a parallel one. */
  private static final Matrix FIELD = kernel(POINTS, 0.3);

  private static final Matrix NEAR = kernel(150, 0.1);
  private static final Matrix FAR = kernel(150, 0.6);
  private static final Cost COST =
      new Cost.Quadratic("cost", 1, 1, QuadraticForm.of(Matrix.identity(UNKNOWNS)));

  private final Job job = new CachingJob(new HashMap<>());

  private static Matrix kernel(int points, double height) {
    Matrix rows = Matrix.zeros(points, UNKNOWNS);
    for (int i = 0; i < points; i++) {
      for (int j = 0; j < UNKNOWNS; j++) {
        double along = (double) i / points - 2.0 * j / UNKNOWNS + 0.5;
        rows.data()[i * UNKNOWNS + j] = height / Math.hypot(along, height);
      }
    }
    return rows;
  }

  private static Requirement field(double tolerance, boolean offset) {
    double[] wanted =
        IntStream.range(0, POINTS).mapToDouble(i -> Math.pow((double) i / POINTS, 2)).toArray();
    Target target =
        Target.of(
                "target.1",
                Sample.of(Points.generate(POINTS, i -> Vec3.ZERO)),
                Axis.Z.unit(),
                wanted)
            .withFreeOffset(offset);
    return Requirement.of(new FieldGoal(target, FIELD), tolerance, Requirement.Kind.PLAIN);
  }

  private static Specification specification(Requirement... requirements) {
    return new Specification(
        UNKNOWNS,
        List.of(new Specification.Weighted<>(COST, 1)),
        List.of(),
        List.of(requirements),
        Optional.empty());
  }

  private Attempt quick(Specification specification) {
    return RowExchangeSolver.solve(specification, 5e-5, job, Progress.NONE).orElseThrow();
  }

  private void assertAgrees(Specification specification) {
    Attempt quick = quick(specification);
    Attempt cones = new Optimiser(job).byCones(specification, Optional.empty());

    assertThat(cones.solved()).isTrue();
    assertThat(Optimiser.holds(specification, quick)).isTrue();
    assertThat(COST.value(quick.x())).isCloseTo(COST.value(cones.x()), withinPercentage(0.01));
    assertThat(quick.offset()).isCloseTo(cones.offset(), within(1e-3));
    assertThat(quick.pressures()[0]).isCloseTo(cones.pressures()[0], withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({"0.05, false", "0.05, true", "0.0005, false", "0.0005, true"})
  void tolerance(double tolerance, boolean offset) {
    assertAgrees(specification(field(tolerance, offset)));
  }

  @Test
  void equalitiesAndBoundsOnVectors() {
    Requirement field = field(0.02, false);
    double[] free = quick(specification(field)).x();
    Matrix ends = Matrix.identity(UNKNOWNS).selectRows(3, 20, 33);
    SparseMatrix.Builder values = SparseMatrix.builder(UNKNOWNS, UNKNOWNS);
    SparseMatrix.Builder steps = SparseMatrix.builder(UNKNOWNS, UNKNOWNS);
    for (int i = 0; i < UNKNOWNS; i++) {
      values.add(i, i, 1);
      steps.add(i, i, -2);
      steps.add(i, Math.max(0, i - 1), 2);
    }
    List<SparseMatrix> elements = List.of(values.build(), steps.build());
    double peak = new Limit.Elementwise("", elements, 1, "").value(free);
    for (Limit limit :
        List.of(
            new Limit.Elementwise("elements", elements, 0.8 * peak, ""),
            new Limit.Rows("balance", Matrix.stack(UNKNOWNS, List.of(ends, ends)), 0, ""),
            new Limit.Norm("norm", ends, 0.5 * Vectors.norm(ends.times(free)), ""),
            new Limit.Pointwise(
                "points",
                List.of(NEAR, FAR),
                0.95 * new Limit.Pointwise("", List.of(NEAR, FAR), 1, "").value(free),
                ""))) {
      Specification limited = specification(field, Requirement.of(limit));
      assertAgrees(limited);
      assertThat(limit.value(quick(limited).x()))
          .isCloseTo(limit.bound(), within(1e-4 * limit.bound() + 1e-10));
    }
  }

  @Test
  void earlierSolvesDoNotChangeTheAnswer() {
    double[] cold = quick(specification(field(0.02, true))).x();
    quick(specification(field(0.001, true)));
    quick(specification(field(0.1, true)));

    assertThat(quick(specification(field(0.02, true))).x())
        .containsExactly(cold, within(1e-6 * Vectors.maxAbs(cold)));
  }

  @Test
  void anImpossibleLimitLeavesTheCacheUsable() {
    Requirement field = field(0.02, false);
    Requirement weak = Requirement.of(new Limit.Rows("field", FIELD, 0.5, ""));

    assertThat(RowExchangeSolver.solve(specification(field, weak), 5e-5, job, Progress.NONE))
        .isEmpty();
    assertAgrees(specification(field, weak.withBound(0.99)));
  }

  private record CachingJob(Map<Object, Object> cache) implements Job {
    @Override
    public Design design() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Progress progress() {
      return Progress.NONE;
    }

    @Override
    public void report(Finding finding) {}

    @Override
    public List<Finding> findings() {
      return List.of();
    }

    @Override
    @SuppressWarnings("unchecked") // A key always stands for a value of one type.
    public <T> T cached(Object key, Supplier<T> compute) {
      Object value = cache.containsKey(key) ? cache.get(key) : compute.get();
      cache.put(key, value);
      return (T) value;
    }
  }
}
