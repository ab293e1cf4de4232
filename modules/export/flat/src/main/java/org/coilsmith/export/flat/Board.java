package org.coilsmith.export.flat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Lazy;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A two-layer circuit board, seen from above.
 *
 * @param edge its outline, which only the files need
 * @param tracks in the order of the current. Each starts where the last ends, except at the seam
 */
record Board(Lazy<Geometry> edge, List<Track> tracks, List<Land> lands, BoardRules rules) {
  /** Tracks that are connected on the board share a net; a bridge over the seam starts the next. */
  record Track(boolean top, Polyline line, int net, double width) {
    Vec3 start() {
      return line.point(0);
    }

    Vec3 end() {
      return line.point(line.size() - 1);
    }
  }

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

  Geometry outline() {
    return edge.get();
  }

  List<Land> lands(Kind kind) {
    return lands.stream().filter(land -> land.kind() == kind).toList();
  }

  /** The lower left corner, which is the origin of the board's files. */
  Vec3 corner() {
    Envelope box = outline().getEnvelopeInternal();
    return new Vec3(box.getMinX(), box.getMinY(), 0);
  }

  Track narrowest() {
    return Collections.min(tracks, Comparator.comparingDouble(Track::width));
  }

  /** Where the copper breaks the rules; or empty. Tracks keep their gaps by their widths. */
  Optional<Vec3> violation() {
    Track narrowest = narrowest();
    return narrowest.width() < rules.least() * (1 - 1e-9)
        ? Optional.of(narrowest.start())
        : lands.stream().filter(this::isCrowded).map(Land::centre).findFirst();
  }

  private boolean isCrowded(Land land) {
    return lands.stream()
        .anyMatch(
            other ->
                !other.equals(land)
                    && other.centre().distance(land.centre())
                        < (land.diameter() + other.diameter()) / 2 + rules.gap());
  }
}
