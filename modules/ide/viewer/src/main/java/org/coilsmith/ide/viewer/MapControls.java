package org.coilsmith.ide.viewer;

import java.awt.EventQueue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Chooser;
import org.coilsmith.ide.widgets.api.Questions;
import org.coilsmith.mapping.api.CoilField;
import org.coilsmith.mapping.api.FieldMap;
import org.coilsmith.mapping.api.MapQuantity;
import org.coilsmith.pictures.api.Ticks;

/** The controls that choose a map, on a bar. */
public final class MapControls {
  private static final List<String> PLANES = List.of("yz", "xz", "xy", "Any…");
  private static final int ANY = 3;

  private final Runnable changed;
  private final Chooser<MapQuantity> quantities;
  private final Chooser<String> planes;
  private final JLabel at = new JLabel();
  private final JLabel unit = new JLabel("mm");
  private final SpinnerNumberModel position = new SpinnerNumberModel(0.0, -1e5, 1e5, 10.0);
  private final JSpinner spinner = new JSpinner(position);
  private final JButton options;
  private List<Run> runs = List.of();
  private MapQuantity quantity = MapQuantity.FIELD;
  private int target;
  private Optional<Vec3> normal = Optional.empty();
  private double offset;
  private MapChoice.Extent extent = MapChoice.Extent.REGION;
  private int points;
  private boolean perAmpere;
  private double boundary = FieldMap.BOUNDARY;
  private double middle;
  private boolean filling;

  /** Adds the controls, whose names start with a prefix, for maps of so many points a side. */
  public MapControls(Bar bar, String prefix, int points, Runnable changed) {
    this.points = points;
    this.changed = changed;
    quantities =
        new Chooser<>(
            prefix + ".quantity", "What the map shows", chosen -> change(() -> quantity = chosen));
    planes =
        new Chooser<>(
            prefix + ".plane",
            "The plane of the map",
            chosen -> EventQueue.invokeLater(() -> choosePlane(PLANES.indexOf(chosen))));
    spinner.setName(prefix + ".position");
    spinner.setToolTipText("Where the plane lies");
    JSpinner.NumberEditor editor = new JSpinner.NumberEditor(spinner, "0.###");
    editor
        .getFormat()
        .setDecimalFormatSymbols(java.text.DecimalFormatSymbols.getInstance(Locale.ROOT));
    editor.getTextField().setColumns(3);
    spinner.setEditor(editor);
    spinner.addChangeListener(
        event -> {
          if (!filling) {
            change(() -> offset = position.getNumber().doubleValue() / 1e3 - middle);
          }
        });
    at.setBorder(BorderFactory.createEmptyBorder(0, 4, 0, 0));
    Stream.of(quantities, planes, at, spinner, unit).forEach(bar::add);
    options =
        bar.menu(
            prefix + ".options",
            Bar.Glyph.OPTIONS,
            "",
            "Extent, resolution, boundary and target of the map",
            this::fill);
  }

  public void setVisible(boolean visible) {
    Stream.of(quantities, planes, at, spinner, unit, options)
        .forEach(control -> control.setVisible(visible));
  }

  /** Brings the controls in line with some runs, and returns the choice. */
  public MapChoice choose(List<Run> current) {
    runs = current;
    CoilField first = choice(quantity).field(runs.get(0));
    List<CoilField> fields = runs.stream().map(choice(quantity)::field).toList();
    quantities.offer(
        Stream.of(MapQuantity.values())
            .filter(one -> fields.stream().anyMatch(field -> field.objection(one).isEmpty()))
            .toList(),
        Optional.of(quantity));
    Vec3 across = normal.orElse(first.usualNormal().unit());
    int plane =
        IntStream.range(0, ANY)
            .filter(k -> Axis.values()[k].unit().equals(across))
            .findFirst()
            .orElse(ANY);
    planes.offer(PLANES, Optional.of(PLANES.get(plane)));
    at.setText(plane == ANY ? "offset" : Axis.values()[plane].id() + " =");
    middle = plane == ANY ? 0 : first.centre().dot(across);
    filling = true;
    position.setStepSize(Ticks.roundUp(first.usualSide() * 1e3 / 40));
    position.setValue((middle + offset) * 1e3);
    filling = false;
    return choice(quantities.value().orElseThrow());
  }

  /** Returns to the usual plane, as another design comes into view. */
  public void recentre() {
    normal = Optional.empty();
    offset = 0;
    target = 0;
  }

  private MapChoice choice(MapQuantity shown) {
    return new MapChoice(shown, target, normal, offset, extent, points, perAmpere, boundary);
  }

  private void choosePlane(int plane) {
    Optional<Vec3> wanted =
        plane < ANY
            ? Optional.of(Axis.values()[plane].unit())
            : Questions.vectors(
                    "Plane of the Map",
                    List.of("Normal"),
                    List.of(normal.orElse(new Vec3(1, 1, 0))),
                    vectors ->
                        vectors.get(0).norm() > 0
                            ? Optional.empty()
                            : Optional.of("The normal has no direction"))
                .map(vectors -> vectors.get(0));
    if (wanted.isPresent()) {
      normal = wanted;
      offset = 0;
    }
    changed.run();
  }

  private void fill(JPopupMenu menu) {
    for (MapChoice.Extent one : MapChoice.Extent.values()) {
      menu.add(Bar.option(one.label, one == extent, () -> change(() -> extent = one)));
    }
    menu.addSeparator();
    menu.add(Bar.tick("Per ampere", perAmpere, on -> change(() -> perAmpere = on)));
    JMenu boundaries = new JMenu("Boundary at");
    DoubleStream.concat(
            DoubleStream.of(1e-4, 1e-3, 0.005, 0.01, 0.025, 0.05, 0.1, 0.2),
            choice(quantity).field(runs.get(0)).target().tolerance().stream())
        .distinct()
        .sorted()
        .forEach(
            one ->
                boundaries.add(
                    Bar.option(
                        Units.format(one, "%"),
                        one == boundary,
                        () -> change(() -> boundary = one))));
    menu.add(boundaries);
    JMenu resolutions = new JMenu("Resolution");
    IntStream.of(41, 61, 81, 161, 321)
        .forEach(
            one ->
                resolutions.add(
                    Bar.option(
                        one + " × " + one, one == points, () -> change(() -> points = one))));
    menu.add(resolutions);
    List<Target> targets = runs.get(0).targets();
    if (targets.size() > 1) {
      menu.addSeparator();
      for (int i = 0; i < targets.size(); i++) {
        int index = i;
        String component =
            new CoilField(runs.get(0).driven(), targets.get(i))
                .measure(MapQuantity.FIELD, false)
                .label();
        menu.add(
            Bar.option(
                "Against " + targets.get(i).key() + " (" + component + ")",
                i == target,
                () -> change(() -> target = index)));
      }
    }
  }

  private void change(Runnable edit) {
    edit.run();
    changed.run();
  }
}
