package org.coilsmith.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.junit.jupiter.api.Test;

class DriveFitTest {
  private static Target target(boolean offset, double... wanted) {
    Sample sample = Sample.of(Points.generate(wanted.length, i -> new Vec3(i, 0, 0)));
    return Target.of("target.1", sample, Axis.Z.unit(), wanted)
        .withFreeOffset(offset)
        .withStrength(new Quantity(2, Dimension.GRADIENT));
  }

  @Test
  void theCurrentBalancesTheWorstErrors() {
    // 0.9 c - 10 = -(1.1 c - 10) at c = 10, whatever the lesser points want.
    assertThat(
            new DriveFit(List.of(target(false, 10, 10, 1)), List.of(new double[] {0.9, 1.1, 0.15}))
                .bestCurrent())
        .isCloseTo(10, within(1e-9));
  }

  @Test
  void aFreeOffsetIsFittedToo() {
    List<Target> targets = List.of(target(true, -2, 0, 2));
    List<double[]> fields = List.of(new double[] {4.5, 5, 5.5});
    DriveFit fit = new DriveFit(targets, fields);
    assertThat(fit.bestCurrent()).isCloseTo(4, within(1e-5));
    assertThat(fit.bestOffset(4)).isCloseTo(20, within(1e-9));
    assertThat(DriveFit.efficiency(targets, fields)).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void aUniformFieldsEfficiencyIsItsMean() {
    assertThat(DriveFit.efficiency(List.of(target(false, 2, 2)), List.of(new double[] {3, 5})))
        .isCloseTo(4, within(1e-12));
  }
}
