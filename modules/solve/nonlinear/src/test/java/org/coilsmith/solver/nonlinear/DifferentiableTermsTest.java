package org.coilsmith.solver.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.numerics.api.Vectors;

/** L-BFGS is only as good as its gradients, so each is held against central differences. */
class DifferentiableTermsTest {
  private static final int UNKNOWNS = 6;
  private static final int ROWS = 9;

  @Property(tries = 10, seed = "1")
  void slopesAreThoseOfTheValues(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Matrix rows = Matrix.wrap(ROWS, UNKNOWNS, random.doubles(ROWS * UNKNOWNS, -1, 1).toArray());
    List<SparseMatrix> density = List.of(sparse(random), sparse(random), sparse(random));
    Points points = Points.generate(ROWS, i -> Vec3.ZERO);
    CurrentElements elements =
        new CurrentElements(points, random.doubles(ROWS, 1, 2).toArray(), density);
    Target target =
        Target.of("target.1", Sample.of(points), Axis.Z.unit(), random.doubles(ROWS).toArray())
            .withFreeOffset(true);
    Differentiable range = DifferentiableTerms.range(density.get(0));
    Differentiable energy = DifferentiableTerms.of(0.5, QuadraticForm.of(rows.columnGram()));
    double[] x = random.doubles(UNKNOWNS, -1, 1).toArray();

    for (Differentiable measure :
        List.of(
            DifferentiableTerms.of(new Cost.Density("p-norm", 1, elements, 7, false)),
            DifferentiableTerms.of(new Cost.Density("length", 1, elements, 1, true)),
            DifferentiableTerms.of(
                new Cost.Density("peak", 1, elements, Double.POSITIVE_INFINITY, false)),
            DifferentiableTerms.meanSquaredError(List.of(new FieldGoal(target, rows))),
            energy.root().plus(DifferentiableTerms.length(rows).times(3)).over(range).log(),
            new AugmentedLagrangian(LengthBounds.ofSparse("spacing", density, range.times(0.3)))
                ::at)) {
      double[] slope = measure.at(Trial.of(x)).slope();
      double[] direction = random.doubles(UNKNOWNS, -1, 1).toArray();
      double rise =
          measure.value(Vectors.plus(x, 1e-6, direction))
              - measure.value(Vectors.plus(x, -1e-6, direction));
      assertThat(Vectors.dot(slope, direction))
          .isCloseTo(rise / 2e-6, within(1e-4 * Vectors.norm(slope)));
    }
  }

  private static SparseMatrix sparse(SplittableRandom random) {
    SparseMatrix.Builder rows = SparseMatrix.builder(ROWS, UNKNOWNS);
    for (int k = 0; k < 3 * ROWS; k++) {
      rows.add(k / 3, random.nextInt(UNKNOWNS), random.nextDouble(-1, 1));
    }
    return rows.build();
  }
}
