package org.coilsmith.ide.widgets.api;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;
import org.coilsmith.ide.core.api.Theme;

/** Components one above the other, as wide as their scroll pane so that text wraps. */
public final class Column extends JPanel implements Scrollable {
  private static final int STEP = 20;

  private Column(JComponent... parts) {
    super(new java.awt.GridBagLayout());
    setBackground(Theme.canvas());
    java.awt.GridBagConstraints cell = new java.awt.GridBagConstraints();
    cell.gridx = 0;
    cell.weightx = 1;
    cell.fill = java.awt.GridBagConstraints.HORIZONTAL;
    for (JComponent part : parts) {
      add(new Natural(part), cell);
    }
    cell.weighty = 1;
    add(Box.createGlue(), cell);
  }

  /** The parts in a scroll pane with no border. */
  public static JScrollPane scrolling(JComponent... parts) {
    JScrollPane pane = new JScrollPane(new Column(parts));
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.getViewport().setBackground(Theme.canvas());
    return pane;
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return STEP;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return Math.max(STEP, visible.height - STEP);
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return getParent() == null || getPreferredSize().width <= getParent().getWidth();
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }

  /**
   * Asks for no width, so that a wide part never makes the layout fall back on least heights. A
   * table asks for what its figures need, and the column then scrolls sideways.
   */
  private static final class Natural extends JPanel {
    Natural(JComponent part) {
      super(new BorderLayout());
      setOpaque(false);
      add(part);
    }

    @Override
    public Dimension getPreferredSize() {
      return new Dimension(
          getComponent(0) instanceof TextGrid grid ? grid.getMinimumSize().width : 0,
          getComponent(0).isVisible() ? super.getPreferredSize().height : 0);
    }

    @Override
    public Dimension getMinimumSize() {
      return getPreferredSize();
    }
  }
}
