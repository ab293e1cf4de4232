package org.coilsmith.ide.viewer;

import java.awt.Dimension;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import org.coilsmith.ide.viewer.scene.Drawing;
import org.coilsmith.ide.viewer.scene.Look;
import org.coilsmith.ide.viewer.scene.Style;
import org.coilsmith.ide.widgets.api.Bar;

/**
 * What the user has set for a 3D view beyond its layers: the cut's depth, opacities and colours.
 */
public final class Adjustments {
  private static final int STEPS = 100;

  private final JSlider depth = new JSlider(-STEPS, STEPS, 0);
  private final JLabel depthLabel = new JLabel(" Cut");
  private final Map<String, Double> opacities = new HashMap<>();
  private final ColourRanges ranges = new ColourRanges();
  private final Runnable changed;

  /** Adds the cut's slider to a bar. */
  public Adjustments(Bar bar, Runnable changed) {
    this.changed = changed;
    depth.setName("scene.cut");
    depth.setToolTipText("How deep the cut goes; it faces the viewer");
    depth.setPreferredSize(new Dimension(80, depth.getPreferredSize().height));
    depth.setVisible(false);
    depth.addChangeListener(event -> changed.run());
    depthLabel.setLabelFor(depth);
    depthLabel.setVisible(false);
    bar.add(depthLabel);
    bar.add(depth);
  }

  public Drawing apply(Drawing drawing) {
    depth.setVisible(drawing.cutAway());
    depthLabel.setVisible(drawing.cutAway());
    return drawing
        .faded(opacities)
        .adjusted(
            -0.5 * drawing.outline().bounds().diagonal() * depth.getValue() / STEPS,
            style ->
                new Style(
                    style.name(),
                    style.finish(),
                    style.colour(),
                    style.scale().map(ranges::of),
                    style.opacity()));
  }

  public void forgetOpacities() {
    opacities.clear();
  }

  /**
   * A row for each object, which shows or hides it and sets its opacity.
   *
   * @param drawings as they are at any time
   */
  public JComponent objects(
      List<String> names,
      Look look,
      BiConsumer<String, Boolean> show,
      Supplier<List<Drawing>> drawings) {
    ObjectList list = new ObjectList();
    for (String name : names) {
      list.addRow(
          name,
          look.has(name),
          on -> show.accept(name, on),
          () ->
              drawings.get().stream()
                  .flatMapToDouble(drawing -> drawing.opacity(name).stream())
                  .max(),
          share -> {
            opacities.put(name, share);
            changed.run();
          });
    }
    return list.scrolling();
  }

  /** Adds its items for what some drawings hold. */
  public void fill(JPopupMenu menu, List<Drawing> drawings) {
    JMenuItem usual = menu.add("Automatic Opacities");
    usual.addActionListener(
        event -> {
          forgetOpacities();
          changed.run();
        });
    ranges.fill(
        menu,
        drawings.stream().flatMap(drawing -> drawing.scales().stream()).distinct().toList(),
        changed);
  }
}
