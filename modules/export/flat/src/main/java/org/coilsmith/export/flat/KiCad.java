package org.coilsmith.export.flat;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.locationtech.jts.geom.Envelope;

/** Writes a board in the format of KiCad 6, which later versions also open. */
final class KiCad {
  /** The board's distance from the corner of the page, in metres. */
  private static final double PAGE_MARGIN = 0.02;

  /** KiCad holds no coordinate beyond this to either side of its origin, in metres. */
  private static final double REACH = 1.5;

  private static final String LAYERS =
      """
        (layers (0 "F.Cu" signal) (31 "B.Cu" signal) (36 "B.SilkS" user) (37 "F.SilkS" user)
          (38 "B.Mask" user) (39 "F.Mask" user) (44 "Edge.Cuts" user) (48 "B.Fab" user) (49 "F.Fab" user))
        (setup (pad_to_mask_clearance 0.05))
        (net 0 "")
      """;

  private final Writer out;
  private final double left;
  private final double top;

  private KiCad(Board board, Writer out) {
    this.out = out;
    Envelope box = board.outline().getEnvelopeInternal();
    this.left = Math.max(box.getMinX() - PAGE_MARGIN, box.getMaxX() - REACH);
    this.top = Math.min(box.getMaxY() + PAGE_MARGIN, box.getMinY() + REACH);
  }

  static boolean holds(Board board) {
    return board.outline().getEnvelopeInternal().maxExtent() <= 2 * REACH;
  }

  static void write(Board board, double thickness, List<String> stamp, Writer out)
      throws IOException {
    KiCad file = new KiCad(board, out);
    out.write(
        "(kicad_pcb (version 20211014) (generator coilsmith)\n  (general (thickness "
            + Plane.millimetres(thickness)
            + "))\n  (paper \"A3\")\n"
            + "  (title_block\n");
    for (int k = 0; k < stamp.size(); k++) {
      out.write("    (comment " + (k + 1) + " \"" + stamp.get(k) + "\")\n");
    }
    out.write("  )\n" + LAYERS);
    for (int net : board.tracks().stream().mapToInt(Board.Track::net).distinct().toArray()) {
      out.write("  " + named(net) + "\n");
    }
    int pads = 0;
    for (Board.Land land : board.lands()) {
      if (land.kind() != Board.Kind.VIA) {
        file.pad(land, ++pads);
      }
    }
    for (Polyline ring : Plane.rings(board.outline())) {
      file.pieces("gr_line", ring, "(layer \"Edge.Cuts\") (width 0.1)");
    }
    for (Board.Track track : board.tracks()) {
      file.pieces(
          "segment",
          track.line(),
          "(width "
              + Plane.millimetres(track.width())
              + ") (layer \""
              + (track.top() ? "F" : "B")
              + ".Cu\") (net "
              + track.net()
              + ")");
    }
    for (Board.Land via : board.lands(Board.Kind.VIA)) {
      out.write(
          "  (via (at "
              + file.place(via.centre())
              + ") (size "
              + Plane.millimetres(via.diameter())
              + ") (drill "
              + Plane.millimetres(via.drill())
              + ") (layers \"F.Cu\" \"B.Cu\") (net "
              + via.net()
              + "))\n");
    }
    out.write(")\n");
  }

  private void pad(Board.Land land, int number) throws IOException {
    boolean hole = land.drill() > 0;
    String size = Plane.millimetres(land.diameter());
    String text = " (at 0 0) (layer \"F.Fab\") (effects (font (size 1 1) (thickness 0.15))))\n";
    out.write(
        "  (footprint \"Coilsmith:Pad\" (layer \"F.Cu\") (at "
            + place(land.centre())
            + ") (attr "
            + (hole ? "through_hole" : "smd")
            + " board_only)\n");
    out.write("    (fp_text reference \"J" + number + "\"" + text);
    out.write(
        "    (fp_text value \""
            + (!hole ? "seam" : number == 1 ? "in" : "out")
            + "\""
            + text.replace("at 0 0", "at 0 1.5"));
    out.write(
        "    (pad \"1\" "
            + (hole ? "thru_hole" : "smd")
            + " circle (at 0 0) (size "
            + size
            + " "
            + size
            + ") "
            + (hole
                ? "(drill " + Plane.millimetres(land.drill()) + ") (layers \"*.Cu\" \"*.Mask\") "
                : "(layers \"F.Cu\" \"F.Mask\") ")
            + named(land.net())
            + "))\n");
  }

  private void pieces(String kind, Polyline line, String rest) throws IOException {
    for (int i = 1; i < line.size(); i++) {
      String start = place(line.point(i - 1));
      String end = place(line.point(i));
      if (!start.equals(end)) {
        out.write("  (" + kind + " (start " + start + ") (end " + end + ") " + rest + ")\n");
      }
    }
  }

  private static String named(int net) {
    return "(net " + net + " \"coil-" + net + "\")";
  }

  /** KiCad's y runs down the page. */
  private String place(Vec3 point) {
    return Plane.millimetres(point.x() - left) + " " + Plane.millimetres(top - point.y());
  }
}
