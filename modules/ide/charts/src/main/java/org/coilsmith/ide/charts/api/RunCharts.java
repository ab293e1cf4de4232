package org.coilsmith.ide.charts.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import org.coilsmith.ide.charts.EfficiencyPlot;
import org.coilsmith.ide.charts.HarmonicsPlot;
import org.coilsmith.ide.charts.MeritPlot;
import org.coilsmith.ide.charts.Plot;
import org.coilsmith.ide.charts.Plotted;
import org.coilsmith.ide.charts.ProfilePlot;
import org.coilsmith.ide.charts.TablePlot;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Chooser;
import org.coilsmith.ide.widgets.api.PictureView;
import org.coilsmith.ide.widgets.api.RunsView;
import org.coilsmith.ide.widgets.api.SaveFile;
import org.coilsmith.ide.widgets.api.TextGrid;
import org.coilsmith.numerics.api.Progress;

/** The charts and tables of one run, or those of several laid over each other. */
public final class RunCharts extends RunsView<OpenRun> {
  private final ChartView chart = new ChartView();
  private final PictureView pictures = new PictureView();
  private final TextGrid grid = new TextGrid("charts.table");
  private final JScrollPane table = grid.scrolling();
  private List<JComponent> own = List.of();
  private final JCheckBox numbers = new JCheckBox("As a table");
  private final List<Plot> standard =
      List.of(
          new ProfilePlot(this::refresh),
          new EfficiencyPlot(this::refresh),
          new HarmonicsPlot(),
          new MeritPlot());
  private final Chooser<Plot> plots;
  private Optional<Plot> wanted = Optional.empty();

  public RunCharts() {
    super("Solve a design, or select a run, to see its charts.");
    plots =
        new Chooser<>(
            "charts.plot",
            "Which chart or table",
            chosen -> {
              wanted = Optional.of(chosen);
              pictures.fit();
              refresh();
            });
    chart.setName("charts.chart");
    numbers.addActionListener(event -> refresh());
    bar.add(plots);

    bar.add(numbers);
    bar.button("charts.fit", Bar.Glyph.FIT, "", "Show the whole chart", this::fit);
    bar.button("charts.save", Bar.Glyph.SAVE, "", "Save as PNG or CSV", this::save);
  }

  @Override
  protected void update(List<OpenRun> current) {
    plots.offer(Stream.concat(standard.stream(), TablePlot.of(current).stream()).toList(), wanted);
    Plot plot = plots.value().orElseThrow();
    numbers.setVisible(plot instanceof TablePlot one && one.drawn());
    Plot shown = plot instanceof TablePlot one && numbers.isSelected() ? one.asNumbers() : plot;
    Function<Progress, Plotted> work = shown.prepare(current);
    if (!own.equals(shown.controls())) {
      own.stream().filter(control -> !shown.controls().contains(control)).forEach(bar::remove);
      own = shown.controls();
      for (int i = 0; i < own.size(); i++) {
        if (own.get(i).getParent() != bar) {
          bar.add(own.get(i), 1 + i);
        }
      }
      bar.revalidate();
      bar.repaint();
    }
    compute("Charting", work, this::display);
  }

  private void display(Plotted plotted) {
    if (plotted instanceof Plotted.Curves curves) {
      chart.show(curves.chart());
      stage.display(chart);
    } else if (plotted instanceof Plotted.Maps maps) {
      pictures.show(maps.pictures());
      stage.display(pictures);
    } else if (plotted instanceof Plotted.Numbers text) {
      grid.show(text.table(), text.leftColumns());
      stage.display(table);
    } else if (plotted instanceof Plotted.Nothing nothing) {
      stage.say(nothing.reason());
    }
  }

  private void fit() {
    chart.fit();
    pictures.fit();
  }

  private void save() {
    String name = plots.value().map(Plot::toString).orElse("");
    if (stage.displays(chart)) {
      chart.save();
    } else if (stage.displays(pictures)) {
      SaveFile.ask(this, name, List.of(pictures.png()));
    } else if (stage.displays(table)) {
      SaveFile.ask(this, name, List.of(SaveFile.Format.csv(grid.text()::writeCsv)));
    }
  }
}
