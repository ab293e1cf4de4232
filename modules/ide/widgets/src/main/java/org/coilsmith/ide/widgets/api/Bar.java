package org.coilsmith.ide.widgets.api;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Locale;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Theme;
import org.openide.util.ImageUtilities;

/** A row of controls above a view. It wraps when the window is narrow. */
public final class Bar extends JPanel {
  /** The client property of a menu that should not cover the view. */
  public static final String BESIDE = "Bar.beside";

  private static final int GAP = 3;

  /** The icons that buttons may have. */
  public enum Glyph {
    FIT,
    SAVE,
    VIEWS,
    LAYERS,
    OPTIONS,
    COPY,
    ADD,
    MAXIMIZE
  }

  public Bar() {
    super(new FlowLayout(FlowLayout.LEADING, GAP, GAP));
    setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.line()));
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            revalidate();
          }
        });
  }

  /** Adds a flat button. The name identifies it, and the text may be empty. */
  public JButton button(String name, Glyph glyph, String text, String tip, Runnable action) {
    JButton button =
        new JButton(
            text,
            ImageUtilities.loadImageIcon(
                "org/coilsmith/ide/widgets/" + glyph.name().toLowerCase(Locale.ROOT) + ".svg",
                false));
    button.setName(name);
    button.setToolTipText(tip);
    button.getAccessibleContext().setAccessibleName(text.isEmpty() ? tip : text);
    button.putClientProperty("JButton.buttonType", "toolBarButton");
    button.setMargin(new Insets(2, 4, 2, 4));
    button.setRequestFocusEnabled(false);
    button.addActionListener(event -> action.run());
    add(button);
    return button;
  }

  /** Adds a button whose menu is filled each time that it opens. */
  public JButton menu(
      String name, Glyph glyph, String text, String tip, Consumer<JPopupMenu> fill) {
    JButton button = button(name, glyph, text + " ▾", tip, () -> {});
    button.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          fill.accept(menu);
          // One that stays open while its effect is watched stands beside the view, if there is
          // room.
          int width = menu.getPreferredSize().width;
          if (menu.getClientProperty(BESIDE) != null
              && getLocationOnScreen().x - getGraphicsConfiguration().getBounds().x >= width) {
            menu.show(this, -width, 0);
          } else {
            menu.show(button, 0, button.getHeight());
          }
        });
    return button;
  }

  /** A menu item that is ticked or not, and reports what it becomes. */
  public static JMenuItem tick(String text, boolean ticked, Consumer<Boolean> changed) {
    JMenuItem item = new JCheckBoxMenuItem(Labels.plain(text), ticked);
    item.addActionListener(event -> changed.accept(item.isSelected()));
    return item;
  }

  /** A menu item that is one of several. */
  public static JMenuItem option(String text, boolean chosen, Runnable choose) {
    JMenuItem item = new JRadioButtonMenuItem(Labels.plain(text), chosen);
    item.addActionListener(event -> choose.run());
    return item;
  }

  @Override
  public Dimension getPreferredSize() {
    int room = getWidth() > 0 ? getWidth() - 2 * GAP : Integer.MAX_VALUE;
    int used = 0;
    int row = 0;
    int height = 2 * GAP + 1;
    for (Component child : getComponents()) {
      Dimension size = child.getPreferredSize();
      if (child.isVisible()) {
        if (used > 0 && used + size.width > room) {
          height += row + GAP;
          used = 0;
          row = 0;
        }
        used += size.width + (used > 0 ? GAP : 0);
        row = Math.max(row, size.height);
      }
    }
    return new Dimension(used + 2 * GAP, height + row);
  }

  @Override
  public Dimension getMinimumSize() {
    return new Dimension(0, getPreferredSize().height);
  }
}
