package org.coilsmith.application.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.JTextField;

/** Times the tolerance slider and the 3D view, by the IDE's own log. */
final class TimedSession implements Session {
  private static final int WARM_UP_MOVES = 8;
  private static final int MOVES = 11;
  private static final int DRAGS = 300;
  private static final int MILLISECONDS_BETWEEN_DRAGS = 16;

  /** Held here, since loggers are otherwise collected with their handlers. */
  private final java.util.logging.Logger log =
      java.util.logging.Logger.getLogger("org.coilsmith.ide");

  private final Map<String, Long> times = new ConcurrentHashMap<>();
  private final AtomicInteger frames = new AtomicInteger();
  private volatile Object painted = "";

  @Override
  public void run() throws IOException {
    listen();
    Ui.named(JTextField.class, "surface.1.diameter");
    Ui.click("Solve");
    Ui.seeInTree("Run 1");
    Views.seeWires(true);
    String slider = slide();
    Object tuned = painted;
    Ui.menu("File", "Save");
    Ui.inTree("poole-head-x", "Open");
    Ui.until("the head coil to be painted", () -> painted != tuned);
    Ui.pause(2000);
    IdeBenchmark.report("%s%n%s%n", slider, orbit());
  }

  private void listen() {
    log.setLevel(java.util.logging.Level.FINE);
    log.setUseParentHandlers(false);
    log.addHandler(
        new java.util.logging.StreamHandler() {
          @Override
          public void publish(java.util.logging.LogRecord record) {
            if (record.getMessage().startsWith("Painted")) {
              frames.incrementAndGet();
              if (record.getParameters()[0] != painted) {
                painted = record.getParameters()[0];
                times.put("Painted", System.nanoTime());
              }
            } else {
              times.put(record.getMessage(), System.nanoTime());
            }
          }
        });
  }

  private String slide() {
    JSlider slider = Ui.named(JSlider.class, "tune:target.1.tolerance");
    double[] whole = new double[MOVES];
    double[] own = new double[MOVES];
    Ui.act(() -> slider.setValueIsAdjusting(true));
    for (int move = -WARM_UP_MOVES; move < MOVES; move++) {
      Ui.pause(600);
      times.clear();
      long moved = System.nanoTime();
      Ui.act(() -> slider.setValue(slider.getValue() - 1));
      long shown = Ui.poll("new wires", () -> Optional.ofNullable(times.get("Painted")));
      if (move >= 0) {
        whole[move] = (shown - moved) / 1e6;
        own[move] = whole[move] - (times.get("Tuning ends") - times.get("Tuning starts")) / 1e6;
      }
    }
    Ui.act(() -> slider.setValueIsAdjusting(false));
    Arrays.sort(whole);
    Arrays.sort(own);
    return String.format(
        Locale.ROOT,
        "New tolerance to redrawn wires, median of %d: %.0f ms, of which %.0f ms outside the engine",
        MOVES,
        whole[MOVES / 2],
        own[MOVES / 2]);
  }

  /** Between drags, it asks the event thread every millisecond and times the answer. */
  private String orbit() {
    JComponent view = Ui.named(JComponent.class, "viewport");
    Ui.act(() -> mouse(view, MouseEvent.MOUSE_PRESSED, 0));
    frames.set(0);
    long start = System.nanoTime();
    long longest = 0;
    for (int drag = 1; drag <= DRAGS; drag++) {
      int x = 2 * drag;
      EventQueue.invokeLater(() -> mouse(view, MouseEvent.MOUSE_DRAGGED, x));
      while (System.nanoTime() - start < 1_000_000L * drag * MILLISECONDS_BETWEEN_DRAGS) {
        long asked = System.nanoTime();
        Ui.ask(() -> true);
        longest = Math.max(longest, System.nanoTime() - asked);
        Ui.pause(1);
      }
    }
    double rate = frames.get() * 1e9 / (System.nanoTime() - start);
    Ui.act(() -> mouse(view, MouseEvent.MOUSE_RELEASED, 2 * DRAGS));
    assertThat(frames).hasValueGreaterThan(1);
    return String.format(
        Locale.ROOT,
        "Orbiting the head coil: longest stall of the event thread %.0f ms, %.0f frames a second",
        longest / 1e6,
        rate);
  }

  private static void mouse(JComponent view, int id, int x) {
    view.dispatchEvent(
        new MouseEvent(
            view,
            id,
            System.currentTimeMillis(),
            InputEvent.BUTTON1_DOWN_MASK,
            x,
            100 + x / 4,
            1,
            false,
            MouseEvent.BUTTON1));
  }
}
