package org.coilsmith.export.flat;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.physics.api.WireGaps;
import org.locationtech.jts.geom.Geometry;

/**
 * A two-layer circuit board, seen from above.
 *
 * @param tracks in the order of the current. Each starts where the last ends, except at the seam
 */
record Board(Geometry outline, List<Track> tracks, List<Land> lands, BoardRules rules) {
  /** Tracks that are connected on the board share a net; a bridge over the seam starts the next. */
  record Track(boolean top, Polyline line, int net) {}

  enum Kind {
    VIA,
    /** A plated hole for a lead. */
    TERMINAL,
    /** Bare copper on top, from which a bridge is soldered over the seam. */
    SEAM
  }

  /** A disc of copper at the end of a track; the drill is 0 if it has no hole. */
  record Land(Kind kind, Vec3 centre, double diameter, double drill, int net) {
    boolean on(boolean top) {
      return top || kind != Kind.SEAM;
    }
  }

  List<Land> lands(Kind kind) {
    return lands.stream().filter(land -> land.kind() == kind).toList();
  }

  /** The lower left corner, which is the origin of the board's files. */
  Vec3 corner() {
    return new Vec3(
        outline.getEnvelopeInternal().getMinX(), outline.getEnvelopeInternal().getMinY(), 0);
  }

  /** Where the copper breaks the rules, found from the copper alone; or empty. */
  Optional<Vec3> violation() {
    for (boolean top : new boolean[] {true, false}) {
      List<Polyline> lines =
          tracks.stream().filter(track -> track.top() == top).map(Track::line).toList();
      Winding layer =
          Winding.inSeries(
              lines.stream().map(line -> new WirePath(Points.of(line.points()), 0, 0)).toList(),
              WireSection.round(rules.width(), 1));
      // A link that comes near itself parts no turn from another, so only spirals are held to that.
      Optional<Vec3> found =
          (top ? WireGaps.anywhere(layer, 2 * rules.pitch()) : WireGaps.betweenPaths(layer))
              .filter(gap -> gap.length() < rules.pitch())
              .map(Segments.Gap::middle)
              .or(
                  () ->
                      lands.stream()
                          .filter(land -> land.on(top) && isCrowded(land, lines, top))
                          .map(Land::centre)
                          .findFirst());
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private boolean isCrowded(Land land, List<Polyline> lines, boolean top) {
    Vec3 centre = land.centre();
    double needed = (land.diameter() + rules.width()) / 2 + rules.gap();
    for (Polyline line : lines) {
      // Its own link is let off, and its own spiral until that has had room to get clear.
      double own = top ? 3 * needed : line.length();
      double from = line.point(0).equals(centre) ? own : 0;
      double to = line.length() - (line.point(line.size() - 1).equals(centre) ? own : 0);
      Polyline rest = Polyline.of(line.between(from, Math.max(from, to)));
      if (from < to && rest.at(rest.nearest(centre)).distance(centre) < needed) {
        return true;
      }
    }
    return lands.stream()
        .anyMatch(
            other ->
                !other.equals(land)
                    && other.centre().distance(centre)
                        < (land.diameter() + other.diameter()) / 2 + rules.gap());
  }
}
