package org.coilsmith.ide.viewer;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.widgets.api.Questions;
import org.coilsmith.pictures.api.ColourScale;
import org.coilsmith.pictures.api.Measure;

/** The ranges that the user has given to colour scales, by what they measure. */
public final class ColourRanges {
  private final Map<Measure, ColourScale> given = new ConcurrentHashMap<>();

  /** The user's scale in place of an automatic one, if there is one. */
  public ColourScale of(ColourScale automatic) {
    return given.getOrDefault(automatic.measure(), automatic);
  }

  /** Adds the items that set and clear the ranges of the scales in view. */
  public void fill(JPopupMenu menu, List<ColourScale> shown, Runnable changed) {
    for (ColourScale scale : shown) {
      menu.add(Labels.plain("Range of " + scale.measure().label() + "…"))
          .addActionListener(event -> ask(scale, changed));
    }
    JMenuItem automatic = menu.add("Automatic Ranges");
    automatic.setEnabled(!given.isEmpty());
    automatic.addActionListener(
        event -> {
          given.clear();
          changed.run();
        });
  }

  private void ask(ColourScale scale, Runnable changed) {
    Measure measure = scale.measure();
    double reach = Math.max(Math.abs(scale.low()), Math.abs(scale.high()));
    double size = measure.scaled(reach).size();
    Questions.range("Colour Range", measure.title(reach), scale.low() / size, scale.high() / size)
        .ifPresent(
            ends -> {
              given.put(measure, new ColourScale(measure, ends[0] * size, ends[1] * size));
              changed.run();
            });
  }
}
