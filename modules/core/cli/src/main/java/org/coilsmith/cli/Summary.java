package org.coilsmith.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.result.Advice;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.cli.spi.Terminal;

/** A run as a short table. */
final class Summary {
  private static final List<String> COLUMNS = List.of("sheet", "wires", "winding");
  private static final Pattern HEADLINE =
      Pattern.compile(
          "(current_A|(fitted_)?(efficiency_T.*|strength_T.*|figure_of_merit)|max_error|leakage|inductance_H|resistance_ohm|length_m|min_spacing_m|wire_diameter_m|power_W|energy_J|uniformity|uniform_radius_m)");

  /** Figures of other blocks that are the point of their design. */
  private static final Pattern FURTHER =
      Pattern.compile(
          "centre\\..*|channels\\.(current|inductance|mutual|settling)_.*|set_\\d+\\.(current_A|power_W)"
              + "|heat\\.(peak_rise|mean_rise|time_to_limit|max_continuous_strength)_.*"
              + "|stimulation\\.(peak_field_.*|min_slew_rate_.*|threshold_.*|.*_share)"
              + "|impedance\\.(frequency|resistance|waveform_loss)_.*");

  private Summary() {}

  static void print(Run run, boolean everything, Terminal terminal) {
    PrintWriter out = terminal.out();
    out.println(run.name() + ": " + run.status());
    run.caveats().forEach(caveat -> out.println("  But: " + caveat));
    List<Figure> figures = run.findings(Figure.class);
    List<String> columns =
        Stream.concat(COLUMNS.stream(), run.fabricated().stream().map(Fabricated::block))
            .filter(block -> figures.stream().anyMatch(figure -> figure.block().equals(block)))
            .toList();
    List<Figure> rows =
        figures.stream()
            .filter(
                figure ->
                    columns.contains(figure.block())
                        && (everything || HEADLINE.matcher(figure.name()).matches()))
            .toList();
    int width =
        figures.stream()
            .filter(
                figure ->
                    everything || rows.contains(figure) || FURTHER.matcher(figure.key()).matches())
            .mapToInt(figure -> figure.label().length())
            .max()
            .orElse(1);
    row(out, width, "", columns.stream().map(Summary::heading));
    Set<String> shown = new HashSet<>();
    for (Figure first : rows) {
      if (shown.add(first.label())) {
        row(
            out,
            width,
            first.label(),
            columns.stream().map(block -> cell(rows, block, first.label())));
      }
    }
    figures.stream()
        .filter(
            figure ->
                !rows.contains(figure) && (everything || FURTHER.matcher(figure.key()).matches()))
        .forEach(figure -> row(out, width, figure.label(), Stream.of(figure.text())));
    columns.forEach(
        block ->
            run.conductor(block)
                .ifPresent(
                    text ->
                        out.println("  The " + heading(block) + " column is for " + text + ".")));
    out.flush();
    run.findings(Note.class)
        .forEach(
            note ->
                terminal.err().println((note.warning() ? "warning: " : "note: ") + note.text()));
    run.misses().forEach(miss -> terminal.err().println("missed: " + miss));
    run.advice()
        .forEach(
            advice -> terminal.err().println("tried, and met: " + advice.text() + flags(advice)));
    terminal.err().flush();
  }

  private static String flags(Advice advice) {
    return advice.set().entrySet().stream()
        .map(pair -> " --set \"" + pair.getKey() + "=" + pair.getValue() + "\"")
        .collect(Collectors.joining("", " Add", ""));
  }

  private static String heading(String block) {
    return block.equals("winding") ? "joined" : block;
  }

  /** By label, since a key may be defined otherwise for the sheet than for the wires. */
  private static String cell(List<Figure> figures, String block, String label) {
    return figures.stream()
        .filter(figure -> figure.block().equals(block) && figure.label().equals(label))
        .map(Figure::text)
        .collect(Collectors.joining(", "));
  }

  private static void row(PrintWriter out, int width, String label, Stream<String> cells) {
    String rest =
        cells
            .map(cell -> String.format(Locale.ROOT, "  %-26s", cell))
            .collect(Collectors.joining());
    out.println(String.format(Locale.ROOT, "  %-" + width + "s%s", label, rest).stripTrailing());
  }
}
