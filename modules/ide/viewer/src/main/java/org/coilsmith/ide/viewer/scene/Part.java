package org.coilsmith.ide.viewer.scene;

import java.util.Optional;
import java.util.function.Function;

/** Geometry in a layer, with its style for any look in which it is drawn. */
public record Part(String layer, Batch batch, Function<Look, Optional<Style>> style) {
  static Part of(String layer, Batch batch, Style style) {
    return new Part(layer, batch, look -> Optional.of(style));
  }
}
