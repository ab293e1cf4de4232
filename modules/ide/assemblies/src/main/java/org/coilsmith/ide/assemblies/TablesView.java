package org.coilsmith.ide.assemblies;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.ide.charts.api.ChartView;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Chooser;
import org.coilsmith.ide.widgets.api.PictureView;
import org.coilsmith.ide.widgets.api.SaveFile;
import org.coilsmith.ide.widgets.api.Stage;
import org.coilsmith.ide.widgets.api.TextGrid;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.Picture;
import org.coilsmith.pictures.api.TextTable;

/**
 * An assembly's tables, one at a time: the drive, the grids, the maps and whatever plug-ins add.
 */
final class TablesView extends JPanel {
  private final Stage stage = new Stage();
  private final ChartView chart = new ChartView();
  private final PictureView pictures = new PictureView();
  private final TextGrid grid = new TextGrid("assembly.table");
  private final JScrollPane numbers = grid.scrolling();
  private final Chooser<String> titles =
      new Chooser<>("assembly.chart", "Which chart or table", title -> draw());
  private List<DataTable> tables = List.of();

  TablesView() {
    super(new BorderLayout());
    Bar bar = new Bar();
    bar.add(titles);
    bar.button("assembly.chart.save", Bar.Glyph.SAVE, "", "Save as PNG or CSV", this::save);
    add(bar, BorderLayout.NORTH);
    add(stage);
  }

  void show(List<DataTable> next) {
    tables = next.stream().filter(table -> !table.columns().isEmpty()).toList();
    titles.offer(tables.stream().map(DataTable::title).toList(), titles.value());
    draw();
  }

  private void draw() {
    if (tables.isEmpty()) {
      stage.say(
          "A [waveform] gives the chart of the drive, and members for all three axes give those of the distortion.");
      return;
    }
    DataTable table = tables.get(titles.getSelectedIndex());
    List<Picture> maps = table.style() == DataTable.Style.MAP ? Picture.of(table) : List.of();
    if (!maps.isEmpty()) {
      pictures.show(maps);
      pictures.fit();
      stage.display(pictures);
    } else if (table.style() == DataTable.Style.TABLE
        || table.style() == DataTable.Style.MAP
        || table.rowCount() == 0) {
      grid.show(TextTable.of(table), 0);
      stage.display(numbers);
    } else {
      chart.show(Chart.of(table));
      stage.display(chart);
    }
  }

  private void save() {
    if (stage.displays(chart)) {
      chart.save();
    } else if (!tables.isEmpty()) {
      SaveFile.ask(
          this,
          titles.value().orElse(""),
          List.of(
              stage.displays(pictures)
                  ? pictures.png()
                  : SaveFile.Format.csv(grid.text()::writeCsv)));
    }
  }
}
