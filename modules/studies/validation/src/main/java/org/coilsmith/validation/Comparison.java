package org.coilsmith.validation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Suggestions;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.engine.api.Designs;

/** A table with a column for each design and a row for each figure. */
record Comparison(Settings settings) {
  /** Follows a figure that no allowance holds to a published one. */
  private static final String UNCHECKED = " †";

  private static final Parameter<String> HEADING =
      Parameter.text("title", "The table's heading.").withDefault("");
  private static final Parameter<String> TEXT =
      Parameter.text("text", "Markdown that stands above the table.").withDefault("");
  private static final Parameter<String> NOTES =
      Parameter.text("notes", "Markdown that stands below it.").withDefault("");

  private static final Parameter<String> NAME = Parameter.text("name", "The column's heading.");
  private static final Parameter<InputFile> DESIGN =
      Parameter.file("design", List.of("toml"), "The design to solve.");
  private static final Parameter<List<String>> SET =
      Parameter.list(
          "set",
          new ValueType.Text(),
          "Changes to a column's design, or to all of a table's, each KEY=VALUE.");
  private static final Parameter<List<Settings>> COLUMNS =
      Parameter.list("columns", new ValueType.Table(List.of(NAME, DESIGN, SET)), "The designs.");

  private static final Parameter<String> LABEL =
      Parameter.text("label", "The figure's name, with its unit.");
  private static final Parameter<String> KEY =
      Parameter.text("key", "The figure in result.json, such as wires.inductance_H; or status.");
  private static final Parameter<Double> SCALE =
      Parameter.real("scale", Range.POSITIVE, "The row's unit in SI: 1e-6 for µH, 0.01 for %.")
          .withDefault(1);
  private static final Parameter<Integer> DIGITS =
      Parameter.whole("digits", 1, 9, "Significant digits of our figure.").withDefault(3);
  private static final Parameter<List<String>> PAPER =
      Parameter.list(
          "paper", new ValueType.Text(), "The published figure for each column, or \"\".");
  private static final Parameter<List<String>> WITHIN =
      Parameter.list(
          "within",
          new ValueType.Text(),
          "For each column the allowed difference in per cent, or \"\".");
  private static final Parameter<List<Settings>> ROWS =
      Parameter.list(
          "rows",
          new ValueType.Table(List.of(LABEL, KEY, SCALE, DIGITS, PAPER, WITHIN)),
          "The figures.");

  static final List<Parameter<?>> PARAMETERS = List.of(HEADING, TEXT, NOTES, SET, COLUMNS, ROWS);

  /** The heading, text, table and notes; any may be empty. */
  List<String> markdown(Function<Design, Run> solver, Pins pins, Consumer<String> outside) {
    List<Settings> columns = settings.get(COLUMNS);
    List<Run> runs = columns.stream().map(this::design).map(solver).toList();
    StringBuilder table = new StringBuilder();
    if (!columns.isEmpty()) {
      table
          .append(line("", columns.stream().map(column -> column.get(NAME))))
          .append("|---".repeat(columns.size() + 1))
          .append("|\n");
    }
    for (Settings row : settings.get(ROWS)) {
      if (!row.get(KEY).equals("status")
          && runs.stream().allMatch(run -> run.figure(row.get(KEY)).isEmpty())) {
        List<String> known =
            runs.stream()
                .flatMap(run -> run.findings(Figure.class).stream())
                .map(Figure::key)
                .distinct()
                .toList();
        throw row.error(
            KEY,
            "no design of this table has that figure; " + Suggestions.hint(row.get(KEY), known));
      }
      table.append(
          line(
              row.get(LABEL),
              IntStream.range(0, runs.size())
                  .mapToObj(k -> cell(row, k, runs.get(k), pins, outside))));
    }
    String heading = settings.get(HEADING);
    return List.of(
        heading.isEmpty() ? "" : "### " + heading,
        settings.get(TEXT),
        table.toString(),
        settings.get(NOTES));
  }

  private Design design(Settings column) {
    Map<String, String> overrides = new LinkedHashMap<>();
    for (Settings table : List.of(settings, column)) {
      for (String change : table.get(SET)) {
        String[] parts = change.split("=", 2);
        if (parts.length < 2) {
          throw table.error(SET, "expected KEY=VALUE, not \"" + change + "\"");
        }
        overrides.put(parts[0].strip(), parts[1].strip());
      }
    }
    return Designs.read(column.get(DESIGN).path(), overrides);
  }

  private String cell(Settings row, int column, Run run, Pins pins, Consumer<String> outside) {
    boolean status = row.get(KEY).equals("status");
    Optional<Double> ours = run.figure(row.get(KEY)).map(figure -> figure.value() / row.get(SCALE));
    String shown =
        status ? run.status() : ours.map(value -> Units.number(value, row.get(DIGITS))).orElse("-");
    Optional<Double> paper = status ? Optional.empty() : number(row, PAPER, column);
    Optional<Double> reference = paper.filter(value -> value != 0);
    Optional<Double> percent = reference.flatMap(to -> ours.map(value -> 100 * (value / to - 1)));
    String text =
        shown
            + (paper.isPresent() ? " / " + row.get(PAPER).get(column) : "")
            + percent.map(Comparison::difference).orElse("");

    Optional<Double> allowed = reference.flatMap(unused -> number(row, WITHIN, column));
    boolean holds;
    if (allowed.isPresent()) {
      holds = percent.filter(value -> Math.abs(value) <= allowed.get()).isPresent();
    } else {
      String heading = settings.get(COLUMNS).get(column).get(NAME);
      Optional<String> was =
          pins.drift(List.of(settings.get(HEADING), row.get(LABEL), heading), shown);
      text += (ours.isPresent() ? UNCHECKED : "") + was.map(pin -> ", pinned at " + pin).orElse("");
      holds = was.isEmpty();
    }
    if (!holds) {
      outside.accept(run.name() + ", " + row.get(LABEL) + ": " + text);
    }
    return holds ? text : "**" + text + "**";
  }

  private static String difference(double percent) {
    return Math.abs(percent) < 0.5 ? " (0 %)" : String.format(Locale.ROOT, " (%+.0f %%)", percent);
  }

  private Optional<Double> number(Settings row, Parameter<List<String>> parameter, int column) {
    List<String> written = row.get(parameter);
    if (!written.isEmpty() && written.size() != settings.get(COLUMNS).size()) {
      throw row.error(parameter, "expected one value for each column");
    }
    try {
      return written.isEmpty() || written.get(column).isEmpty()
          ? Optional.empty()
          : Optional.of(Double.valueOf(written.get(column)));
    } catch (NumberFormatException e) {
      throw row.error(parameter, "expected a number or \"\", not \"" + written.get(column) + "\"");
    }
  }

  private static String line(String label, Stream<String> cells) {
    return Stream.concat(Stream.of(label), cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
