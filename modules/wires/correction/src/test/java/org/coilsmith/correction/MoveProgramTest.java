package org.coilsmith.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.numerics.api.Cholesky;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.junit.jupiter.api.Test;

class MoveProgramTest {
  @Test
  void releasesARowThatAnotherMakesNeedless() {
    MoveProgram program = new MoveProgram(new double[2]);
    program.addSparse(new int[] {0}, new double[] {-10}, -10, 1e-5);
    program.addSparse(new int[] {0, 1}, new double[] {-1, -1}, -4, 1e-5);
    assertThat(program.solve(Progress.NONE)).containsExactly(new double[] {2, 2}, within(1e-6));
  }

  @Test
  void noFeasiblePointIsShorter() {
    SplittableRandom random = new SplittableRandom(4);
    int[] all = IntStream.range(0, 12).toArray();
    double[] inside = random.doubles(12, 1, 2).toArray();
    List<double[]> rows =
        Stream.generate(() -> random.doubles(12, -1, 1).toArray()).limit(80).toList();
    MoveProgram program = new MoveProgram(new double[12]);
    rows.forEach(row -> program.addSparse(all, row, Vectors.dot(row, inside) + 1, 1e-5));
    double[] best = program.solve(Progress.NONE);
    assertThat(rows).allMatch(row -> Vectors.dot(row, best) < Vectors.dot(row, inside) + 1.001);
    // At the optimum, the point is a negative combination of the tight rows.
    Matrix tight =
        Matrix.ofRows(
            rows.stream()
                .filter(row -> Vectors.dot(row, best) > Vectors.dot(row, inside) + 0.999)
                .toArray(double[][]::new));
    double[] weights = Cholesky.of(tight.rowGram()).solve(tight.times(best));
    assertThat(Arrays.stream(weights).max().orElseThrow()).isNegative();
    assertThat(tight.transposeTimes(weights)).containsExactly(best, within(1e-6));
  }

  @Test
  void bandsThatConflictShareTheExcess() {
    MoveProgram program = new MoveProgram(new double[2]);
    program.addBand(new double[] {1, 0}, -1, 0.5, 1, 1e-3);
    program.addBand(new double[] {1, 0}, -3, 0.5, 1, 1e-3);
    assertThat(program.solve(Progress.NONE)[0]).isCloseTo(2, within(1e-3));
  }
}
