package org.coilsmith.ide.studies;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import org.coilsmith.api.result.Figure;
import org.coilsmith.ide.charts.api.ChartView;
import org.coilsmith.ide.compare.api.RunWindows;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Chooser;
import org.coilsmith.ide.widgets.api.Stage;
import org.coilsmith.ide.widgets.api.TextGrid;
import org.coilsmith.pictures.api.Measure;
import org.coilsmith.studies.api.Chart;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;
import org.openide.util.Utilities;

/** A study's chart over its table. Picking a point in either shows its run. */
final class StudyResults extends JPanel {
  private static final Pattern HEADLINE =
      Pattern.compile(
          "wires\\.(efficiency_.*|max_error|leakage|inductance_H|resistance_ohm|min_spacing_m)");

  private final Stage whole = new Stage();
  private final JPanel content = new JPanel(new BorderLayout());
  private final Stage plotStage = new Stage();
  private final ChartView plot = new ChartView();
  private final TextGrid grid = new TextGrid("study.table");
  private final Chooser<Choice> up =
      new Chooser<>("study.y", "The column shown upright", choice -> chose());
  private final Chooser<Choice> across =
      new Chooser<>("study.x", "The column shown across", choice -> chose());
  private final JButton compare = new JButton("Compare");
  private final JButton use;
  private final JLabel counts = Labels.label("");
  private final JTextArea reason = Labels.wrapping("");
  private final LatestTask opening = new LatestTask();
  private Optional<StudyTable> table = Optional.empty();
  private Optional<Chart> chosen = Optional.empty();
  private List<List<StudyRow>> plotted = List.of();
  private boolean filling;
  private Runnable stopWatching = () -> {};

  /** By the folder of a point's run. */
  private final Map<Optional<Path>, List<String>> caveats = new ConcurrentHashMap<>();

  /** A column in a list. */
  private record Choice(String key, String label) {
    @Override
    public String toString() {
      return label;
    }
  }

  StudyResults() {
    super(new BorderLayout());
    Bar axes = new Bar();
    Stream.of(up, across)
        .forEach(
            chooser ->
                chooser.setPreferredSize(new Dimension(165, chooser.getPreferredSize().height)));
    axes.add(up);
    axes.add(new JLabel("against"));
    axes.add(across);
    axes.button("study.save", Bar.Glyph.SAVE, "", "Save the chart as PNG or CSV", plot::save);
    plot.setName("study.chart");
    plot.onPick((series, item) -> pick(plotted.get(series).get(item)));

    compare.setName("study.compare");
    compare.setToolTipText("Add the selected points to Compare");
    compare.addActionListener(
        event ->
            selected()
                .forEach(
                    row ->
                        row.folder()
                            .ifPresent(
                                folder -> RunWindows.addToCompare(folder, shortLabel(row)))));
    counts.setName("study.counts");
    counts.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 0));
    Bar actions = new Bar();
    actions.add(compare);
    use =
        actions.menu(
            "study.use",
            Bar.Glyph.COPY,
            "Use",
            "Make a design of the point that is shown",
            menu -> Utilities.actionsForPath(Workspace.POINT_ACTIONS).forEach(menu::add));
    actions.add(counts);
    reason.setName("study.reason");

    reason.setBorder(BorderFactory.createEmptyBorder(3, 10, 3, 10));
    grid.getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!event.getValueIsAdjusting() && !filling) {
                describeSelection();
                selected().stream()
                    .filter(unused -> grid.getSelectedRowCount() == 1)
                    .forEach(this::open);
              }
            });

    JPanel below = new JPanel(new BorderLayout());
    below.add(actions, BorderLayout.NORTH);
    below.add(grid.scrolling());
    below.add(reason, BorderLayout.SOUTH);
    below.setMinimumSize(new Dimension());
    below.setPreferredSize(new Dimension(100, 40));
    plotStage.setPreferredSize(new Dimension(100, 50));
    JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, plotStage, below);
    split.setResizeWeight(0.58);
    split.setBorder(BorderFactory.createEmptyBorder());
    content.add(axes, BorderLayout.NORTH);
    content.add(split);
    whole.say("Run the study, and its points appear here as they finish.");
    add(whole);
  }

  /**
   * Reads what {@link #show} needs from the points' folders. Call it first, off the event thread.
   */
  StudyTable prepare(StudyTable next) {
    next.rows().forEach(row -> caveats.computeIfAbsent(row.folder(), unused -> row.caveats()));
    return next;
  }

  private List<String> caveatsOf(StudyRow row) {
    return caveats.getOrDefault(row.folder(), List.of());
  }

  void show(StudyTable next) {
    if (table.filter(last -> last.charts().equals(next.charts())).isEmpty()) {
      chosen = Optional.empty();
    }
    table = Optional.of(next);
    Map<String, Figure> columns = next.columns();
    Optional<Chart> axes =
        chosen
            .filter(chart -> columns.containsKey(chart.x()) && columns.containsKey(chart.y()))
            .or(() -> next.chartsToDraw().stream().findFirst());
    List<Choice> choices =
        columns.values().stream()
            .map(figure -> new Choice(figure.key(), StudyPlot.label(figure)))
            .toList();
    across.offer(
        choices,
        choices.stream()
            .filter(choice -> axes.map(Chart::x).equals(Optional.of(choice.key())))
            .findFirst());
    up.offer(
        choices,
        choices.stream()
            .filter(choice -> axes.map(Chart::y).equals(Optional.of(choice.key())))
            .findFirst());
    Optional<StudyPlot> drawn =
        axes.map(chart -> StudyPlot.of(next, chart)).filter(made -> !made.rows().isEmpty());
    plotted = drawn.map(StudyPlot::rows).orElse(List.of());
    if (drawn.isPresent()) {
      plot.show(drawn.get().chart());
      plotStage.display(plot);
    } else {
      plotStage.say("No solved point has these figures yet.");
    }
    fill(
        next,
        Stream.concat(
                axes.stream().flatMap(chart -> Stream.of(chart.y(), chart.x())),
                columns.keySet().stream().filter(HEADLINE.asMatchPredicate()))
            .filter(key -> !next.keys().contains(key))
            .distinct()
            .map(columns::get)
            .toList());
    counts.setText(
        Stream.of(
                StudyRow.Status.MET,
                StudyRow.Status.MISSED,
                StudyRow.Status.FAILED,
                StudyRow.Status.WAITING)
            .filter(status -> next.count(status) > 0)
            .map(status -> next.count(status) + " " + status.id())
            .collect(Collectors.joining(", ")));
    whole.display(content);
  }

  void copy() {
    grid.copyAll();
  }

  private void chose() {
    table.ifPresent(
        shown -> {
          String x = across.value().orElseThrow().key();
          String y = up.value().orElseThrow().key();
          // A column keeps the logarithmic scale that the study gives it.
          chosen =
              Optional.of(
                  new Chart(
                      x,
                      y,
                      shown.charts().stream()
                          .anyMatch(chart -> chart.x().equals(x) && chart.logX()),
                      shown.charts().stream()
                          .anyMatch(chart -> chart.y().equals(y) && chart.logY())));
          show(shown);
        });
  }

  private void fill(StudyTable shown, List<Figure> figures) {
    List<List<TextGrid.Cell>> cells = new ArrayList<>();
    for (StudyRow row : shown.rows()) {
      List<TextGrid.Cell> line =
          new ArrayList<>(row.values().values().stream().map(TextGrid.Cell::plain).toList());
      TextGrid.Tone tone =
          switch (row.status()) {
            case MET -> TextGrid.Tone.PLAIN;
            case WAITING -> TextGrid.Tone.MUTED;
            case MISSED, FAILED -> TextGrid.Tone.BAD;
          };
      line.add(
          shown.best().orElse(null) == row
              ? new TextGrid.Cell(Labels.status("best", caveatsOf(row)), TextGrid.Tone.GOOD)
              : new TextGrid.Cell(Labels.status(row.status().id(), caveatsOf(row)), tone));
      figures.forEach(
          figure ->
              line.add(
                  TextGrid.Cell.plain(
                      new Measure("", figure.unit()).text(row.value(figure.key())))));
      cells.add(line);
    }
    int[] selection = grid.getSelectedRows();
    filling = true;
    grid.show(
        Stream.of(
                shown.keys().stream(), Stream.of("Status"), figures.stream().map(StudyPlot::label))
            .flatMap(part -> part)
            .toList(),
        cells,
        shown.keys().size() + 1);
    Arrays.stream(selection)
        .filter(index -> index < cells.size())
        .forEach(index -> grid.addRowSelectionInterval(index, index));
    filling = false;
    describeSelection();
  }

  private void pick(StudyRow row) {
    int index = table.orElseThrow().rows().indexOf(row);
    grid.clearSelection();
    grid.setRowSelectionInterval(index, index);
    grid.scrollRectToVisible(grid.getCellRect(index, 0, true));
  }

  private List<StudyRow> selected() {
    return table.stream()
        .flatMap(shown -> Arrays.stream(grid.getSelectedRows()).mapToObj(shown.rows()::get))
        .toList();
  }

  private void describeSelection() {
    List<StudyRow> rows = selected();
    compare.setEnabled(rows.stream().anyMatch(row -> row.folder().isPresent()));
    Optional<StudyRow> one = rows.stream().filter(unused -> rows.size() == 1).findFirst();
    String missed = one.map(StudyRow::reason).orElse("");
    reason.setText(
        (missed + "\n" + String.join("\n", one.map(this::caveatsOf).orElse(List.of()))).strip());
    reason.setForeground(missed.isEmpty() ? Theme.warning() : Theme.error());
    reason.setVisible(!reason.getText().isEmpty());
    enableUse();
  }

  /** The menu acts on the current run, which may be no point of this study. */
  private void enableUse() {
    Optional<Path> shown = Workspace.activeRun().get().flatMap(OpenRun::folder);
    use.setEnabled(
        shown.isPresent()
            && selected().stream().map(StudyRow::folder).toList().equals(List.of(shown)));
  }

  @Override
  public void addNotify() {
    super.addNotify();
    stopWatching = Workspace.activeRun().watch(unused -> enableUse());
  }

  @Override
  public void removeNotify() {
    stopWatching.run();
    super.removeNotify();
  }

  private void open(StudyRow row) {
    String label = table.orElseThrow().name() + ": " + shortLabel(row);
    row.folder()
        .ifPresent(
            folder ->
                opening.start(
                    "Opening " + label,
                    progress -> StoredRuns.open(folder).withLabel(label),
                    Workspace::show));
  }

  private static String shortLabel(StudyRow row) {
    return String.join(", ", row.values().values());
  }
}
