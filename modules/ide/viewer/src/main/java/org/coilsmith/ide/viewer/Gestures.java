package org.coilsmith.ide.viewer;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.coilsmith.api.geometry.Axis;

/** The mouse and the keys of a viewport. */
final class Gestures extends MouseAdapter {
  private static final double RADIANS_PER_PIXEL = 0.008;
  private static final double KEY_TURN = Math.PI / 18;
  private static final double ZOOM = 1.2;

  private final Viewport viewport;
  private final Steering steering;
  private final Optional<Shaping> shaping;
  private Point last = new Point();
  private boolean holdsHandle;

  private Gestures(Viewport viewport, Steering steering, Optional<Shaping> shaping) {
    this.shaping = shaping;
    this.viewport = viewport;
    this.steering = steering;
  }

  static void install(Viewport viewport, Steering steering, Optional<Shaping> shaping) {
    Gestures gestures = new Gestures(viewport, steering, shaping);
    viewport.addMouseListener(gestures);
    viewport.addMouseMotionListener(gestures);
    viewport.addMouseWheelListener(gestures);
    gestures.key("F", steering::fit);
    gestures.key("HOME", steering::home);
    gestures.key(
        "ESCAPE",
        () -> {
          viewport.forgetProbe();
          shaping.ifPresent(Shaping::cancel);
        });
    gestures.key("LEFT", () -> steering.orbit(-KEY_TURN, 0));
    gestures.key("RIGHT", () -> steering.orbit(KEY_TURN, 0));
    gestures.key("UP", () -> steering.orbit(0, -KEY_TURN));
    gestures.key("DOWN", () -> steering.orbit(0, KEY_TURN));
    gestures.key("typed +", () -> steering.zoom(1 / ZOOM, gestures.middle()));
    gestures.key("typed -", () -> steering.zoom(ZOOM, gestures.middle()));
    for (Axis axis : Axis.values()) {
      gestures.key(axis.name(), () -> steering.from(axis, 1));
      gestures.key("shift " + axis.name(), () -> steering.from(axis, -1));
    }
  }

  @Override
  public void mousePressed(MouseEvent event) {
    viewport.requestFocusInWindow();
    last = event.getPoint();
    holdsHandle =
        SwingUtilities.isLeftMouseButton(event)
            && shaping.isPresent()
            && shaping.get().press(last, steering.camera(), viewport.getSize());
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    boolean onHandle =
        shaping.isPresent()
            && shaping.get().hover(event.getPoint(), steering.camera(), viewport.getSize());
    viewport.setCursor(
        Cursor.getPredefinedCursor(onHandle ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR));
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (holdsHandle) {
      shaping.orElseThrow().move(event.getPoint(), event.isShiftDown());
      return;
    }
    steering.drag(true);
    int across = event.getX() - last.x;
    int down = event.getY() - last.y;
    last = event.getPoint();
    if (SwingUtilities.isLeftMouseButton(event) && !event.isShiftDown()) {
      steering.orbit(RADIANS_PER_PIXEL * across, RADIANS_PER_PIXEL * down);
    } else {
      steering.pan(across, down);
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    if (holdsHandle) {
      holdsHandle = false;
      shaping.orElseThrow().release();
    }
    if (steering.dragging()) {
      steering.drag(false);
    }
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    Optional<Shaping> picking = shaping.filter(Shaping::isOn);
    if (picking.isPresent() && SwingUtilities.isLeftMouseButton(event)) {
      picking.get().click(event.getPoint(), steering.camera(), viewport.getSize());
    } else if (event.getClickCount() == 2) {
      viewport.forgetProbe();
      steering.fit();
    } else if (SwingUtilities.isLeftMouseButton(event)) {
      viewport.probe(event.getPoint(), event.isShiftDown());
    }
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    steering.zoom(Math.pow(ZOOM, event.getPreciseWheelRotation()), event.getPoint());
  }

  private Point middle() {
    return new Point(viewport.getWidth() / 2, viewport.getHeight() / 2);
  }

  private void key(String stroke, Runnable action) {
    viewport.registerKeyboardAction(
        event -> action.run(), KeyStroke.getKeyStroke(stroke), JComponent.WHEN_FOCUSED);
  }
}
