package org.coilsmith.loops.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Run;
import org.coilsmith.loops.Examples;
import org.coilsmith.loops.api.Ring;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Constants;
import org.junit.jupiter.api.Test;

class TransientTest {
  /** Two like loops have a common mode of L + M and a differential one of L - M. */
  @Test
  void twoCoupledLoopsFollowTheClosedForm() {
    Run run =
        Examples.solve(
            "fewest-channels",
            "coil=[{ kind = 'loop-row', diameter = '50 mm', length = '5 mm', count = 2, currents = ['2 A', '0 A'] }]",
            "target=[]",
            "constraint=[]",
            "circuit.series-resistance=0 ohm");
    Ring loop = new Ring(Vec3.ZERO, Axis.Z.unit(), 0.025);
    double self = Constants.MU0 * 0.025 * (Math.log(8 * 0.025 / 3e-4) - 1.75);
    double mutual = loop.mutualInductance(new Ring(new Vec3(0, 0, 0.005), loop.axis(), 0.025));
    double resistance = 0.05 / (5.998e7 * 3e-4 * 3e-4);
    List<DataTable.Column> chart = Examples.table(run, "transient").columns();
    for (int i = 0; i < chart.get(0).values().length; i++) {
      double common = Math.exp(-chart.get(0).values()[i] * resistance / (self + mutual));
      double differential = Math.exp(-chart.get(0).values()[i] * resistance / (self - mutual));
      assertThat(chart.get(1).values()[i]).isCloseTo(2 - common - differential, within(2e-3));
      assertThat(chart.get(2).values()[i]).isCloseTo(differential - common, within(2e-3));
    }
    assertThat(run.value("channels.mutual_1_2_H")).isCloseTo(mutual, withinPercentage(0.2));
    assertThat(run.wires().currents()).containsExactly(2, 0);
  }

  @Test
  void unlikeCircuitsObeyTheirEquation() {
    Matrix inductance =
        Matrix.ofRows(new double[] {5, 2, -1}, new double[] {2, 3, 0.5}, new double[] {-1, 0.5, 2});
    double[] resistances = {1, 7, 0.3};
    double[] finals = {1, -2, 0.5};
    Transient switching = new Transient(inductance, resistances, finals);
    assertThat(switching.at(0)).containsExactly(new double[3], within(1e-12));
    for (double time : new double[] {0.01, 1, 20}) {
      double[] induced =
          inductance.times(
              Vectors.scaled(
                  Vectors.plus(switching.at(time + 1e-5), -1, switching.at(time - 1e-5)), 0.5e5));
      for (int k = 0; k < 3; k++) {
        assertThat(induced[k] + resistances[k] * switching.at(time)[k])
            .isCloseTo(resistances[k] * finals[k], within(1e-7));
      }
    }
  }

  @Test
  void oneCircuitSettlesInItsLogarithm() {
    Transient switching =
        new Transient(Matrix.ofRows(new double[] {6}), new double[] {2}, new double[] {-4});
    assertThat(switching.settlingTime(0.01)).isCloseTo(3 * Math.log(100), within(1e-8));
  }
}
