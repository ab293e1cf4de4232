package org.coilsmith.application.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.JTextField;

/** Shapes the cylindrical template in the 3D view, and leaves it as it was. */
record ByHand(JComponent view) {
  void run() {
    JCheckBox edit = Ui.named(JCheckBox.class, "scene.edit");
    Ui.act(edit::doClick);
    aDragIsOneEdit();
    aTubeIsTurnedAndItsLeadsAreMoved();
    aCollisionIsMarkedAndUndone();
    Ui.act(edit::doClick);
    anObjectIsFaded();
    theRulerMeasures();
  }

  private String description() {
    return String.valueOf(view.getAccessibleContext().getAccessibleDescription());
  }

  /** The pixel of the handle that reads so. For the event thread. */
  private Optional<Point> handle(String text) {
    return Pattern.compile(text + " at (-?\\d+), (-?\\d+)")
        .matcher(description())
        .results()
        .findFirst()
        .map(at -> new Point(Integer.parseInt(at.group(1)), Integer.parseInt(at.group(2))));
  }

  /** For the event thread. */
  private void mouse(int id, int x, int y, int keys) {
    view.dispatchEvent(
        new MouseEvent(
            view,
            id,
            System.currentTimeMillis(),
            InputEvent.BUTTON1_DOWN_MASK | keys,
            x,
            y,
            1,
            false,
            MouseEvent.BUTTON1));
  }

  /** In one turn of the event thread, so that no new picture moves the handle meanwhile. */
  private void drag(String text, int right, int down) {
    Ui.until(
        "the handle " + text,
        () -> {
          Optional<Point> found = handle(text);
          found.ifPresent(
              at -> {
                mouse(MouseEvent.MOUSE_PRESSED, at.x, at.y, 0);
                mouse(MouseEvent.MOUSE_DRAGGED, at.x + right / 2, at.y + down / 2, 0);
                mouse(MouseEvent.MOUSE_DRAGGED, at.x + right, at.y + down, 0);
                mouse(MouseEvent.MOUSE_RELEASED, at.x + right, at.y + down, 0);
              });
          return found.isPresent();
        });
  }

  /** Beside the middle of the view, which is on the target. For the event thread. */
  private void click(int right, int keys) {
    mouse(MouseEvent.MOUSE_CLICKED, view.getWidth() / 2 + right, view.getHeight() / 2 + 36, keys);
  }

  private void aDragIsOneEdit() {
    JTextField length = Ui.named(JTextField.class, "surface.1.length");
    drag("Length 600 mm", -30, -10);
    Ui.until(
        "a longer tube, in round numbers", () -> length.getText().matches("(6[4-9]|7\\d)[05] mm"));
    Ui.menu("Edit", "Undo");
    Ui.until("the drag to be undone", () -> length.getText().equals("600 mm"));
  }

  private static void pick(String piece) {
    JComboBox<?> pieces = Ui.named(JComboBox.class, "scene.piece");
    Ui.until(
        "the piece " + piece,
        () -> {
          OptionalInt found =
              IntStream.range(0, pieces.getItemCount())
                  .filter(i -> pieces.getItemAt(i).toString().equals(piece))
                  .findFirst();
          found.ifPresent(pieces::setSelectedIndex);
          return found.isPresent();
        });
  }

  private void seeHandle(String text) {
    Ui.until("the handle " + text, () -> handle(text).isPresent());
  }

  private void aTubeIsTurnedAndItsLeadsAreMoved() {
    drag("Rotate x 0 deg", 14, 14);
    seeHandle("Rotate x -?\\d*[1-9]\\d* deg");
    Ui.menu("Edit", "Undo");
    seeHandle("Rotate x 0 deg");

    JButton more = Ui.named(JButton.class, "winding");
    Ui.act(more::doClick);
    Ui.act(Ui.named(JCheckBox.class, "winding.join")::doClick);
    pick("Leads");
    drag("Lead position y 150 mm", 0, -30);
    seeHandle("Lead position y (1[6-9]|2\\d)\\d mm");
    Ui.screenshot("leads");
    Ui.menu("Edit", "Undo");
    seeHandle("Lead position y 150 mm");
    Ui.menu("Edit", "Undo");
    pick("Surface 1");
  }

  private void anObjectIsFaded() {
    Ui.pause(500);
    int[] before = Ui.pixels(view);
    Ui.act(Ui.named(JButton.class, "scene.layers")::doClick);
    JSlider opacity = Ui.named(JSlider.class, "opacity:Surface");
    assertThat(Ui.ask(opacity::getValue)).isEqualTo(25);
    Ui.act(() -> opacity.setValue(100));
    Ui.poll(
        "a solid tube",
        () ->
            Optional.of(Ui.pixels(view))
                .filter(
                    now ->
                        IntStream.range(0, now.length).filter(i -> now[i] != before[i]).count()
                            > now.length / 5));
    Ui.screenshot("layers");
    Ui.click("Automatic Opacities");
  }

  private void aCollisionIsMarkedAndUndone() {
    Ui.until(
        "the tube's handles",
        () -> {
          boolean ready = handle("Length 600 mm").isPresent();
          if (ready) {
            click(0, 0);
          }
          return ready;
        });
    drag("Centre y 0 mm", 0, -70);
    Ui.see("the region touches the surface");
    Ui.until("its handles still", () -> handle("Diameter 160 mm").isPresent());
    Ui.screenshot("collision");
    Ui.menu("Edit", "Undo");
    Ui.until("the region to be back", () -> handle("Centre y 0 mm").isPresent());
  }

  /** A new picture forgets what was probed, so this clicks until one has stayed. */
  private void theRulerMeasures() {
    Ui.poll(
        "a distance",
        () -> {
          Ui.act(() -> click(0, 0));
          Ui.pause(200);
          Ui.act(() -> click(60, InputEvent.SHIFT_DOWN_MASK));
          Ui.pause(200);
          return Optional.of(Ui.ask(this::description))
              .filter(text -> text.matches("(?s)Distance = [\\d.]+ mm.*"));
        });
    Ui.screenshot("ruler");
  }
}
