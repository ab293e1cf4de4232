package org.coilsmith.ide.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.SolveState;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.Picture;
import org.junit.jupiter.api.Test;

class PlotsTest {
  private static final OpenRun FEW = open("few", solve(Map.of()));
  private static final OpenRun MANY = open("many", solve(Map.of("winding.contours", "16")));

  private static Run solve(Map<String, String> changes) {
    Path design =
        Path.of(
            System.getProperty("coilsmith.root"),
            "modules/core/fixtures/data/coarse-gradient.toml");
    return new Engine().solve(Designs.read(design, changes), Progress.NONE);
  }

  private static OpenRun open(String label, Run run) {
    return new OpenRun(label, Optional.empty(), Optional.empty(), run);
  }

  private static List<Chart.Series> curves(Plot plot, OpenRun... runs) {
    return ((Plotted.Curves) plot.prepare(List.of(runs)).apply(Progress.NONE)).chart().series();
  }

  @Test
  void aProfileRunsAlongTheGradientBesideTheWantedField() {
    List<Chart.Series> series = curves(new ProfilePlot(() -> {}), MANY);
    assertThat(series)
        .extracting(Chart.Series::name)
        .containsExactly("Bz", "Wanted", "Field error");
    int at = 130;
    assertThat(series.get(1).y()[at])
        .isCloseTo(0.01 * series.get(1).x()[at], withinPercentage(1e-6));
    assertThat(series.get(0).y()[at]).isCloseTo(series.get(1).y()[at], withinPercentage(8));
  }

  @Test
  void overlaidRunsKeepTheirColours() {
    assertThat(curves(new ProfilePlot(() -> {}), FEW, MANY))
        .extracting(series -> series.name() + series.colour() + series.measure().unit())
        .containsExactly("few0T", "many1T", "few0%", "many1%");
  }

  @Test
  void theHistogramCentresOnTheEfficiency() {
    Chart.Series bars = curves(new EfficiencyPlot(() -> {}), FEW).get(0);
    double mean =
        IntStream.range(0, bars.x().length).mapToDouble(bin -> bars.x()[bin] * bars.y()[bin]).sum();
    assertThat(mean)
        .isCloseTo(FEW.run().value("wires.efficiency_T_per_m_per_A"), withinPercentage(3));
  }

  @Test
  void meritIsAPointForEachRun() {
    Chart.Series second = curves(new MeritPlot(), FEW, MANY).get(1);
    assertThat(second.x()).containsExactly(MANY.run().value("wires.max_error"));
    assertThat(second.y()).containsExactly(MANY.run().value("wires.figure_of_merit"));
  }

  @Test
  void aSolverThatStartsAgainContinuesItsCurveAfterAGap() {
    List<SolveState.Step> steps =
        IntStream.of(1, 2, 1, 2).mapToObj(step -> new SolveState.Step(step, 1.0 / step)).toList();
    Chart.Series curve = ConvergenceWindow.chart(Map.of("Gap", steps)).series().get(0);
    assertThat(curve.x()).containsExactly(1, 2, 3, 3, 4);
    assertThat(curve.y()[2]).isNaN();
  }

  @Test
  void aSquareTableOfOneUnitIsAHeatMap() {
    DataTable matrix =
        new DataTable(
            "m",
            "Inductance matrix",
            DataTable.Style.TABLE,
            List.of(
                new DataTable.Column("Channel", "", new double[] {1, 2}),
                new DataTable.Column("Channel 1", "H", new double[] {1, 2}),
                new DataTable.Column("Channel 2", "H", new double[] {3, 4})));
    Picture map = TablePlot.heatMap(matrix);
    assertThat(map.describe(2, 1)).endsWith("Inductance = 3 H");
    assertThat(map.scale().orElseThrow().high()).isEqualTo(3);
  }
}
