package org.coilsmith.ide.studies;

import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.units.Units;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Chooser;
import org.coilsmith.ide.widgets.api.PictureView;
import org.coilsmith.ide.widgets.api.SaveFile;
import org.coilsmith.ide.widgets.api.Stage;
import org.coilsmith.measurements.api.Comparison;
import org.coilsmith.pictures.api.Picture;
import org.jspecify.annotations.Nullable;

/** Measured, simulated and residual maps of one layer of a measurement, which a slider chooses. */
final class ComparisonView extends JPanel {
  private static final String ALL = "All";

  /** The pixels that a map needs across, with its axis and its colour bar. */
  private static final int LEAST_WIDTH = 260;

  private Optional<String> wanted = Optional.empty();
  private final Stage stage = new Stage();
  private final Bar bar = new Bar();
  private final PictureView pictures = new PictureView();
  private final Chooser<Plane> planes =
      new Chooser<>("measurement.plane", "The plane of the maps", plane -> cut());
  private final Chooser<String> maps =
      new Chooser<>(
          "measurement.map",
          "Which of the maps is shown",
          chosen -> {
            wanted = Optional.of(chosen);
            draw();
          });
  private final JSlider layer = new JSlider();
  private final javax.swing.JLabel position = Labels.label("");
  private @Nullable Comparison comparison;
  private double[] levels = {};

  /** A plane in a list. */
  private record Plane(Axis normal) {
    @Override
    public String toString() {
      return "xyz".replace(normal.id(), "") + " plane";
    }
  }

  ComparisonView() {
    super(new BorderLayout());
    pictures.setName("measurement.pictures");
    layer.setName("measurement.layer");
    layer.setToolTipText("The layer of points");
    layer.setPreferredSize(new java.awt.Dimension(90, layer.getPreferredSize().height));
    layer.addChangeListener(event -> draw());
    bar.add(maps);
    bar.add(planes);
    bar.add(layer);
    bar.add(position);
    bar.button(
        "measurement.picture",
        Bar.Glyph.SAVE,
        "",
        "Save the maps as PNG",
        () -> SaveFile.ask(this, "measurement", List.of(pictures.png())));
    add(bar, BorderLayout.NORTH);
    add(stage);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            if (stage.displays(pictures)) {
              draw();
            }
          }
        });
  }

  /** Shows a comparison, starting from its best plane if it has one. */
  void show(Comparison next, Optional<Axis> best) {
    comparison = next;
    bar.setVisible(best.isPresent());
    if (best.isEmpty()) {
      stage.say("The points lie on a line; see the Profile tab.");
      return;
    }
    planes.offer(Stream.of(Axis.Z, Axis.Y, Axis.X).map(Plane::new).toList(), best.map(Plane::new));
    cut();
    stage.display(pictures);
  }

  private void cut() {
    Comparison shown = Objects.requireNonNull(comparison);
    Axis normal = planes.value().orElseThrow().normal();
    levels = shown.levels(normal);
    double middle = shown.points().centroid().dot(normal.unit());
    int nearest =
        IntStream.range(0, levels.length)
            .boxed()
            .min(Comparator.comparingDouble(index -> Math.abs(levels[index] - middle)))
            .orElse(0);
    layer.getModel().setRangeProperties(nearest, 0, 0, levels.length - 1, false);
    layer.setEnabled(levels.length > 1);
    draw();
    pictures.fit();
  }

  private void draw() {
    if (comparison != null) {
      Axis normal = planes.value().orElseThrow().normal();
      double level = levels[layer.getValue()];
      position.setText(normal.id() + " = " + Units.number(Math.rint(level * 1e5) / 100, 5) + " mm");
      List<Picture> all = comparison.pictures(normal, level);
      List<String> titles = all.stream().map(Picture::title).toList();
      // In a narrow window, the residual alone says most.
      String usual = getWidth() >= LEAST_WIDTH * all.size() ? ALL : titles.get(titles.size() - 1);
      maps.offer(
          Stream.concat(Stream.of(ALL), titles.stream()).toList(),
          wanted.or(() -> Optional.of(usual)));
      pictures.show(
          maps.getSelectedIndex() == 0 ? all : List.of(all.get(maps.getSelectedIndex() - 1)));
    }
  }
}
