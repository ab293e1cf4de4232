package org.coilsmith.export.flat;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;

/** Writes a drawing as DXF R12, which every cutter reads, in millimetres. */
final class Dxf {
  private final Writer out;

  private Dxf(Writer out) {
    this.out = out;
  }

  static void write(Drawing drawing, List<String> stamp, Writer out) throws IOException {
    Dxf dxf = new Dxf(out);
    for (String line : stamp) {
      dxf.tags(999, line);
    }
    dxf.tags(
        0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 9, "$INSUNITS", 70, 4, 9, "$EXTMIN");
    dxf.point(drawing.bounds().min());
    dxf.tags(9, "$EXTMAX");
    dxf.point(drawing.bounds().max());
    dxf.tags(0, "ENDSEC", 0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 1);
    dxf.tags(
        0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid line", 72, 65, 73, 0, 40, 0, 0, "ENDTAB");
    dxf.tags(0, "TABLE", 2, "LAYER", 70, Drawing.Layer.values().length);
    for (Drawing.Layer layer : Drawing.Layer.values()) {
      dxf.tags(0, "LAYER", 2, layer.name(), 70, 0, 62, layer.index(), 6, "CONTINUOUS");
    }
    dxf.tags(0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
    for (Drawing.Stroke stroke : drawing.strokes()) {
      dxf.polyline(stroke.layer().name(), stroke.line());
    }
    for (Drawing.Label label : drawing.labels()) {
      dxf.tags(0, "TEXT", 8, Drawing.Layer.LABELS.name());
      dxf.point(label.position());
      dxf.tags(40, Plane.millimetres(label.height()), 1, label.text());
    }
    dxf.tags(0, "ENDSEC", 0, "EOF");
  }

  private void polyline(String layer, Polyline line) throws IOException {
    tags(0, "POLYLINE", 8, layer, 66, 1);
    point(Vec3.ZERO);
    tags(70, line.closed() ? 1 : 0);
    for (int i = line.closed() ? 1 : 0; i < line.size(); i++) {
      tags(0, "VERTEX", 8, layer);
      point(line.point(i));
    }
    tags(0, "SEQEND", 8, layer);
  }

  private void point(Vec3 point) throws IOException {
    tags(10, Plane.millimetres(point.x()), 20, Plane.millimetres(point.y()), 30, 0);
  }

  /** Group codes and their values, by turns. */
  private void tags(Object... codesAndValues) throws IOException {
    for (Object item : codesAndValues) {
      out.write(item + "\r\n");
    }
  }
}
