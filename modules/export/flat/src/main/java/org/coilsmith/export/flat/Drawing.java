package org.coilsmith.export.flat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Run;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.support.Stamp;

/** Lines and labels on named layers, in metres in the plane z = 0. */
record Drawing(List<Stroke> strokes, List<Label> labels) {
  /** The layers, with their colours for SVG and for DXF. */
  enum Layer {
    OUTLINE("#808080", 8),
    WIRE("#000000", 7),
    CROSSOVERS("#0000ff", 5),
    CUTS("#ff0000", 1),
    LINKS("#0000ff", 5),
    LABELS("#008000", 3),
    STRAPS("#ff00ff", 6);

    private final String rgb;
    private final int index;

    Layer(String rgb, int index) {
      this.rgb = rgb;
      this.index = index;
    }

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    String rgb() {
      return rgb;
    }

    int index() {
      return index;
    }
  }

  record Stroke(Layer layer, Polyline line) {}

  /** The text is of letters, digits and spaces alone. */
  record Label(String text, Vec3 position, double height) {}

  static List<Stroke> strokes(Layer layer, List<Polyline> lines) {
    return lines.stream()
        .map(line -> new Stroke(layer, line.simplified(1e-6)))
        .filter(stroke -> stroke.line().size() > 1)
        .toList();
  }

  /** From left to right, with the lower left corner of the whole at the origin. */
  static Drawing sideBySide(List<Drawing> drawings) {
    List<Stroke> strokes = new ArrayList<>();
    List<Label> labels = new ArrayList<>();
    double left = 0;
    for (Drawing drawing : drawings) {
      Bounds bounds = drawing.bounds();
      Vec3 shift = new Vec3(left, 0, 0).minus(bounds.min());
      drawing.strokes.forEach(
          stroke ->
              strokes.add(
                  new Stroke(
                      stroke.layer(),
                      Polyline.of(stroke.line().points().stream().map(shift::plus).toList()))));
      drawing.labels.forEach(
          label ->
              labels.add(new Label(label.text(), label.position().plus(shift), label.height())));
      left += 1.05 * bounds.size().x();
    }
    return new Drawing(List.copyOf(strokes), List.copyOf(labels));
  }

  Bounds bounds() {
    return Points.of(strokes.stream().flatMap(stroke -> stroke.line().points().stream()).toList())
        .bounds();
  }

  /** Writes NAME.svg and NAME.dxf, with the run's stamp. */
  void write(String name, Run run, OutputFolder folder) throws IOException {
    List<String> stamp = Stamp.comments(run);
    folder.writeText(name + ".svg", out -> Svg.write(this, stamp, out));
    folder.writeText(name + ".dxf", out -> Dxf.write(this, stamp, out));
  }

  /** What {@link #write} writes. */
  static List<String> files(String name) {
    return List.of(name + ".svg", name + ".dxf");
  }
}
