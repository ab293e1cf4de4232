package org.coilsmith.ide.viewer;

import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.ide.core.api.Freshness;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.viewer.gl.Frame;
import org.coilsmith.ide.viewer.gl.Renderer;
import org.coilsmith.ide.viewer.scene.Drawing;
import org.coilsmith.ide.viewer.scene.Probe;
import org.coilsmith.ide.widgets.api.Stage;
import org.coilsmith.pictures.api.Images;
import org.coilsmith.pictures.api.Palette;
import org.jspecify.annotations.Nullable;

/** One 3D picture. It paints the last finished frame, and has at most one more under way. */
public final class Viewport extends JComponent {
  private static final java.util.logging.Logger LOG =
      java.util.logging.Logger.getLogger(Viewport.class.getName());

  private static final int SETTLE_MILLISECONDS = 400;

  /** Runs while a slider's results come in, when speed matters more than smooth edges. */
  private final javax.swing.Timer settling =
      new javax.swing.Timer(SETTLE_MILLISECONDS, event -> settle());

  private final Renderer renderer = new Renderer();
  private final LatestTask probing = new LatestTask();
  private final Steering steering;
  private final Consumer<Throwable> failed;
  private @Nullable Content content;
  private @Nullable Finished finished;
  private Optional<Overlay.Reading> reading = Optional.empty();
  private Optional<Shaping> shaping = Optional.empty();
  private boolean rendering;
  private boolean behind;
  private Runnable stopWatching = () -> {};

  /**
   * What a viewport shows.
   *
   * @param faults places where the design is in error
   */
  public record Content(Shown shown, Drawing drawing, Points faults) {}

  private record Finished(Content content, Frame frame, BufferedImage image) {}

  /** A viewport that reports why it cannot render, on the event thread. */
  public Viewport(Steering steering, Consumer<Throwable> failed) {
    this.steering = steering;
    this.failed = failed;
    setName("viewport");
    setOpaque(true);
    setFocusable(true);
  }

  /** A viewport that the mouse and the keys steer, and in which they may shape the design. */
  public Viewport steered(Optional<Shaping> editing) {
    shaping = editing;
    Gestures.install(this, steering, editing);
    return this;
  }

  /** Replaces the content, which is rendered when the camera is next reported. */
  public void setContent(Content next) {
    if (content == null || content.shown != next.shown) {
      probing.cancel();
      reading = Optional.empty();
      if (next.shown instanceof OpenRun run && run.folder().isEmpty()) {
        settling.restart();
      }
    }
    content = next;
  }

  private void settle() {
    settling.stop();
    redraw();
  }

  /** Asks for a new frame. */
  public void redraw() {
    behind = true;
    Content wanted = content;
    if (rendering || wanted == null || !isShowing() || getWidth() <= 0 || getHeight() <= 0) {
      return;
    }
    behind = false;
    rendering = true;
    double density = getGraphicsConfiguration().getDefaultTransform().getScaleX();
    Frame frame =
        new Frame(
            wanted.drawing,
            steering.camera(),
            getSize(),
            density,
            Theme.canvas(),
            steering.dragging() || settling.isRunning());
    var unused =
        renderer
            .render(frame)
            .whenCompleteAsync(
                (image, failure) -> {
                  rendering = false;
                  if (failure != null) {
                    failed.accept(Objects.requireNonNullElse(failure.getCause(), failure));
                    return;
                  }
                  finished = new Finished(wanted, frame, image);
                  repaint();
                  if (behind) {
                    redraw();
                  }
                },
                EventQueue::invokeLater);
  }

  /** A painter of the present view on white, at a higher density, for use off the event thread. */
  public Consumer<Graphics2D> printer(double density) {
    Content wanted = Objects.requireNonNull(content);
    Frame frame =
        new Frame(
            wanted.drawing,
            steering.camera(),
            getSize(),
            density,
            Palette.LIGHT.background(),
            false);
    Optional<Overlay.Reading> probed = reading;
    return g ->
        paint(
            g,
            new Finished(wanted, frame, renderer.render(frame).join()),
            probed,
            Palette.LIGHT,
            false);
  }

  /** Says what lies under a pixel, or how far that is from the last place probed. */
  void probe(Point pixel, boolean distance) {
    Optional<Vec3> start =
        reading.map(last -> last.from().orElse(last.position())).filter(unused -> distance);
    Finished seen = finished;
    if (seen != null) {
      Optional<Run> run =
          seen.content.shown instanceof OpenRun open ? Optional.of(open.run()) : Optional.empty();
      probing.start(
          "Probing",
          progress ->
              Probe.at(seen.frame.drawing(), seen.frame.camera(), pixel, seen.frame.view())
                  .map(
                      probe ->
                          new Overlay.Reading(
                              probe.position(), probe.describe(run, progress), Optional.empty()))
                  .map(found -> start.map(found::measuredFrom).orElse(found)),
          found -> {
            reading = found;
            getAccessibleContext()
                .setAccessibleDescription(
                    found.map(one -> String.join("\n", one.lines())).orElse(""));
            repaint();
          });
    }
  }

  void forgetProbe() {
    probing.cancel();
    reading = Optional.empty();
    repaint();
  }

  @Override
  public javax.accessibility.AccessibleContext getAccessibleContext() {
    if (accessibleContext == null) {
      accessibleContext =
          new AccessibleJComponent() {
            @Override
            public @Nullable String getAccessibleDescription() {
              return shaping
                  .filter(Shaping::isOn)
                  .map(editing -> editing.describe(steering.camera(), Viewport.this.getSize()))
                  .orElseGet(super::getAccessibleDescription);
            }

            @Override
            public String getAccessibleName() {
              return finished == null
                  ? "3D view"
                  : "3D view of "
                      + finished.content.shown.label()
                      + ": "
                      + Overlay.standing(finished.content.shown);
            }
          };
    }
    return accessibleContext;
  }

  @Override
  public void addNotify() {
    super.addNotify();
    stopWatching = Freshness.watch(this::repaint);
  }

  @Override
  public void removeNotify() {
    stopWatching.run();
    renderer.release();
    super.removeNotify();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setColor(Theme.canvas());
    graphics.fillRect(0, 0, getWidth(), getHeight());
    if (finished != null) {
      paint(
          graphics, finished, reading, Stage.palette(), shaping.filter(Shaping::isOn).isPresent());
      Frame frame = finished.frame;
      Graphics2D g = Images.smooth(graphics);
      g.setFont(Palette.FONT);
      shaping.ifPresent(
          editing ->
              editing.paint(
                  g, new Overlay(g, frame, Stage.palette()), frame.camera(), frame.view()));
      g.dispose();
      LOG.log(java.util.logging.Level.FINE, "Painted {0}", finished.content.shown);
    } else {
      Graphics2D g = Images.smooth(graphics);
      g.setColor(Theme.muted());
      g.drawString("Drawing…", getWidth() / 2 - 30, getHeight() / 2);
      g.dispose();
    }
    if (behind || (finished != null && !finished.frame.view().equals(getSize()))) {
      redraw();
    }
  }

  private static void paint(
      Graphics graphics,
      Finished done,
      Optional<Overlay.Reading> probed,
      Palette palette,
      boolean shaping) {
    Graphics2D g = Images.smooth(graphics);
    g.drawImage(done.image, 0, 0, done.frame.view().width, done.frame.view().height, null);
    new Overlay(g, done.frame, palette)
        .paint(done.content.shown, done.content.faults, probed, shaping);
    g.dispose();
  }
}
