package org.coilsmith.studies.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.io.Suggestions;
import org.coilsmith.api.result.Figure;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.studies.api.StudyRow;
import org.coilsmith.studies.api.StudyTable;

/** Prints a study as it runs, and at its end. */
final class SweepReport implements Consumer<StudyTable> {
  private static final Pattern HEADLINE =
      Pattern.compile("wires\\.(efficiency_.*|max_error|leakage|inductance_H|resistance_ohm)");
  private static final int MOST_ROWS = 40;

  private final Terminal terminal;
  private final BitSet reported = new BitSet();
  private boolean started;

  SweepReport(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void accept(StudyTable table) {
    for (int index = 0; index < table.rows().size(); index++) {
      StudyRow row = table.rows().get(index);
      if (row.status() != StudyRow.Status.WAITING && !reported.get(index)) {
        reported.set(index);
        if (started) {
          terminal
              .err()
              .println(
                  "["
                      + reported.cardinality()
                      + (table.search() ? "" : "/" + table.rows().size())
                      + "] "
                      + row.label()
                      + ": "
                      + row.status().id());
        }
      }
    }
    long stored = table.rows().stream().filter(row -> row.folder().isPresent()).count();
    if (!started && stored > 0) {
      terminal.err().println(stored + " of " + table.rows().size() + " points are already solved.");
    }
    started = true;
    terminal.err().flush();
  }

  /** Prints the table and its faults, and returns the exit code. */
  int finish(StudyTable table, Path folder) {
    PrintWriter out = terminal.out();
    int met = table.count(StudyRow.Status.MET);
    int failed = table.count(StudyRow.Status.FAILED);
    out.println(
        table.name()
            + ": "
            + met
            + " met, "
            + table.count(StudyRow.Status.MISSED)
            + " missed, "
            + failed
            + " failed");
    List<StudyRow> shown =
        table.best().map(List::of).orElse(table.rows().stream().limit(MOST_ROWS).toList());
    print(table, shown);
    shown.forEach(
        row ->
            row.caveats()
                .forEach(caveat -> out.println("  But, for " + row.label() + ": " + caveat)));
    table
        .best()
        .flatMap(StudyRow::folder)
        .ifPresent(
            best ->
                out.println(
                    "That is the best point. Its run is in "
                        + folder.resolve("points").resolve(best.getFileName())));
    out.println("The whole table is in " + folder.resolve("sweep.csv"));
    out.flush();
    if (failed == table.rows().size()) {
      terminal
          .err()
          .println("error: every point failed; the first with: " + table.rows().get(0).reason());
      return Terminal.BAD_INPUT;
    }
    Set<String> columns = table.columns().keySet();
    table.charts().stream()
        .flatMap(chart -> Stream.of(chart.x(), chart.y()))
        .distinct()
        .filter(key -> !columns.contains(key))
        .forEach(
            key ->
                terminal
                    .err()
                    .println(
                        "warning: no point has a number for \""
                            + key
                            + "\", so its chart is not drawn; "
                            + Suggestions.hint(key, columns)));
    if (table.search()) {
      if (table.best().isEmpty()) {
        terminal
            .err()
            .println(
                "missed: no point met both the design and the limits. Widen the ranges, or loosen the limits.");
      }
      return table.best().isPresent() ? Terminal.MET : Terminal.MISSED;
    }
    table.rows().stream()
        .filter(row -> row.status() != StudyRow.Status.MET)
        .limit(MOST_ROWS)
        .forEach(
            row ->
                terminal
                    .err()
                    .println(row.status().id() + ": " + row.label() + ": " + row.reason()));
    return met == table.rows().size() ? Terminal.MET : Terminal.MISSED;
  }

  private void print(StudyTable table, List<StudyRow> rows) {
    Map<String, Figure> columns = table.columns();
    List<String> figures =
        Stream.concat(
                table.chartsToDraw().stream().flatMap(chart -> Stream.of(chart.x(), chart.y())),
                columns.keySet().stream().filter(HEADLINE.asMatchPredicate()))
            .filter(key -> !table.keys().contains(key))
            .distinct()
            .limit(5)
            .toList();
    List<List<String>> lines = new ArrayList<>();
    lines.add(Stream.of(table.keys(), List.of("status"), figures).flatMap(List::stream).toList());
    for (StudyRow row : rows) {
      List<String> cells = new ArrayList<>(row.values().values());
      cells.add(row.status().id());
      figures.forEach(
          key ->
              cells.add(Optional.ofNullable(row.figures().get(key)).map(Figure::text).orElse("")));
      lines.add(cells);
    }
    int[] widths =
        IntStream.range(0, lines.get(0).size())
            .map(
                column ->
                    lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0))
            .toArray();
    for (List<String> line : lines) {
      terminal
          .out()
          .println(
              IntStream.range(0, widths.length)
                  .mapToObj(
                      column ->
                          "  "
                              + line.get(column)
                              + " ".repeat(widths[column] - line.get(column).length()))
                  .collect(Collectors.joining())
                  .stripTrailing());
    }
  }
}
