package org.coilsmith.ide.charts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.widgets.api.Column;
import org.coilsmith.ide.widgets.api.Remarks;
import org.coilsmith.ide.widgets.api.RunsView;
import org.coilsmith.ide.widgets.api.TextGrid;
import org.coilsmith.pictures.api.FigureGroup;

/** What a run missed, its caveats, its figures by group, and then its other checks and notes. */
final class FiguresView extends RunsView<OpenRun> {

  private final Remarks faults = new Remarks("figures.faults");
  private final Remarks misses = new Remarks("figures.misses");
  private final AdviceList advice = new AdviceList();
  private final JTextArea conductors = Labels.wrapping("");
  private final TextGrid grid = new TextGrid("figures.table");
  private final Remarks remarks = new Remarks("figures.remarks");
  private final JScrollPane page =
      Column.scrolling(
          misses,
          advice,
          faults,
          conductors,
          grid,
          Labels.link("Copy the table", grid::copyAll),
          remarks);

  private Optional<Path> design = Optional.empty();

  FiguresView() {
    super("Solve a design (F6), or select a run, to see its figures.");

    conductors.setName("figures.conductors");
    conductors.setForeground(Theme.muted());
    conductors.setBorder(BorderFactory.createEmptyBorder(3, 8, 3, 8));
    // The window is small, and a bar would take a row or a column from the table.
    remove(bar);
    JPopupMenu menu = new JPopupMenu();
    menu.add("Copy the Table").addActionListener(event -> grid.copyAll());
    grid.setComponentPopupMenu(menu);
  }

  @Override
  protected void update(List<OpenRun> current) {
    Run run = current.get(0).run();

    conductors.setText(String.join("  ", FigureGroup.conductors(run)));

    Map<Boolean, List<Finding>> urgent =
        run.findings().stream()
            .filter(
                finding ->
                    (finding instanceof Check check && check.met()) || finding instanceof Note)
            .sorted(Comparator.comparing(finding -> finding instanceof Note))
            .collect(
                Collectors.partitioningBy(
                    finding ->
                        finding instanceof Check check
                            ? check.isCaveat()
                            : ((Note) finding).warning()));
    // A hint is a guess, and gives way to advice that has been tried.
    misses.show(
        run.findings(Check.class).stream()
            .filter(check -> !check.met())
            .map(
                check ->
                    new Check(
                        false,
                        Labels.inFormWords(check.summary()),
                        run.advice().isEmpty() ? Labels.inFormWords(check.advice()) : ""))
            .toList());
    advice.show(current.get(0));
    faults.show(
        urgent.getOrDefault(true, List.of()).stream().map(FiguresView::inFormWords).toList());
    remarks.show(urgent.getOrDefault(false, List.of()));
    List<FigureGroup> groups = FigureGroup.of(run.findings(Figure.class));
    int columns = groups.stream().mapToInt(group -> group.columns().size()).max().orElse(1);
    List<List<TextGrid.Cell>> rows = new ArrayList<>();
    for (FigureGroup group : groups) {
      rows.add(row(group.title(), group.columns(), columns, TextGrid.Tone.HEADING));
      group
          .rows()
          .forEach(
              one ->
                  rows.add(
                      row(
                          one.label(),
                          one.figures().stream()
                              .map(figure -> figure.map(FigureGroup::text).orElse(""))
                              .toList(),
                          columns,
                          TextGrid.Tone.PLAIN)));
    }
    grid.show(Collections.nCopies(columns + 1, ""), rows, 1);
    stage.display(page);
    // What was missed stands at the top, and another design has other rows.
    if (!run.met() || !current.get(0).design().equals(design)) {
      page.getViewport().setViewPosition(new java.awt.Point());
    }
    design = current.get(0).design();
  }

  private static Finding inFormWords(Finding warning) {
    return warning instanceof Check caveat
        ? Check.caveat(Labels.inFormWords(caveat.summary()))
        : Note.warning(Labels.inFormWords(((Note) warning).text()));
  }

  /** Values stand at the right, under the column of the coil that is built. */
  private static List<TextGrid.Cell> row(
      String label, List<String> values, int columns, TextGrid.Tone tone) {
    return Stream.of(List.of(label), Collections.nCopies(columns - values.size(), ""), values)
        .flatMap(List::stream)
        .map(text -> new TextGrid.Cell(text, tone))
        .toList();
  }
}
