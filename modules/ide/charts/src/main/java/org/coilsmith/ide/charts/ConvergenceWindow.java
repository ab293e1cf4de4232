package org.coilsmith.ide.charts;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import org.coilsmith.ide.charts.api.ChartView;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.Freshness;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.SolveState;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.widgets.api.FollowingWindow;
import org.coilsmith.ide.widgets.api.Stage;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.Measure;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;

/** The curves of the current design's solve under way, or of the one that made the current run. */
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
  private SolveState shown = SolveState.IDLE;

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
    List<Runnable> watches =
        List.of(
            Workspace.solve()
                .watch(
                    state -> {
                      if (isOfCurrentDesign(state)) {
                        display(state);
                      }
                    }),
            Workspace.activeRun().watch(this::display),
            Freshness.watch(this::caption));
    return () -> watches.forEach(Runnable::run);
  }

  private static boolean isOfCurrentDesign(SolveState state) {
    return state.design().isPresent()
        && state.design().equals(Workspace.activeDesign().get().map(DesignFile::path));
  }

  private void display(Optional<OpenRun> run) {
    SolveState last = Workspace.solve().get();
    display(
        last.running() && isOfCurrentDesign(last)
            ? last
            : run.flatMap(open -> SolveState.of(open.run())).orElse(SolveState.IDLE));
  }

  private void caption() {
    String name = shown.design().map(StoredRuns::name).orElse("");
    boolean stale =
        Workspace.activeRun()
            .get()
            .filter(run -> SolveState.of(run.run()).equals(Optional.of(shown)))
            .flatMap(Freshness::staleness)
            .isPresent();
    status.setText(
        (stale ? "Stale. " : "")
            + (shown.stage().startsWith(name) ? shown.stage() : name + ": " + shown.stage()));
    status.setForeground(stale ? Theme.warning() : Theme.muted());
    status.setVisible(!name.isEmpty());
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
    shown = state;
    caption();
    if (state.series().isEmpty()) {
      stage.say(
          state.running()
              ? ""
              : state.design().isEmpty()
                  ? Workspace.activeRun()
                      .get()
                      .map(run -> "The steps that led to " + run.label() + " were not kept.")
                      .orElse("A solver's progress is drawn here, step by step.")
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
