package org.coilsmith.ide.editor;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.Literals;
import org.coilsmith.ide.editor.toml.TomlText;

/** Sliders for the tolerance and the number of contours, which solve as they move. */
final class Tuner extends JPanel {
  private static final KeyPath TOLERANCE = KeyPath.of("target.1.tolerance");
  private static final KeyPath CONTOURS = KeyPath.of("winding").child(Keys.CONTOURS.key());
  private static final double STEPS_PER_DECADE = 40;

  private final DesignDataObject design;
  private final Knob tolerance;
  private final Knob contours;

  Tuner(DesignDataObject design) {
    super(new GridLayout(1, 2, 12, 0));
    this.design = design;
    tolerance =
        new Knob(
            "Tolerance",
            TOLERANCE,
            new JSlider(-40, 52),
            step ->
                TomlLiterals.quote(Units.number(Math.pow(10, step / STEPS_PER_DECADE), 2) + " %"),
            text -> STEPS_PER_DECADE * Math.log10(100 * Quantity.parse(text).value()));
    contours =
        new Knob("Contours", CONTOURS, new JSlider(2, 80), Integer::toString, Double::parseDouble);
    add(tolerance);
    add(contours);
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.line()),
            BorderFactory.createEmptyBorder(4, 10, 2, 10)));
  }

  void refresh(TomlText toml) {
    tolerance.refresh(toml.value(TOLERANCE));
    String count =
        toml.has(CONTOURS)
            ? toml.value(CONTOURS)
            : Keys.CONTOURS.defaultValue().orElse("").toString();
    // Wires that are given as they are have no contours, and name no count.
    contours.refresh(toml.has(KeyPath.of("surface")) || toml.has(CONTOURS) ? count : "");
  }

  private final class Knob extends JPanel {
    private final String title;
    private final JSlider slider;
    private final JLabel label = Labels.label("");
    private final ToDoubleFunction<String> toStep;
    private final IntFunction<String> toLiteral;
    private boolean refreshing;

    Knob(
        String title,
        KeyPath path,
        JSlider slider,
        IntFunction<String> toLiteral,
        ToDoubleFunction<String> toStep) {
      super(new BorderLayout());
      this.title = title;
      this.slider = slider;
      this.toStep = toStep;
      this.toLiteral = toLiteral;
      slider.setName("tune:" + path);
      slider.setToolTipText("Solves as you drag. Solve stores the result as a run.");
      label.setLabelFor(slider);
      add(label, BorderLayout.NORTH);
      add(slider);
      slider.addChangeListener(
          event -> {
            if (!refreshing) {
              moved(path, toLiteral.apply(slider.getValue()));
            }
          });
    }

    private void moved(KeyPath path, String literal) {
      DesignModel model = design.model();
      TomlText before = model.toml();
      model.checking().tuning(true);
      model.group(true);
      model.edit(toml -> toml.set(path, literal));
      if (model.toml() != before) {
        Solving.INSTANCE.tune(design, model.toml().text());
      }
      if (!slider.getValueIsAdjusting()) {
        model.group(false);
        // After the document has announced this last edit.
        EventQueue.invokeLater(() -> model.checking().tuning(false));
      }
    }

    void refresh(String value) {
      label.setText(value.isEmpty() ? title : title + ": " + value);
      slider.setEnabled(!value.isEmpty());
      refreshing = true;
      try {
        if (!value.equals(Literals.unquote(toLiteral.apply(slider.getValue())))
            && !slider.getValueIsAdjusting()) {
          slider.setValue((int) Math.round(toStep.applyAsDouble(value)));
        }
      } catch (IllegalArgumentException notANumber) {
        // "auto", or half typed: the knob stays where it is.
      } finally {
        refreshing = false;
      }
    }
  }
}
