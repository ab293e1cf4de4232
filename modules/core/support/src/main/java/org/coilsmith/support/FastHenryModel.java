package org.coilsmith.support;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Writes windings as FastHenry input, in metres, with one port for each channel. */
public final class FastHenryModel {
  /** FastHenry's inductance falls as segments get short beside their filaments' width. */
  private static final double SHORTEST_IN_FILAMENTS = 6;

  /** A strip may be wide beside its loop, whose area longer chords would cut by over 1 %. */
  private static final double SHORTEST_IN_SIZES = 0.03;

  /** Across a strip. FastHenry's time grows with the number. */
  private static final int MOST_FILAMENTS = 12;

  /** Its lines must stay well under 1000 characters. */
  private static final int LONGEST_COMMENT = 200;

  private final Writer out;

  /** Begins a model. */
  public FastHenryModel(String title, Writer out) throws IOException {
    this.out = out;
    out.write(
        comment(title)
            + comment("Written by Coilsmith. The wires alone, in free space: any iron is left out.")
            + ".units m\n");
  }

  public void end() throws IOException {
    out.write(".freq fmin=1 fmax=1 ndec=1\n.end\n");
  }

  /**
   * Adds a winding.
   *
   * @param surface that a rectangular conductor lies on, if its paths do not say how it lies
   * @param prefix keeps its nodes' names apart from those of other windings
   * @param ports names each channel's port
   */
  public void add(Winding winding, Optional<Mesh> surface, String prefix, IntFunction<String> ports)
      throws IOException {
    WireSection wire = winding.wire();
    // Round wire becomes the square of equal area, which has its resistance.
    double width = wire.round() ? Math.sqrt(wire.area()) : wire.width();
    double height = wire.round() ? width : wire.height();

    out.write(
        ".default sigma="
            + wire.conductivity()
            + " w="
            + width
            + " h="
            + height
            + " nwinc="
            + filaments(width, height)
            + " nhinc="
            + filaments(height, width)
            + " rw=1 rh=1\n");
    double filament = Math.max(width / filaments(width, height), height / filaments(height, width));
    for (int channel = 0; channel < winding.channelCount(); channel++) {
      String first = "";
      String last = "";
      for (int p = 0; p < winding.paths().size(); p++) {
        if (winding.paths().get(p).channel() == channel) {
          WirePath path = winding.paths().get(p);
          double shortest = SHORTEST_IN_FILAMENTS * filament;
          if (!wire.round()) {
            shortest = Math.min(shortest, SHORTEST_IN_SIZES * path.points().bounds().diagonal());
          }
          List<Vec3> points = Thinning.spaced(path.points().stream().toList(), shortest);
          WirePath thinned = path.thinned(points);
          writePath(
              prefix + (p + 1),
              points,
              wire.round()
                  ? Optional.empty()
                  : thinned
                      .widths()
                      .or(() -> surface.flatMap(mesh -> Strips.laid(thinned, mesh).widths())));
          if (first.isEmpty()) {
            first = node(prefix + (p + 1), 0);
          } else {
            out.write(".equiv " + last + " " + node(prefix + (p + 1), 0) + "\n");
          }
          last = node(prefix + (p + 1), points.size() - 1);
        }
      }
      if (!first.isEmpty()) {
        out.write(".external " + first + " " + last + " " + ports.apply(channel) + "\n");
      }
    }
  }

  /** How many lie along one side: enough to be about square, and at least four in all. */
  private static int filaments(double side, double other) {
    return other > 4 * side
        ? 1
        : (int) Math.max(2, Math.min(MOST_FILAMENTS, Math.round(2 * side / other)));
  }

  private void writePath(String path, List<Vec3> points, Optional<Points> widths)
      throws IOException {
    for (int i = 0; i < points.size(); i++) {
      out.write(node(path, i) + coordinates("", points.get(i)) + "\n");
    }
    for (int i = 1; i < points.size(); i++) {
      String across = widths.isPresent() ? coordinates("w", widths.get().get(i - 1)) : "";
      out.write(
          "E" + path + "_" + i + " " + node(path, i - 1) + " " + node(path, i) + across + "\n");
    }
  }

  private static String node(String path, int index) {
    return "N" + path + "_" + index;
  }

  private static String coordinates(String prefix, Vec3 v) {
    return " " + prefix + "x=" + v.x() + " " + prefix + "y=" + v.y() + " " + prefix + "z=" + v.z();
  }

  /** One line of plain characters, whatever the text holds. */
  private static String comment(String text) {
    String plain = text.replaceAll("[^ -~]", "?");
    return "* " + plain.substring(0, Math.min(plain.length(), LONGEST_COMMENT)) + "\n";
  }
}
