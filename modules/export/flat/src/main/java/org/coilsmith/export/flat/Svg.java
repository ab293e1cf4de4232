package org.coilsmith.export.flat;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.coilsmith.api.geometry.Bounds;

/** Writes a drawing at true scale, with one group for each layer and millimetres as its unit. */
final class Svg {
  private Svg() {}

  static void write(Drawing drawing, List<String> stamp, Writer out) throws IOException {
    Bounds bounds = drawing.bounds();
    String width = Plane.millimetres(bounds.max().x());
    String height = Plane.millimetres(bounds.max().y());
    double top = bounds.max().y();
    out.write(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + width
            + "mm\" height=\""
            + height
            + "mm\" viewBox=\"0 0 "
            + width
            + " "
            + height
            + "\">\n");
    out.write("<desc>" + String.join("\n", stamp) + "</desc>\n");
    for (Drawing.Layer layer :
        drawing.strokes().stream().map(Drawing.Stroke::layer).distinct().toList()) {
      out.write(
          "<g id=\""
              + layer.id()
              + "\" fill=\"none\" stroke=\""
              + layer.rgb()
              + "\" stroke-width=\""
              + Plane.millimetres(4e-4 * bounds.diagonal())
              + "\" stroke-linejoin=\"round\">\n");
      for (Drawing.Stroke stroke : drawing.strokes()) {
        if (stroke.layer() == layer) {
          boolean closed = stroke.line().closed();
          out.write(
              stroke.line().points().stream()
                  .skip(closed ? 1 : 0)
                  .map(
                      point ->
                          Plane.millimetres(point.x()) + "," + Plane.millimetres(top - point.y()))
                  .collect(
                      Collectors.joining(
                          " ", closed ? "<polygon points=\"" : "<polyline points=\"", "\"/>\n")));
        }
      }
      out.write("</g>\n");
    }
    out.write(
        "<g id=\""
            + Drawing.Layer.LABELS.id()
            + "\" font-family=\"sans-serif\" fill=\""
            + Drawing.Layer.LABELS.rgb()
            + "\">\n");
    for (Drawing.Label label : drawing.labels()) {
      out.write(
          "<text x=\""
              + Plane.millimetres(label.position().x())
              + "\" y=\""
              + Plane.millimetres(top - label.position().y())
              + "\" font-size=\""
              + Plane.millimetres(1.4 * label.height())
              + "\">"
              + label.text()
              + "</text>\n");
    }
    out.write("</g>\n</svg>\n");
  }
}
