package org.coilsmith.ide.viewer;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputException;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.Freshness;
import org.coilsmith.ide.core.api.Handle;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Piece;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.viewer.scene.Camera;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Chooser;

/**
 * Picks a piece of the current design in the 3D view, and moves, turns or resizes it by its
 * handles.
 */
public final class Shaping {
  private static final int REACH = 9;
  private static final int LEAST_DRAG = 3;

  private final JCheckBox enabled = new JCheckBox("Edit");
  private final Chooser<Piece> chooser;
  private final Runnable repaint;
  private final LatestTask reading = new LatestTask();
  private Optional<Shown> shown = Optional.empty();
  private String wanted = "";
  private Point lastClick = new Point(-REACH, -REACH);
  private Found found = Found.NOTHING;
  private Optional<Drag> drag = Optional.empty();
  private Optional<Handle> hovered = Optional.empty();

  /** What a design's text gave, which no longer holds once that is edited. */
  private record Found(List<Piece> pieces, Optional<Piece> picked, List<Handle> handles) {
    static final Found NOTHING = new Found(List.of(), Optional.empty(), List.of());
  }

  private record Drag(Dragging held, Point start, double value) {}

  /** Adds its controls to a bar. */
  public Shaping(Bar bar, Runnable repaint) {
    this.repaint = repaint;
    chooser = new Chooser<>("scene.piece", "What the handles belong to", this::pick);
    chooser.setVisible(false);
    enabled.setName("scene.edit");
    enabled.setToolTipText("Click a surface, a region or the leads, and drag its handles");
    enabled.addActionListener(event -> read());
    bar.add(enabled);
    bar.add(chooser);
  }

  /**
   * Takes in what the view shows now. Another preview of the same design keeps its handles; a run
   * may have its leads elsewhere.
   */
  public void follow(Optional<Shown> next) {
    boolean same = next.flatMap(Shown::design).equals(shown.flatMap(Shown::design));
    shown = next;
    if (!same
        || (next.orElse(null) instanceof OpenRun && drag.isEmpty())
        || enabled.isEnabled() != design().isPresent()) {
      read();
    }
  }

  /** The design, unless the picture is of something else, such as a stale run. */
  private Optional<DesignFile> design() {
    return Workspace.activeDesign()
        .get()
        .filter(design -> shown.flatMap(Shown::design).equals(Optional.of(design.path())))
        .filter(
            unused ->
                !(shown.orElse(null) instanceof OpenRun run
                    && Freshness.staleness(run).isPresent()));
  }

  /** Finds the handles afresh, as when the design has been edited. */
  public void read() {
    Optional<DesignFile> design = design();
    enabled.setEnabled(design.isPresent());
    reading.cancel();
    take(Found.NOTHING);
    chooser.setVisible(isOn());
    if (isOn()) {
      String key = wanted;
      reading.start(
          "Finding handles",
          progress -> {
            List<Piece> pieces = design.orElseThrow().pieces(progress);
            Optional<Piece> picked =
                pieces.stream()
                    .filter(piece -> piece.key().equals(key))
                    .findFirst()
                    .or(() -> pieces.stream().findFirst());
            return new Found(
                pieces,
                picked,
                picked
                    .map(piece -> design.orElseThrow().handles(piece, progress))
                    .orElse(List.of()));
          },
          next -> {
            chooser.offer(next.pieces, next.picked);
            take(next);
          },
          failure -> {
            // The form says what is wrong with a design.
            if (!(failure instanceof InputException)) {
              Failures.show(failure);
            }
          });
    }
  }

  private void take(Found next) {
    found = next;
    drag = Optional.empty();
    hovered = Optional.empty();
    repaint.run();
  }

  private void pick(Piece piece) {
    wanted = piece.key();
    design().ifPresent(design -> design.reveal(piece.key()));
    read();
  }

  boolean isOn() {
    return enabled.isSelected() && enabled.isEnabled();
  }

  /** Picks the smallest piece there; a further click in the same place picks the next. */
  void click(Point pixel, Camera camera, Dimension view) {
    List<Piece> under = Dragging.under(found.pieces, pixel, camera, view);
    if (!under.isEmpty() && at(pixel, camera, view).isEmpty()) {
      int held = found.picked.map(under::indexOf).orElse(-1);
      boolean again = held == 0 || pixel.distance(lastClick) < REACH;
      pick(under.get(again ? (held + 1) % under.size() : 0));
    }
    lastClick = pixel;
  }

  private Stream<Dragging> usable(Camera camera, Dimension view) {
    return found.handles.stream()
        .map(handle -> new Dragging(handle, camera, view))
        .filter(Dragging::isUsable);
  }

  private Optional<Dragging> at(Point pixel, Camera camera, Dimension view) {
    ToDoubleFunction<Dragging> distance = one -> one.pixel(one.handle().value()).distance(pixel);
    return usable(camera, view)
        .filter(one -> distance.applyAsDouble(one) < REACH)
        .min(Comparator.comparingDouble(distance));
  }

  /** Whether the pointer is on a handle, which is then named. */
  boolean hover(Point pixel, Camera camera, Dimension view) {
    Optional<Handle> next = at(pixel, camera, view).map(Dragging::handle);
    if (!next.equals(hovered)) {
      hovered = next;
      repaint.run();
    }
    return next.isPresent();
  }

  /** Whether this takes hold of a handle. */
  boolean press(Point pixel, Camera camera, Dimension view) {
    drag = at(pixel, camera, view).map(held -> new Drag(held, pixel, held.handle().value()));
    return drag.isPresent();
  }

  void move(Point pixel, boolean fine) {
    drag =
        drag.map(
            now ->
                new Drag(
                    now.held,
                    now.start,
                    pixel.distance(now.start) < LEAST_DRAG
                        ? now.held.handle().value()
                        : now.held.value(pixel.x - now.start.x, pixel.y - now.start.y, fine)));
    repaint.run();
  }

  /** Makes the drag one edit of the design. */
  void release() {
    Optional<Drag> done = drag;
    cancel();
    done.ifPresent(
        ended -> {
          Handle handle = ended.held.handle();
          String text = handle.text(ended.value);
          if (!text.equals(handle.text(handle.value()))) {
            design().ifPresent(design -> design.edit(handle.overrides().apply(text)));
          }
        });
  }

  void cancel() {
    drag = Optional.empty();
    repaint.run();
  }

  /** Each handle with its value and its pixel, for screen readers. */
  String describe(Camera camera, Dimension view) {
    return usable(camera, view)
        .map(
            one -> {
              Point2D at = one.pixel(one.handle().value());
              return one.handle().label()
                  + " "
                  + one.handle().text(one.handle().value())
                  + " at "
                  + Math.round(at.getX())
                  + ", "
                  + Math.round(at.getY());
            })
        .collect(Collectors.joining("\n"));
  }

  void paint(Graphics2D g, Overlay overlay, Camera camera, Dimension view) {
    if (found.picked.isEmpty()) {
      return;
    }
    HandlePainter painter = new HandlePainter(g, overlay, camera, view);
    Piece picked = found.picked.get();
    found.pieces.stream()
        .filter(piece -> piece.points().size() == 1)
        .forEach(piece -> painter.place(piece, !piece.key().equals(picked.key())));
    Bounds now = picked.points().bounds();
    Points box =
        drag.map(one -> one.held.handle().corners(now, one.value))
            .orElseGet(() -> Handle.corners(now));
    painter.box(box, Theme.accent());
    if (drag.isPresent()) {
      painter.handle(drag.get().held, drag.get().value, box.centroid(), true);
      return;
    }
    Predicate<Dragging> isHovered = one -> hovered.equals(Optional.of(one.handle()));
    usable(camera, view)
        .sorted(Comparator.comparing(isHovered::test))
        .forEach(
            one -> painter.handle(one, one.handle().value(), now.centre(), isHovered.test(one)));
  }
}
