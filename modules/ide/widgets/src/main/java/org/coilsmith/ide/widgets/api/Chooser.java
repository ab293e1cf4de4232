package org.coilsmith.ide.widgets.api;

import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;

/** A drop-down list that reports only what the user chooses, and shows its items as plain text. */
public final class Chooser<T> extends JComboBox<T> {
  private static final int WIDEST = 240;

  private List<T> items = List.of();
  private boolean filling;

  /** An empty list; the name identifies it. */
  public Chooser(String name, String tip, Consumer<T> chosen) {
    setName(name);
    setToolTipText(tip);
    getAccessibleContext().setAccessibleName(tip);
    setMaximumRowCount(16);
    putClientProperty("JComponent.minimumWidth", 40);
    DefaultListCellRenderer renderer = new DefaultListCellRenderer();
    renderer.putClientProperty("html.disable", true);
    setRenderer(renderer);
    addActionListener(
        event -> {
          if (!filling) {
            value().ifPresent(chosen);
          }
        });
  }

  /** Replaces the items, and selects the wanted one if it is among them, or else the first. */
  public void offer(List<T> offered, Optional<T> wanted) {
    filling = true;
    if (!items.equals(offered)) {
      items = List.copyOf(offered);
      removeAllItems();
      items.forEach(this::addItem);
    }
    setSelectedIndex(items.isEmpty() ? -1 : Math.max(0, wanted.map(items::indexOf).orElse(0)));
    filling = false;
  }

  /** The selected item; empty if there are none. */
  public Optional<T> value() {
    return getSelectedIndex() < 0 ? Optional.empty() : Optional.of(items.get(getSelectedIndex()));
  }

  @Override
  public Dimension getPreferredSize() {
    Dimension size = super.getPreferredSize();
    return new Dimension(Math.min(WIDEST, size.width), size.height);
  }
}
