package org.coilsmith.ide.charts;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import org.coilsmith.ide.charts.api.ChartView;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.SolveState;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.widgets.api.FollowingWindow;
import org.coilsmith.ide.widgets.api.Stage;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.Measure;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The curves of the solve under way, or of the last one. */
@TopComponent.Description(preferredID = "ConvergenceWindow")
@TopComponent.Registration(mode = Workspace.OUTPUT_MODE, openAtStartup = true, position = 50)
@TopComponent.OpenActionRegistration(
    displayName = "Con&vergence",
    preferredID = "ConvergenceWindow")
@ActionID(category = "Window", id = "org.coilsmith.ide.charts.ConvergenceWindow")
@ActionReference(path = "Menu/Window", position = 60)
public final class ConvergenceWindow extends FollowingWindow {
  private final Stage stage;
  private final JLabel status = Labels.label("");
  private final ChartView chart = new ChartView();
  private Map<String, List<SolveState.Step>> drawn = Map.of();

  public ConvergenceWindow() {
    this(new Stage());
  }

  private ConvergenceWindow(Stage stage) {
    super("Convergence", "org/coilsmith/ide/charts/convergence.svg", stage);
    this.stage = stage;
    chart.setName("convergence.chart");
    status.setName("convergence.status");
    status.setOpaque(true);
    status.setBackground(Theme.canvas());
    status.setForeground(Theme.muted());
    status.setBorder(BorderFactory.createEmptyBorder(3, 8, 0, 8));
    add(status, BorderLayout.NORTH);
  }

  @Override
  protected Runnable follow() {
    return Workspace.solve().watch(this::display);
  }

  /** A solver that starts again from its first step continues the curve, after a gap. */
  static Chart chart(Map<String, List<SolveState.Step>> curves) {
    List<Chart.Series> series = new ArrayList<>();
    curves.forEach(
        (name, steps) -> {
          DoubleStream.Builder x = DoubleStream.builder();
          DoubleStream.Builder y = DoubleStream.builder();
          int earlier = 0;
          for (int i = 0; i < steps.size(); i++) {
            if (i > 0 && steps.get(i).step() <= steps.get(i - 1).step()) {
              earlier += steps.get(i - 1).step() + 1 - steps.get(i).step();
              x.add(earlier + steps.get(i).step());
              y.add(Double.NaN);
            }
            x.add(earlier + steps.get(i).step());
            y.add(steps.get(i).value());
          }
          series.add(
              new Chart.Series(
                  name,
                  new Measure("", ""),
                  steps.size() > 40 ? Chart.Style.LINE : Chart.Style.MARKED_LINE,
                  series.size(),
                  x.build().toArray(),
                  y.build().toArray()));
        });
    return new Chart("", new Measure("", ""), series, true);
  }

  private void display(SolveState state) {
    status.setText(
        state.stage().startsWith(state.label())
            ? state.stage()
            : state.label() + ": " + state.stage());
    status.setVisible(!state.label().isEmpty());
    if (state.series().isEmpty()) {
      stage.say(
          state.running()
              ? ""
              : state.label().isEmpty()
                  ? "A solver's progress is drawn here, step by step."
                  : "This solve took no iterations.");
    } else {
      if (!state.series().equals(drawn)) {
        chart.show(chart(state.series()));
      }
      stage.display(chart);
    }
    drawn = state.series();
  }
}
