package org.coilsmith.ide.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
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
    // What only some of the runs have compares nothing, so it comes last.
    for (String block : List.copyOf(blocks.keySet())) {
      if (runs.stream()
          .anyMatch(
              run ->
                  run.findings(Figure.class).stream()
                      .noneMatch(figure -> figure.block().equals(block)))) {
        blocks.put(block, Objects.requireNonNull(blocks.remove(block)));
      }
    }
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
          labels.forEach((key, label) -> rows.add(figure(label, key, runs)));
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

  private static List<Cell> figure(String label, String key, List<Run> runs) {
    List<Optional<Figure>> shown = runs.stream().map(run -> run.figure(key)).toList();
    // What is left of a zero is ranked as the zero that it is.
    List<Optional<Figure>> ranked =
        runs.stream()
            .map(
                run ->
                    run.figure(key)
                        .filter(figure -> Double.isFinite(figure.value()))
                        .map(
                            figure ->
                                Noise.is(figure, run)
                                    ? new Figure(key, label, 0, figure.unit(), figure.better())
                                    : figure))
            .toList();
    Optional<Figure> best = best(ranked.stream().flatMap(Optional::stream).toList());
    return row(
        Cell.plain(label),
        IntStream.range(0, runs.size())
            .mapToObj(
                i ->
                    shown
                        .get(i)
                        .map(figure -> cell(figure, ranked.get(i), ranked.get(0), best))
                        .orElse(new Cell(ABSENT, Tone.MUTED))));
  }

  /** Empty if neither way is better, or all are the same. */
  private static Optional<Figure> best(List<Figure> figures) {
    if (figures.stream().map(Figure::unit).distinct().count() != 1
        || figures.get(0).better() == Figure.Better.NEITHER) {
      return Optional.empty();
    }
    double sign = figures.get(0).better() == Figure.Better.HIGHER ? 1 : -1;
    return figures.stream()
        .max(Comparator.comparingDouble(figure -> sign * figure.value()))
        .filter(best -> figures.stream().anyMatch(other -> !same(best, other)));
  }

  private static Cell cell(
      Figure shown, Optional<Figure> ranked, Optional<Figure> reference, Optional<Figure> best) {
    String text =
        FigureGroup.text(shown)
            + ranked
                .filter(own -> own.value() == shown.value())
                .flatMap(own -> reference.map(first -> change(first, own)))
                .orElse("");
    return ranked.flatMap(own -> best.filter(top -> same(top, own))).isPresent()
        ? new Cell("★ " + text, Tone.GOOD)
        : Cell.plain(text);
  }

  private static String change(Figure reference, Figure figure) {
    double percent = 100 * (figure.value() - reference.value()) / Math.abs(reference.value());
    if (!reference.unit().equals(figure.unit())
        || !Double.isFinite(percent)
        || same(figure, reference)) {
      return "";
    }
    return "  ("
        + (percent > 0 ? "+" : "−")
        + Units.number(Math.abs(percent), Math.abs(percent) < 1 ? 2 : 3)
        + " %)";
  }

  /** Figures that read alike are the same, as two that a solver has put on one limit are. */
  private static boolean same(Figure a, Figure b) {
    return FigureGroup.text(a).equals(FigureGroup.text(b))
        || Math.abs(a.value() - b.value())
            <= SAME * Math.max(Math.abs(a.value()), Math.abs(b.value()));
  }

  private static List<Cell> row(Cell label, Stream<Cell> cells) {
    return Stream.concat(Stream.of(label), cells).toList();
  }
}
