package org.coilsmith.export.flat;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.joining.api.Polyline;

/** Writes a board as Gerber layers and an Excellon drill file, in millimetres. */
final class Gerber {
  /** The largest coordinate that the format holds, in metres. */
  static final double LARGEST = 9.999;

  private static final double MASK_OPENING = 0.1e-3;
  private static final double OUTLINE_WIDTH = 0.1e-3;
  private static final int FIRST_APERTURE = 10;

  private final Vec3 origin;
  private final List<String> apertures = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();

  private final List<String> stamp;

  private Gerber(Board board, List<String> stamp) {
    this.stamp = stamp;
    this.origin = board.corner();
  }

  /** Writes the files whose names start thus, each with the stamp's lines as comments. */
  static void write(Board board, String stem, List<String> stamp, OutputFolder folder)
      throws IOException {
    for (boolean top : new boolean[] {true, false}) {
      Gerber copper = new Gerber(board, stamp);
      Gerber mask = new Gerber(board, stamp);
      board.tracks().stream()
          .filter(track -> track.top() == top)
          .forEach(track -> copper.draw(track.line(), track.width()));
      for (Board.Land land : board.lands().stream().filter(land -> land.on(top)).toList()) {
        copper.flash(land.centre(), land.diameter());
        // The mask covers only holes that it can span.
        if (land.kind() != Board.Kind.VIA || land.drill() > 0.5e-3) {
          mask.flash(land.centre(), land.diameter() + MASK_OPENING);
        }
      }
      String side = top ? "-top" : "-bottom";
      copper.save(
          stem + side + "-copper.gbr", top ? "Copper,L1,Top" : "Copper,L2,Bot", "Positive", folder);
      mask.save(
          stem + side + "-mask.gbr", top ? "Soldermask,Top" : "Soldermask,Bot", "Negative", folder);
    }
    Gerber outline = new Gerber(board, stamp);
    Plane.rings(board.outline()).forEach(ring -> outline.draw(ring, OUTLINE_WIDTH));
    outline.save(stem + "-outline.gbr", "Profile,NP", "Positive", folder);
    folder.writeText(stem + ".drl", out -> drill(board, stamp, out));
  }

  private static void drill(Board board, List<String> stamp, Writer out) throws IOException {
    Map<Double, List<Board.Land>> bySize =
        board.lands().stream()
            .filter(land -> land.drill() > 0)
            .collect(Collectors.groupingBy(Board.Land::drill, TreeMap::new, Collectors.toList()));
    List<Double> sizes = List.copyOf(bySize.keySet());
    out.write("M48\n");
    for (String line : stamp) {
      out.write("; " + line + "\n");
    }
    out.write("; #@! TF.FileFunction,Plated,1,2,PTH\nFMAT,2\nMETRIC\n");
    for (int k = 0; k < sizes.size(); k++) {
      out.write(String.format(Locale.ROOT, "T%dC%.3f\n", k + 1, 1e3 * sizes.get(k)));
    }
    out.write("%\nG90\nG05\n");
    for (int k = 0; k < sizes.size(); k++) {
      out.write("T" + (k + 1) + "\n");
      for (Board.Land land : bySize.getOrDefault(sizes.get(k), List.of())) {
        Vec3 place = land.centre().minus(board.corner()).times(1e3);
        out.write(String.format(Locale.ROOT, "X%.3fY%.3f\n", place.x(), place.y()));
      }
    }
    out.write("M30\n");
  }

  private void draw(Polyline line, double width) {
    select(width);
    for (int i = 0; i < line.size(); i++) {
      operate(line.point(i), i == 0 ? "D02" : "D01");
    }
  }

  private void flash(Vec3 centre, double diameter) {
    select(diameter);
    operate(centre, "D03");
  }

  private void select(double diameter) {
    String size = Plane.millimetres(diameter);
    if (!apertures.contains(size)) {
      apertures.add(size);
    }
    body.append('D').append(FIRST_APERTURE + apertures.indexOf(size)).append("*\n");
  }

  private void operate(Vec3 point, String operation) {
    Vec3 place = point.minus(origin).times(1e9);
    body.append('X')
        .append(Math.round(place.x()))
        .append('Y')
        .append(Math.round(place.y()))
        .append(operation)
        .append("*\n");
  }

  private void save(String name, String function, String polarity, OutputFolder folder)
      throws IOException {
    folder.writeText(
        name,
        out -> {
          for (String line : stamp) {
            out.write("G04 " + line + "*\n");
          }
          // The attributes are written as comments, which older readers pass over.
          out.write(
              "G04 #@! TF.FileFunction,"
                  + function
                  + "*\nG04 #@! TF.FilePolarity,"
                  + polarity
                  + "*\n%FSLAX46Y46*%\n%MOMM*%\n%LPD*%\nG01*\n");
          for (int k = 0; k < apertures.size(); k++) {
            out.write("%ADD" + (FIRST_APERTURE + k) + "C," + apertures.get(k) + "*%\n");
          }
          out.append(body).append("M02*\n");
        });
  }
}
