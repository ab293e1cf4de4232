package org.coilsmith.spi;

import org.coilsmith.api.design.Design;

/**
 * Adds its parameters to the design file: whole sections at the top level, or further keys in a
 * built-in section. Read them from {@link Design#root} or that section's settings.
 */
public interface DesignKeys extends Extension {
  /** "" for the top level, or magnet, surface, target, shield, conductor, winding or solver. */
  String section();
}
