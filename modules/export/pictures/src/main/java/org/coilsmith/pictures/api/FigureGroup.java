package org.coilsmith.pictures.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.result.Figure;

/**
 * Figures as a titled table. Those of the sheet, the wires and the joined wire stand side by side
 * in one group, and every other block is a group of its own.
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
    List<String> stages = STAGES.stream().filter(blocks::contains).toList();
    if (!stages.isEmpty()) {
      groups.add(group("Coil", stages, figures));
    }
    blocks.stream()
        .filter(block -> !STAGES.contains(block))
        .forEach(block -> groups.add(group(title(block), List.of(block), figures)));
    return groups;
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

  private static FigureGroup group(String title, List<String> blocks, List<Figure> figures) {
    Map<String, Figure> byKey = new HashMap<>();
    Map<String, String> labels = new LinkedHashMap<>();
    for (Figure figure : figures) {
      if (blocks.contains(figure.block())) {
        byKey.put(figure.block() + "." + figure.name(), figure);
        labels.putIfAbsent(figure.name(), figure.label());
      }
    }
    List<Row> rows = new ArrayList<>();
    labels.forEach(
        (name, label) ->
            rows.add(
                new Row(
                    label,
                    blocks.stream()
                        .map(block -> Optional.ofNullable(byKey.get(block + "." + name)))
                        .toList())));
    return new FigureGroup(
        title,
        blocks.stream().map(block -> STAGES.contains(block) ? title(block) : "Value").toList(),
        rows);
  }
}
