package org.coilsmith.ide.viewer;

import java.awt.Dimension;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import org.coilsmith.api.units.Units;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.viewer.scene.Drawing;
import org.coilsmith.ide.viewer.scene.Style;
import org.coilsmith.ide.widgets.api.Bar;

/**
 * What the user has set for a 3D view beyond its layers: the cut's depth, opacities and colours.
 */
public final class Adjustments {
  private static final int STEPS = 100;

  private final JSlider depth = new JSlider(-STEPS, STEPS, 0);
  private final Map<String, Double> opacities = new HashMap<>();
  private final ColourRanges ranges = new ColourRanges();
  private final Runnable changed;

  /** Adds the cut's slider to a bar. */
  public Adjustments(Bar bar, Runnable changed) {
    this.changed = changed;
    depth.setName("scene.cut");
    depth.setToolTipText("How deep the cut goes; it faces the viewer");
    depth.setPreferredSize(new Dimension(90, depth.getPreferredSize().height));
    depth.setVisible(false);
    depth.addChangeListener(event -> changed.run());
    bar.add(depth);
  }

  public Drawing apply(Drawing drawing) {
    depth.setVisible(drawing.cutAway());
    return drawing.adjusted(
        -0.5 * drawing.outline().bounds().diagonal() * depth.getValue() / STEPS,
        style ->
            new Style(
                style.name(),
                style.finish(),
                style.colour(),
                style.scale().map(ranges::of),
                opacities.getOrDefault(style.name(), style.opacity())));
  }

  /** Adds its items for what some drawings hold. */
  public void fill(JPopupMenu menu, List<Drawing> drawings) {
    JMenu all = new JMenu("Opacity");
    drawings.stream()
        .flatMap(drawing -> drawing.items().stream())
        .map(item -> item.style().name())
        .filter(name -> !name.isEmpty())
        .distinct()
        .forEach(name -> all.add(opacity(name)));
    menu.add(all);
    ranges.fill(
        menu,
        drawings.stream().flatMap(drawing -> drawing.scales().stream()).distinct().toList(),
        changed);
  }

  private JMenu opacity(String name) {
    JMenu menu = new JMenu(Labels.plain(name));
    menu.add(
        Bar.option(
            "Automatic",
            !opacities.containsKey(name),
            () -> {
              opacities.remove(name);
              changed.run();
            }));
    for (double share : new double[] {1, 0.6, 0.3, 0.1}) {
      menu.add(
          Bar.option(
              Units.format(share, "%"),
              opacities.getOrDefault(name, 0.0) == share,
              () -> {
                opacities.put(name, share);
                changed.run();
              }));
    }
    return menu;
  }
}
