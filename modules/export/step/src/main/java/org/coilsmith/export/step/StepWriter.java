package org.coilsmith.export.step;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Vec3;

/** Writes curves as one wireframe part of STEP's AP214, in millimetres. */
final class StepWriter {
  private static final double MILLIMETRES = 1e3;

  /** Of a millimetre. Control points of the finest wire still give its curvature. */
  private static final int DECIMALS = 8;

  /** Some readers limit the length of a string, and of a line. */
  private static final int LONGEST_NAME = 40;

  private static final int ITEMS_IN_A_LINE = 6;

  private final Writer out;
  private int count;

  private StepWriter(Writer out) {
    this.out = out;
  }

  static void write(String title, List<SmoothCurve> curves, Writer out) throws IOException {
    String name = text(title);
    // With no date, a run always gives the same file.
    out.write(
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('Centre lines of the wire'),'2;1');\nFILE_NAME("
            + name
            + ",'2000-01-01T00:00:00',(''),(''),'Coilsmith','Coilsmith','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n");
    new StepWriter(out).part(name, curves);
    out.write("ENDSEC;\nEND-ISO-10303-21;\n");
  }

  private void part(String name, List<SmoothCurve> curves) throws IOException {
    String application =
        entity("APPLICATION_CONTEXT", "'core data for automotive mechanical design processes'");
    entity(
        "APPLICATION_PROTOCOL_DEFINITION",
        "'international standard','automotive_design',2000",
        application);
    String product =
        entity(
            "PRODUCT",
            name,
            name,
            "''",
            list(entity("PRODUCT_CONTEXT", "''", application, "'mechanical'")));
    entity("PRODUCT_RELATED_PRODUCT_CATEGORY", "'part',$", list(product));
    String definition =
        entity(
            "PRODUCT_DEFINITION",
            "'design',''",
            entity("PRODUCT_DEFINITION_FORMATION", "'',''", product),
            entity("PRODUCT_DEFINITION_CONTEXT", "'part definition'", application, "'design'"));
    List<String> written = new ArrayList<>();
    for (SmoothCurve curve : curves) {
      written.add(curve("'path " + (written.size() + 1) + "'", curve));
    }
    String origin =
        entity(
            "AXIS2_PLACEMENT_3D",
            "''",
            point(Vec3.ZERO),
            entity("DIRECTION", "'',(0.,0.,1.)"),
            entity("DIRECTION", "'',(1.,0.,0.)"));
    String wireframe =
        entity(
            "GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION",
            name,
            list(origin, entity("GEOMETRIC_CURVE_SET", "''", list(written))),
            context());
    entity(
        "SHAPE_DEFINITION_REPRESENTATION",
        entity("PRODUCT_DEFINITION_SHAPE", "'',''", definition),
        wireframe);
  }

  private String context() throws IOException {
    String length = entity("", "LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.)");
    String units =
        list(
            length,
            entity("", "NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.)"),
            entity("", "NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT()"));
    String accuracy =
        entity(
            "UNCERTAINTY_MEASURE_WITH_UNIT",
            "LENGTH_MEASURE(1.E-06)",
            length,
            "'distance_accuracy_value',''");
    return entity(
        "",
        "GEOMETRIC_REPRESENTATION_CONTEXT(3)\n  GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT("
            + list(accuracy)
            + ")\n  GLOBAL_UNIT_ASSIGNED_CONTEXT("
            + units
            + ")\n  REPRESENTATION_CONTEXT('','3D')");
  }

  private String curve(String name, SmoothCurve curve) throws IOException {
    Spline spline = curve.spline();
    List<String> controls = new ArrayList<>();
    for (Vec3 control : spline.controlPoints()) {
      controls.add(point(control));
    }
    return entity(
        "B_SPLINE_CURVE_WITH_KNOTS",
        name,
        "3",
        list(controls),
        ".UNSPECIFIED.",
        curve.closed() ? ".T." : ".F.",
        ".F.",
        list(
            IntStream.rangeClosed(0, spline.spans())
                .mapToObj(k -> k % spline.spans() == 0 ? "4" : "1")
                .toList()),
        list(
            IntStream.rangeClosed(0, spline.spans())
                .mapToObj(k -> length(spline.knot(k)))
                .toList()),
        ".UNSPECIFIED.");
  }

  private String point(Vec3 point) throws IOException {
    return entity(
        "CARTESIAN_POINT", "''", list(length(point.x()), length(point.y()), length(point.z())));
  }

  /** Writes an entity, and returns the reference to it. */
  private String entity(String type, String... attributes) throws IOException {
    String reference = "#" + ++count;
    out.write(reference + "=" + type + "(" + String.join(",", attributes) + ");\n");
    return reference;
  }

  private static String list(String... items) {
    return list(List.of(items));
  }

  private static String list(List<String> items) {
    return IntStream.range(0, items.size())
        .mapToObj(k -> (k > 0 && k % ITEMS_IN_A_LINE == 0 ? "\n  " : "") + items.get(k))
        .collect(Collectors.joining(",", "(", ")"));
  }

  private static String length(double metres) {
    return BigDecimal.valueOf(MILLIMETRES * metres)
        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
        .toPlainString();
  }

  /** A string in which only plain characters stand for themselves. */
  static String text(String raw) {
    return raw.codePoints()
        .limit(LONGEST_NAME)
        .mapToObj(
            c ->
                c >= ' ' && c <= '~' && c != '\'' && c != '\\'
                    ? Character.toString(c)
                    : String.format(
                        Locale.ROOT, c > 0xFFFF ? "\\X4\\%08X\\X0\\" : "\\X2\\%04X\\X0\\", c))
        .collect(Collectors.joining("", "'", "'"));
  }
}
