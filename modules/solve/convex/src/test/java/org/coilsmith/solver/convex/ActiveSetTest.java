package org.coilsmith.solver.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coilsmith.numerics.api.ConeProgram;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Vectors;
import org.junit.jupiter.api.Test;

class ActiveSetTest {
  private static final int UNKNOWNS = 8;
  private static final int ROWS = 30;

  /** The cone solver shares nothing with the active-set method, so each checks the other. */
  @Property(tries = 30, seed = "1")
  void agreesWithTheConeSolverFromAnyEarlierAnswer(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Matrix raw = Matrix.wrap(ROWS, UNKNOWNS, random.doubles(ROWS * UNKNOWNS, -1, 1).toArray());
    Matrix rows =
        raw.scaledRows(
            IntStream.range(0, ROWS).mapToDouble(i -> 1 / Vectors.norm(raw.row(i))).toArray());
    ActiveSet active = new ActiveSet();

    for (double radius : new double[] {0.3, 0.02, 0.2}) {
      double[] centres = rows.times(random.doubles(UNKNOWNS, -1, 1).toArray());
      double[] radii = Vectors.filled(ROWS, radius);
      radii[0] = 0;
      double[] multipliers =
          active
              .solve(products(rows), new ActiveSet.Intervals(centres, radii), Progress.NONE)
              .orElseThrow();

      ConeProgram program = new ConeProgram(UNKNOWNS, 0);
      program.addQuadratic(1, QuadraticForm.of(Matrix.identity(UNKNOWNS)));
      program.bound(rows, 1, centres, ConeProgram.Radius.of(radius));
      program.equate(rows.selectRows(0), new double[] {centres[0]});
      assertThat(rows.transposeTimes(multipliers))
          .containsExactly(program.solve(1e-9, Progress.NONE).x(), within(1e-4));
    }
  }

  @Test
  void intervalsThatExcludeEachOtherHaveNoAnswer() {
    double half = Math.sqrt(0.5);
    Matrix rows =
        Matrix.ofRows(new double[] {1, 0}, new double[] {0, 1}, new double[] {half, half});
    var intervals = new ActiveSet.Intervals(new double[] {1, 1, 0}, Vectors.filled(3, 0.1));

    assertThat(new ActiveSet().solve(products(rows), intervals, Progress.NONE)).isEmpty();
  }

  private static List<double[]> products(Matrix rows) {
    return IntStream.range(0, rows.rows()).mapToObj(rows.rowGram()::row).toList();
  }
}
