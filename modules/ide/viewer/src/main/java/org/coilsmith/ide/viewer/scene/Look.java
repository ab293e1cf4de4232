package org.coilsmith.ide.viewer.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the user has chosen to see.
 *
 * @param on the layers and switches that are on
 * @param colouring what the surface's colour shows
 */
public record Look(Set<String> on, String colouring) {
  public static final String MARKERS = "Markers";
  public static final String PEAKS = "Peaks of error and leakage";
  public static final String ARROWS = "Gradient arrows";
  public static final String SLICE = "Field slice";
  public static final String SEE_THROUGH = "See-through surface";
  public static final String CUT_AWAY = "Cut away the near side";
  public static final String BY_CHANNEL = "Colour wires by channel";
  public static final String TRACED = "Colour the wire from lead to lead";
  public static final String PLAIN = "Plain surface";

  /** Those that change how layers look, and are not layers themselves. */
  public static final List<String> SWITCHES = List.of(SEE_THROUGH, CUT_AWAY, BY_CHANNEL, TRACED);

  /** The layers that are no objects of the design. */
  public static final List<String> AIDS = List.of(MARKERS, PEAKS, ARROWS, SLICE);

  /** The models' own defaults, but for what the user has chosen. */
  public static Look of(List<Model> models, Map<String, Boolean> chosen, String colouring) {
    Map<String, Boolean> layers = layers(models);
    // What lies inside the coil is of no use while the surface hides it.
    if (layers.containsKey(SLICE)
        && (chosen.getOrDefault(SLICE, false) || chosen.getOrDefault(ARROWS, false))) {
      layers.replace(SEE_THROUGH, true);
    }
    layers.replaceAll(chosen::getOrDefault);
    List<String> colourings = colourings(models);
    return new Look(
        layers.keySet().stream().filter(layers::get).collect(Collectors.toUnmodifiableSet()),
        colourings.contains(colouring) ? colouring : colourings.get(0));
  }

  /** Every layer and switch of some models, and whether it is on at first. */
  public static Map<String, Boolean> layers(List<Model> models) {
    Map<String, Boolean> layers = new LinkedHashMap<>();
    models.forEach(
        model -> model.layers().forEach((name, on) -> layers.merge(name, on, Boolean::logicalOr)));
    return layers;
  }

  /** What the surfaces of some models can be coloured by, the usual first. */
  public static List<String> colourings(List<Model> models) {
    return Stream.concat(
            models.stream().flatMap(model -> model.colourings().stream()), Stream.of(PLAIN))
        .distinct()
        .toList();
  }

  public boolean has(String layer) {
    return on.contains(layer);
  }
}
