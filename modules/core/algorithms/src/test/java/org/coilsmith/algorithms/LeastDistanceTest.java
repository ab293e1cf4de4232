package org.coilsmith.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coilsmith.algorithms.LeastDistance.Effort;
import org.coilsmith.algorithms.LeastDistance.Outcome;
import org.coilsmith.numerics.api.ConeProgram;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Vectors;
import org.junit.jupiter.api.Test;

class LeastDistanceTest {
  private static final Effort EXACT = new Effort(0, 1e-9, 1, 1000, 1000);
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
    LeastDistance nearest = new LeastDistance();

    for (double radius : new double[] {0.3, 0.02, 0.2}) {
      double[] centres = rows.times(random.doubles(UNKNOWNS, -1, 1).toArray());
      List<Interval> intervals =
          IntStream.range(0, ROWS)
              .mapToObj(i -> Interval.around(centres[i], i == 0 ? 0 : radius))
              .toList();
      assertThat(nearest.solve(products(rows), intervals, EXACT, Progress.NONE))
          .isEqualTo(Outcome.SOLVED);

      ConeProgram program = new ConeProgram(UNKNOWNS, 0);
      program.addQuadratic(1, QuadraticForm.of(Matrix.identity(UNKNOWNS)));
      program.bound(rows, 1, centres, ConeProgram.Radius.of(radius));
      program.equate(rows.selectRows(0), new double[] {centres[0]});
      assertThat(rows.transposeTimes(nearest.multipliers(ROWS)))
          .containsExactly(program.solve(1e-9, Progress.NONE).x(), within(1e-4));
    }
  }

  @Test
  void intervalsThatExcludeEachOtherHaveNoAnswer() {
    double half = Math.sqrt(0.5);
    Matrix rows =
        Matrix.ofRows(new double[] {1, 0}, new double[] {0, 1}, new double[] {half, half});
    List<Interval> intervals =
        List.of(Interval.around(1, 0.1), Interval.around(1, 0.1), Interval.around(0, 0.1));

    assertThat(new LeastDistance().solve(products(rows), intervals, EXACT, Progress.NONE))
        .isEqualTo(Outcome.CONFLICTING);
  }

  /** The nearest point of a unit ball lies on the line to its middle. */
  @Test
  void planesAddedBetweenSolvesCloseInOnABall() {
    double[] middle = {1, 2, 2};
    VectorRows rows = new VectorRows(new double[] {4, 2, 6});
    List<Interval> intervals = new ArrayList<>();
    LeastDistance program = new LeastDistance();
    double[] outward = {0, -1, 0.2};
    for (int cut = 0; cut < 40; cut++) {
      // Rows need not have unit length.
      double[] normal = Vectors.scaled(outward, 1e-8);
      rows.addDense(normal);
      intervals.add(Interval.atMost(Vectors.dot(normal, middle) + Vectors.norm(normal), 0));
      assertThat(program.solve(rows, intervals, EXACT, Progress.NONE)).isEqualTo(Outcome.SOLVED);
      outward = Vectors.plus(rows.point(program), -1, middle);
      outward[1] += Math.pow(0.5, cut);
    }
    assertThat(rows.point(program)).containsExactly(new double[] {1.6, 2, 2.8}, within(1e-3));
  }

  /** The least of (u - 3)^2 + s^2 with u + 2 s at most b is at u = 3 - (3 - b) / 5. */
  @Test
  void aRowThatGivesSharesTheMissWhereverItsEndMoves() {
    VectorRows rows = new VectorRows(new double[] {3});
    rows.addSparse(new int[] {0, 0}, new double[] {0.25, 0.75});
    LeastDistance program = new LeastDistance();
    for (double[] boundAndAnswer : new double[][] {{1, 2.6}, {-2, 2}, {4, 3}}) {
      program.solve(rows, List.of(Interval.atMost(boundAndAnswer[0], 2)), EXACT, Progress.NONE);
      assertThat(rows.point(program)[0]).isCloseTo(boundAndAnswer[1], within(1e-12));
    }
  }

  @Test
  void aSolveThatRunsOutSaysSoAndCanGoOn() {
    VectorRows rows = new VectorRows(new double[3]);
    IntStream.range(0, 3).forEach(i -> rows.addSparse(new int[] {i}, new double[] {1}));
    List<Interval> intervals =
        List.of(Interval.around(2, 1), Interval.atMost(-3, 0), Interval.around(2, 0));
    LeastDistance program = new LeastDistance();

    assertThat(program.solve(rows, intervals, new Effort(1e-9, 0, 9, 2, 9), Progress.NONE))
        .isEqualTo(Outcome.UNFINISHED);
    assertThat(rows.point(program)).containsExactly(0, -3, 2);
    assertThat(program.solve(rows, intervals, EXACT, Progress.NONE)).isEqualTo(Outcome.SOLVED);
    assertThat(rows.point(program)).containsExactly(1, -3, 2);
  }

  private static Rows products(Matrix rows) {
    return Rows.ofProducts(IntStream.range(0, rows.rows()).mapToObj(rows.rowGram()::row).toList());
  }
}
