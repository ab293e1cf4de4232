package org.coilsmith.ide.compare;

import java.awt.BorderLayout;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.coilsmith.api.result.Run;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Remarks;
import org.coilsmith.ide.widgets.api.RunsView;
import org.coilsmith.ide.widgets.api.SaveFile;
import org.coilsmith.ide.widgets.api.TextGrid;

/** One of the two tables, with a column for each run. */
final class TableView extends RunsView<OpenRun> {
  private final TextGrid grid;
  private final Remarks caveats;
  private final JPanel page = new JPanel(new BorderLayout());
  private final Function<List<Run>, List<List<TextGrid.Cell>>> rows;
  private final boolean numbers;

  TableView(
      String name,
      String key,
      boolean numbers,
      Function<List<Run>, List<List<TextGrid.Cell>>> rows) {
    super("");
    this.rows = rows;
    this.numbers = numbers;
    grid = new TextGrid(name);
    caveats = new Remarks(name + ".caveats");
    page.setBackground(Theme.canvas());
    page.add(caveats, BorderLayout.NORTH);
    page.add(grid.scrolling());
    JLabel legend = Labels.label(key);
    legend.setForeground(Theme.muted());
    legend.setBorder(BorderFactory.createEmptyBorder(0, 5, 0, 6));
    bar.add(legend);
    bar.button(name + ".copy", Bar.Glyph.COPY, "", "Copy the table", grid::copyAll);
    bar.button(
        name + ".save",
        Bar.Glyph.SAVE,
        "",
        "Save as CSV",
        () -> SaveFile.ask(this, name, List.of(SaveFile.Format.csv(grid.text()::writeCsv))));
  }

  @Override
  protected void update(List<OpenRun> current) {
    List<List<TextGrid.Cell>> content = rows.apply(current.stream().map(OpenRun::run).toList());
    grid.show(
        Stream.concat(Stream.of(""), current.stream().map(OpenRun::label)).toList(),
        content,
        numbers ? 1 : current.size() + 1);
    if (content.isEmpty()) {
      stage.say(
          current.size() == 1
              ? "Add a second run to see which inputs differ."
              : "These runs have the same inputs.");
    } else {
      caveats.show(numbers ? Differences.caveats(current) : List.of());
      stage.display(page);
    }
  }
}
