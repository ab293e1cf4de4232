package org.coilsmith.pictures.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Run;
import org.coilsmith.spi.Provisional;

/**
 * Figures as a titled table. Those of the sheet and of each conductor stand side by side in one
 * group, and every other block is a group of its own. Figures share a row if they have one label,
 * since a key may be defined otherwise for the sheet than for the wires.
 *
 * @param columns the headings of the values
 */
public record FigureGroup(String title, List<String> columns, List<Row> rows) {
  private static final List<String> STAGES = List.of("sheet", "wires", "winding");

  /** One figure in each of the group's columns that has it. */
  public record Row(String label, List<Optional<Figure>> figures) {}

  /** The groups, the coil's own first and then in the order of the figures. */
  public static List<FigureGroup> of(List<Figure> figures) {
    List<String> blocks = figures.stream().map(Figure::block).distinct().toList();
    List<FigureGroup> groups = new ArrayList<>();
    List<String> stages = stages(figures);
    if (!stages.isEmpty()) {
      groups.add(group("Coil", stages, stages.stream().map(FigureGroup::title).toList(), figures));
    }
    blocks.stream()
        .filter(block -> !stages.contains(block))
        .forEach(
            block -> groups.add(group(title(block), List.of(block), List.of("Value"), figures)));
    return groups;
  }

  /** Says what conductor each column of the coil's own group is, in a sentence for each. */
  @Provisional
  public static List<String> conductors(Run run) {
    return stages(run.findings(Figure.class)).stream()
        .flatMap(
            block -> run.conductor(block).map(text -> title(block) + ": " + text + ".").stream())
        .toList();
  }

  /** A block's name for people: "Build sheet" for "build". */
  public static String title(String block) {
    return switch (block) {
      case "" -> "Specification";
      case "winding" -> "Joined wire";
      case "build" -> "Build sheet";
      case "eddy" -> "Eddy currents";
      case "pcb" -> "PCB";
      default ->
          block.substring(0, 1).toUpperCase(Locale.ROOT)
              + block.substring(1).replaceAll("[-_]", " ");
    };
  }

  /** A figure's value with its unit, with powers raised. */
  public static String text(Figure figure) {
    return new Measure(figure.label(), figure.unit()).text(figure.value());
  }

  /** A fabricated conductor, such as a board, is known by the diameter that every conductor has. */
  private static List<String> stages(List<Figure> figures) {
    List<String> blocks = figures.stream().map(Figure::block).toList();
    return Stream.concat(
            STAGES.stream().filter(blocks::contains),
            figures.stream()
                .filter(figure -> figure.name().equals("wire_diameter_m"))
                .map(Figure::block))
        .distinct()
        .toList();
  }

  private static FigureGroup group(
      String title, List<String> blocks, List<String> headings, List<Figure> figures) {
    // A block may use a label twice, so a row is a label and which use of it this is.
    Map<List<String>, Integer> uses = new HashMap<>();
    Map<Map.Entry<String, Integer>, Map<String, Figure>> byRow = new LinkedHashMap<>();

    // A key that is reported again stands once, with its last value.
    Map<String, Figure> byKey = new LinkedHashMap<>();
    figures.forEach(figure -> byKey.put(figure.key(), figure));
    for (Figure figure : byKey.values()) {
      if (blocks.contains(figure.block())) {
        int use = uses.merge(List.of(figure.block(), figure.label()), 1, Integer::sum);
        byRow
            .computeIfAbsent(Map.entry(figure.label(), use), row -> new HashMap<>())
            .put(figure.block(), figure);
      }
    }
    List<Row> rows = new ArrayList<>();
    byRow.forEach(
        (row, byBlock) ->
            rows.add(
                new Row(
                    row.getKey(),
                    blocks.stream()
                        .map(block -> Optional.ofNullable(byBlock.get(block)))
                        .toList())));
    // What only the sheet has says least about the coil that is built.
    rows.sort(
        Comparator.comparing(row -> row.figures().stream().skip(1).allMatch(Optional::isEmpty)));
    return new FigureGroup(title, headings, rows);
  }
}
