package org.coilsmith.ide.viewer;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.ide.viewer.scene.Camera;
import org.coilsmith.ide.viewer.scene.Drawing;

/** The camera that some viewports share. Until the user zooms or pans, it keeps all in view. */
public final class Steering {
  private final Runnable moved;
  private Camera camera = Camera.oblique(Axis.Y);
  private Axis upright = Axis.Y;
  private Points outline = Points.EMPTY;
  private Dimension view = new Dimension(1, 1);
  private int margin;
  private int top;
  private boolean fitting = true;
  private boolean turned;
  private boolean dragging;

  /** Steering that reports each change of the camera. */
  public Steering(Runnable moved) {
    this.moved = moved;
  }

  public Camera camera() {
    return camera;
  }

  boolean dragging() {
    return dragging;
  }

  /** Takes in what is drawn and the size of each viewport. */
  public void frame(Drawing drawing, Axis usualUp, Dimension size) {
    upright = usualUp;
    outline = drawing.outline();
    if (!turned) {
      camera = new Camera(camera.focus(), usual().right(), usual().up(), camera.span());
    }
    margin = Overlay.margin(drawing);
    top = Legend.of(drawing, size.width - margin).height();
    view = size;
    set(fitting ? camera.fitted(outline, view, margin, top) : camera);
  }

  /** Forgets the user's moves, as another design comes into view. */
  public void reset() {
    camera = usual();
    fitting = true;
    turned = false;
  }

  /** A flat drawing is seen face on. */
  private Camera usual() {
    boolean flat =
        outline.size() > 0 && outline.bounds().size().z() < 0.01 * outline.bounds().diagonal();
    return flat ? Camera.from(Axis.Z.unit(), Axis.Y.unit()) : Camera.oblique(upright);
  }

  public void fit() {
    fitting = true;
    set(camera.fitted(outline, view, margin, top));
  }

  /** The first view. */
  public void home() {
    reset();
    fit();
  }

  /** The view from the positive or the negative end of an axis. */
  public void from(Axis axis, int sign) {
    camera =
        Camera.from(
            axis.unit().times(sign),
            (axis == upright ? (axis == Axis.Y ? Axis.X : Axis.Y) : upright).unit());
    turned = true;
    fit();
  }

  void drag(boolean held) {
    dragging = held;
    if (!held) {
      moved.run();
    }
  }

  void orbit(double across, double down) {
    turned = true;
    Vec3 centre = outline.bounds().centre();
    // Zoomed in on a detail, the user means to turn about that.
    Vec3 pivot =
        new Rectangle(view).contains(camera.project(centre, view)) ? centre : camera.focus();
    set(camera.orbited(pivot, across, down));
  }

  void pan(double across, double down) {
    fitting = false;
    set(camera.panned(across, down, view));
  }

  void zoom(double factor, Point2D pixel) {
    fitting = false;
    set(camera.zoomed(factor, camera.unproject(pixel, view)));
  }

  private void set(Camera next) {
    camera = next;
    moved.run();
  }
}
