package org.coilsmith.loops.single;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.loops.api.Pairing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoopCutterTest {
  private static final CandidateRow ROW =
      new CandidateRow(Vec3.ZERO, Axis.Z.unit(), 0.1, 1, 100, Pairing.NONE);

  private static List<Loop> cut(DoubleUnaryOperator density, int count) {
    return LoopCutter.cut(
        List.of(ROW),
        List.of(
            IntStream.range(0, 100)
                .mapToDouble(k -> density.applyAsDouble(ROW.position(k)))
                .toArray()),
        count);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 7, 250})
  void evenDensityGivesEvenLoops(int count) {
    List<Loop> loops = cut(z -> 1, count);
    assertThat(loops).hasSize(count);
    for (int k = 0; k < count; k++) {
      assertThat(loops.get(k).position()).isCloseTo((k + 0.5) / count - 0.5, within(1e-12));
    }
  }

  @Test
  void negativeLobesGetReversedLoops() {
    List<Loop> loops = cut(z -> Math.cos(3 * Math.PI * z), 30);
    assertThat(loops)
        .hasSize(30)
        .allMatch(loop -> loop.sense() * Math.cos(3 * Math.PI * loop.position()) > 0);
    assertThat(loops.stream().filter(loop -> loop.sense() < 0)).hasSize(20);
  }

  @Test
  void noCurrentGivesNoLoops() {
    assertThat(cut(z -> 0, 10)).isEmpty();
  }

  @Property(tries = 100, seed = "3")
  void allowedPositionsKeepEveryGap(@ForAll long seed) {
    LoopSpacing spacing = new LoopSpacing(cut(z -> 1, 12), 0.07);
    double[] allowed =
        spacing.nearestAllowed(new SplittableRandom(seed).doubles(12, -0.8, 0.8).toArray());
    assertThat(spacing.gaps()).allMatch(gap -> gap.slack(allowed) > -1e-12);
    assertThat(spacing.nearestAllowed(allowed)).containsExactly(allowed, within(1e-12));
  }
}
