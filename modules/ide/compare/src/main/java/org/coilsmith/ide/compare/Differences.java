package org.coilsmith.ide.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.widgets.api.TextGrid.Cell;
import org.coilsmith.ide.widgets.api.TextGrid.Tone;
import org.coilsmith.pictures.api.FigureGroup;

/** The rows of the two tables. A row is a label and then a cell for each run. */
final class Differences {
  private static final List<String> FIRST = List.of("winding", "wires", "sheet");
  private static final String DIGEST = ".sha256";
  private static final String ABSENT = "–";

  /** Figures nearer than this share are the same: solvers repeat themselves no more exactly. */
  private static final double SAME = 1e-6;

  private Differences() {}

  /** The status and every figure, with its difference from the first run's and the best marked. */
  static List<List<Cell>> figures(List<Run> runs) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(
        row(
            Cell.plain("Specification"),
            runs.stream()
                .map(
                    run ->
                        new Cell(
                            Labels.status(run.status(), run.caveats()),
                            run.met() ? Tone.PLAIN : Tone.BAD))));
    Map<String, Map<String, String>> blocks = new LinkedHashMap<>();
    Stream.concat(
            runs.stream().flatMap(run -> run.fabricated().stream()).map(Fabricated::block),
            FIRST.stream())
        .forEach(block -> blocks.put(block, new LinkedHashMap<>()));
    runs.stream()
        .flatMap(run -> run.findings(Figure.class).stream())
        .forEach(
            figure ->
                blocks
                    .computeIfAbsent(figure.block(), unused -> new LinkedHashMap<>())
                    .putIfAbsent(figure.key(), figure.label()));
    blocks.forEach(
        (block, labels) -> {
          if (!labels.isEmpty()) {
            rows.add(
                row(
                    new Cell(FigureGroup.title(block), Tone.HEADING),
                    runs.stream().map(run -> new Cell("", Tone.HEADING))));
            if (runs.stream().anyMatch(run -> run.conductor(block).isPresent())) {
              rows.add(
                  row(
                      Cell.plain("Conductor"),
                      runs.stream()
                          .map(run -> new Cell(run.conductor(block).orElse(ABSENT), Tone.MUTED))));
            }
          }
          labels.forEach(
              (key, label) ->
                  rows.add(figure(label, runs.stream().map(run -> run.figure(key)).toList())));
        });
    return rows;
  }

  /** Each run's caveats, under its name. */
  static List<Check> caveats(List<OpenRun> runs) {
    return runs.stream()
        .flatMap(
            open ->
                open.run().caveats().stream()
                    .map(caveat -> Check.caveat(open.label() + ": " + caveat)))
        .toList();
  }

  /** The written values, and the contents of files, that are not the same in all runs. */
  static List<List<Cell>> inputs(List<Run> runs) {
    return runs.stream()
        .flatMap(run -> run.inputs().keySet().stream())
        .distinct()
        .filter(
            key ->
                runs.stream()
                        .map(run -> Optional.ofNullable(run.inputs().get(key)))
                        .distinct()
                        .count()
                    > 1)
        .map(
            key ->
                row(
                    Cell.plain(
                        key.endsWith(DIGEST)
                            ? key.substring(0, key.length() - DIGEST.length()) + " (content)"
                            : key),
                    runs.stream().map(run -> input(key, run))))
        .toList();
  }

  private static Cell input(String key, Run run) {
    String value = run.inputs().get(key);
    return value == null
        ? new Cell("not given", Tone.MUTED)
        : Cell.plain(
            key.endsWith(DIGEST) ? value.substring(0, Math.min(8, value.length())) : value);
  }

  private static List<Cell> figure(String label, List<Optional<Figure>> figures) {
    List<Figure> present =
        figures.stream()
            .flatMap(Optional::stream)
            .filter(figure -> Double.isFinite(figure.value()))
            .toList();
    boolean ranked =
        present.stream().map(Figure::unit).distinct().count() == 1
            && present.get(0).better() != Figure.Better.NEITHER
            && present.stream().anyMatch(figure -> !same(figure.value(), present.get(0).value()));
    double best =
        ranked
            ? present.stream()
                .mapToDouble(Figure::value)
                .reduce(present.get(0).better() == Figure.Better.HIGHER ? Math::max : Math::min)
                .orElseThrow()
            : Double.NaN;
    return row(
        Cell.plain(label),
        figures.stream()
            .map(
                one ->
                    one.map(
                            figure -> {
                              String text =
                                  FigureGroup.text(figure)
                                      + figures
                                          .get(0)
                                          .map(reference -> change(reference, figure))
                                          .orElse("");
                              return same(figure.value(), best)
                                  ? new Cell("★ " + text, Tone.GOOD)
                                  : Cell.plain(text);
                            })
                        .orElse(new Cell(ABSENT, Tone.MUTED))));
  }

  private static String change(Figure reference, Figure figure) {
    double percent = 100 * (figure.value() - reference.value()) / Math.abs(reference.value());
    if (!reference.unit().equals(figure.unit())
        || !Double.isFinite(percent)
        || same(figure.value(), reference.value())) {
      return "";
    }
    return "  ("
        + (percent > 0 ? "+" : "−")
        + Units.number(Math.abs(percent), Math.abs(percent) < 1 ? 2 : 3)
        + " %)";
  }

  private static boolean same(double a, double b) {
    return Double.isFinite(a) && Math.abs(a - b) <= SAME * Math.max(Math.abs(a), Math.abs(b));
  }

  private static List<Cell> row(Cell label, Stream<Cell> cells) {
    return Stream.concat(Stream.of(label), cells).toList();
  }
}
