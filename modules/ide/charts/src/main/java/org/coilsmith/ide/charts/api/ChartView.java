package org.coilsmith.ide.charts.api;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.widgets.api.SaveFile;
import org.coilsmith.ide.widgets.api.Stage;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.ChartPainter;
import org.coilsmith.pictures.api.Images;
import org.jfree.chart.ChartMouseEvent;
import org.jfree.chart.ChartMouseListener;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.entity.XYItemEntity;

/**
 * A chart. Dragging a box or the wheel zooms, Ctrl and dragging pans, and a double click shows the
 * whole. Its context menu saves it.
 */
public final class ChartView extends JPanel {
  private static final int PRINT_WIDTH = 720;
  private static final int PRINT_HEIGHT = 460;

  private final ChartPanel panel =
      new ChartPanel(
          null,
          300,
          200,
          0,
          0,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          true,
          false,
          false,
          false,
          false,
          true);
  private Optional<Chart> chart = Optional.empty();

  public ChartView() {
    super(new BorderLayout());
    setBackground(Theme.canvas());
    panel.setBackground(Theme.canvas());
    panel.setMouseWheelEnabled(true);
    panel.setInitialDelay(100);
    panel.setZoomFillPaint(new Color((Theme.accent().getRGB() & 0xFFFFFF) | 0x38000000, true));
    JPopupMenu menu = new JPopupMenu();
    menu.add("Show All").addActionListener(event -> fit());
    menu.add("Save as PNG or CSV…").addActionListener(event -> save());
    panel.setPopupMenu(menu);
    panel.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              fit();
            }
          }
        });
    add(panel);
  }

  /** Shows the whole of a chart. */
  public void show(Chart next) {
    chart = Optional.of(next);
    panel.setChart(ChartPainter.of(next, Stage.palette()));
    panel.setMouseZoomable(true);
  }

  public Optional<Chart> chart() {
    return chart;
  }

  /** Reports each click on a point, with the index of its series and its index in that. */
  public void onPick(BiConsumer<Integer, Integer> picked) {
    panel.addChartMouseListener(
        new ChartMouseListener() {
          @Override
          public void chartMouseClicked(ChartMouseEvent event) {
            if (event.getEntity() instanceof XYItemEntity point
                && point.getDataset().getSeriesKey(0) instanceof Integer series) {
              picked.accept(series, point.getItem());
            }
          }

          @Override
          public void chartMouseMoved(ChartMouseEvent event) {
            panel.setCursor(
                Cursor.getPredefinedCursor(
                    event.getEntity() instanceof XYItemEntity
                        ? Cursor.HAND_CURSOR
                        : Cursor.DEFAULT_CURSOR));
          }
        });
  }

  /** Undoes any zoom. */
  public void fit() {
    if (chart.isPresent()) {
      panel.restoreAutoBounds();
    }
  }

  /** Asks where to save the whole chart, as a picture on white or as numbers. */
  public void save() {
    chart.ifPresent(
        shown ->
            SaveFile.ask(
                this,
                shown.title().isEmpty() ? "chart" : shown.title(),
                List.of(
                    SaveFile.Format.png(() -> Images.of(shown, PRINT_WIDTH, PRINT_HEIGHT)),
                    SaveFile.Format.csv(shown::writeCsv))));
  }
}
