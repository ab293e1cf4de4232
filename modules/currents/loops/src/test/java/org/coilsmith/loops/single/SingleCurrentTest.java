package org.coilsmith.loops.single;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Run;
import org.coilsmith.loops.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SingleCurrentTest {
  private static final String COARSE = "target.1.region.count=[9, 1, 29]";

  @Test
  void reproducesRomerosCoil() {
    Run run = Examples.solve("romero-single");
    assertThat(run.met()).isTrue();
    assertThat(run.wires().winding().paths()).hasSize(70);
    assertThat(run.value("wires.efficiency_T_per_m_per_A")).isCloseTo(14.6e-3, withinPercentage(3));
    assertThat(run.value("wires.coil_length_m")).isCloseTo(0.184, withinPercentage(2));
    assertThat(Examples.deviation(run.wires().winding(), 0.015, 0.05))
        .isLessThan(0.025)
        .isCloseTo(run.value("wires.uniformity"), within(2e-4));
    assertThat(Examples.deviation(run.wires().winding(), run.value("wires.uniform_radius_m"), 0.05))
        .isCloseTo(0.025, within(3e-4));

    List<DataTable.Column> chart = Examples.table(run, "loop-count").columns();
    int wound = Arrays.binarySearch(chart.get(0).values(), 70);
    assertThat(chart.get(1).values()[wound])
        .isCloseTo(
            0.2 / run.value("wires.central_efficiency_T_per_m_per_A"), withinPercentage(0.01));
    assertThat(chart.get(2).values()[wound])
        .isCloseTo(2 * run.value("wires.uniform_radius_m"), within(1e-4));
    assertThat(chart.get(2).values()[wound + 8]).isGreaterThan(chart.get(2).values()[wound]);
    double middle = chart.get(3).values()[wound];
    assertThat(Examples.deviation(run.wires().winding(), middle / 2, 0))
        .isCloseTo(0.025, within(3e-4));
  }

  @Test
  void findsTheGreatestAlphaThatIsUniformEnough() {
    Run run =
        Examples.solve(
            "romero-single",
            COARSE,
            "solver={ method = 'matrix-inversion', sigma = '20 mm' }",
            "winding.correct=false");
    assertThat(run.met()).isTrue();
    assertThat(
            Examples.solve(
                    "romero-single",
                    COARSE,
                    "solver.alpha=" + 1.1 * run.value("solver.power_weight"),
                    "winding.correct=false")
                .met())
        .isFalse();
  }

  @Test
  void movedLoopsMeetWhatCutOnesMiss() {
    assertThat(
            Examples.solve(
                    "romero-single",
                    COARSE,
                    "solver.alpha=2e-10",
                    "winding.contours=50",
                    "winding.correct=false")
                .met())
        .isFalse();
    Run moved =
        Examples.solve(
            "romero-single",
            COARSE,
            "solver.alpha=2e-10",
            "winding.contours=50",
            "winding.gap=1 mm");
    assertThat(moved.met()).isTrue();
    assertThat(moved.value("wires.min_spacing_m")).isGreaterThanOrEqualTo(1.6e-3);
    assertThat(Examples.deviation(moved.wires().winding(), 0.015, 0.05)).isLessThan(0.025);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "loops.1.count=201 | loops.1.count: pairs need an even count",
        "loops.1.length=200 m | further apart than their radius",
        "loops.1.diameter=34 mm | target.1: the region touches the coil",
        "solver.sigma=0.001 mm | no weight",
        "winding={ refine = true, correct = false } | winding.refine",
        "objective=[{ kind = 'energy' }] | its only objective is the power",
        "target.1.field=z + 100 z^2 | needs a linear field"
      },
      quoteCharacter = '"')
  void explainsBadInput(String change, String message) {
    assertThatThrownBy(() -> Examples.solve("romero-single", COARSE, change))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
