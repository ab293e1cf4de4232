package org.coilsmith.ide.viewer;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.UIManager;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Theme;

/** The objects of a view, each with a tick and a slider. In a menu, it leaves the menu open. */
final class ObjectList extends JPanel {
  private static final int TALLEST = 300;
  private static final int SLIDER_WIDTH = 96;

  /** Per cent. An object that cannot be seen at all is one without its tick. */
  private static final int FAINTEST = 5;

  ObjectList() {
    super(new GridBagLayout());
    setBackground(UIManager.getColor("PopupMenu.background"));
    setBorder(BorderFactory.createEmptyBorder(0, 4, 0, 6));
    JLabel heading = new JLabel("Opacity");
    heading.setForeground(Theme.muted());
    add(new JLabel(), cell(0));
    add(heading, cell(1));
  }

  /** The opacity is from 0 to 1, and empty while nothing of the object is drawn. */
  void addRow(
      String name,
      boolean on,
      Consumer<Boolean> show,
      Supplier<OptionalDouble> opacity,
      DoubleConsumer fade) {
    JCheckBox tick = new JCheckBox(Labels.plain(name), on);
    JSlider slider = new JSlider(FAINTEST, 100, 100);
    tick.setName("show:" + name);
    slider.setName("opacity:" + name);
    slider.getAccessibleContext().setAccessibleName("Opacity of " + name);
    slider.setPreferredSize(new Dimension(SLIDER_WIDTH, tick.getPreferredSize().height));
    slider.setMinimumSize(slider.getPreferredSize());
    Runnable read =
        () -> {
          OptionalDouble now = opacity.get();
          slider.setVisible(false);
          now.ifPresent(share -> slider.setValue((int) Math.round(100 * share)));
          slider.setVisible(now.isPresent());
        };
    read.run();
    tick.addActionListener(
        event -> {
          show.accept(tick.isSelected());
          read.run();
        });
    slider.addChangeListener(
        event -> {
          if (slider.isVisible()) {
            fade.accept(slider.getValue() / 100.0);
          }
        });
    tick.setOpaque(false);
    slider.setOpaque(false);
    add(tick, cell(0));
    add(slider, cell(1));
  }

  JComponent scrolling() {
    Dimension size = getPreferredSize();
    if (size.height <= TALLEST) {
      return this;
    }
    JScrollPane pane = new JScrollPane(this);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.getVerticalScrollBar().setUnitIncrement(16);
    pane.setPreferredSize(
        new Dimension(size.width + pane.getVerticalScrollBar().getPreferredSize().width, TALLEST));
    return pane;
  }

  private GridBagConstraints cell(int column) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = column;
    cell.gridy = getComponentCount() / 2;
    cell.weightx = 1 - column;
    cell.anchor = column == 0 ? GridBagConstraints.LINE_START : GridBagConstraints.CENTER;
    return cell;
  }
}
