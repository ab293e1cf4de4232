package org.coilsmith.ide.viewer.gl;

import java.awt.Color;
import java.awt.Dimension;
import org.coilsmith.ide.viewer.scene.Camera;
import org.coilsmith.ide.viewer.scene.Drawing;

/**
 * One image to render.
 *
 * @param view its size in the units of the window
 * @param density pixels for each of those
 * @param hurried whether the user is dragging, so that speed matters more than smooth edges
 */
public record Frame(
    Drawing drawing,
    Camera camera,
    Dimension view,
    double density,
    Color background,
    boolean hurried) {
  int width() {
    return Math.max(1, (int) Math.round(view.width * density));
  }

  int height() {
    return Math.max(1, (int) Math.round(view.height * density));
  }
}
