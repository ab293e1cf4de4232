package org.coilsmith.ide.widgets.api;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.pictures.api.Palette;

/** The middle of a window: its content, or a message that says why there is none. */
public final class Stage extends JPanel {
  private final JLabel message = new JLabel("", SwingConstants.CENTER);

  public Stage() {
    super(new BorderLayout());
    setBackground(Theme.canvas());
    setMinimumSize(new Dimension());
    message.setName("message");
    message.setForeground(Theme.muted());
    message.setBorder(BorderFactory.createEmptyBorder(8, 28, 8, 28));
  }

  /** The colours of pictures in the current theme. */
  public static Palette palette() {
    return Theme.isDark() ? Palette.DARK : Palette.LIGHT;
  }

  /** Shows plain text, wrapped and centred. */
  public void say(String text) {
    message.setText("<html><center>" + Labels.escape(text).replace("\n", "<br>"));
    display(message);
  }

  public void display(JComponent content) {
    if (content.getParent() != this) {
      removeAll();
      add(content);
      revalidate();
      repaint();
    }
  }

  /** Whether this is what it shows now. */
  public boolean displays(JComponent content) {
    return content.getParent() == this;
  }

  /** Tiles of equal size for several things of about this width over height, row by row. */
  public static List<Rectangle> tiles(int count, int width, int height, double shape) {
    int columns =
        IntStream.rangeClosed(1, Math.max(1, count))
            .boxed()
            .max(
                Comparator.comparingDouble(
                    // Side by side wins unless stacking is clearly larger.
                    across ->
                        Math.min(
                                (double) width / across / shape,
                                height / Math.ceil((double) count / across))
                            * Math.pow(1.1, across)))
            .orElseThrow();
    int rows = (count + columns - 1) / columns;
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Rectangle(
                    i % columns * (width / columns),
                    i / columns * (height / rows),
                    width / columns,
                    height / rows))
        .toList();
  }
}
