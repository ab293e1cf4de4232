package org.coilsmith.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;

/**
 * Finds where a rectangular conductor has least room. Turns side by side need its width, and turns
 * face to face only its height, so that need not be where the centre lines are nearest.
 */
final class StripRoom {
  /** As for round wire: with less wire than so many times their distance, places are neighbours. */
  private static final int DETOUR = 4;

  private final List<Piece> pieces = new ArrayList<>();
  private final double pitch;
  private final double rise;
  private Optional<Fit> tightest = Optional.empty();

  /** Two places, and the distance that they need in that direction, in metres. */
  record Fit(Segments.Gap gap, double needed) {
    double share() {
      return gap.length() / needed;
    }
  }

  /**
   * @param along the distance of its start along its path
   * @param period the path's length with the step between its ends
   */
  private record Piece(int path, double along, double period, Vec3 from, Vec3 to, Vec3 width) {}

  private StripRoom(Winding winding, double gap) {
    pitch = winding.wire().width() + gap;
    rise = winding.wire().height() + gap;
    for (int p = 0; p < winding.paths().size(); p++) {
      WirePath path = winding.paths().get(p);
      Points points = path.points();
      Points widths = path.widths().orElseThrow();
      double period = path.length() + points.get(0).distance(points.get(points.size() - 1));
      double along = 0;
      for (int i = 0; i < widths.size(); i++) {
        pieces.add(new Piece(p, along, period, points.get(i), points.get(i + 1), widths.get(i)));
        along += points.get(i).distance(points.get(i + 1));
      }
    }
  }

  /**
   * For paths that all have their widths; empty if no two turns are near each other.
   *
   * @param gap the clear space that is asked for, in metres
   */
  static Optional<Fit> tightest(Winding winding, double gap) {
    return new StripRoom(winding, gap).search();
  }

  private Optional<Fit> search() {
    BoxTree tree =
        BoxTree.spanning(
            Points.generate(pieces.size(), i -> pieces.get(i).from),
            Points.generate(pieces.size(), i -> pieces.get(i).to));
    for (int index = 0; index < pieces.size(); index++) {
      int i = index;
      Piece piece = pieces.get(i);
      tree.forEachNear(
          piece.from.towards(piece.to, 0.5),
          Math.hypot(pitch, rise) + piece.from.distance(piece.to) / 2,
          j -> {
            if (j > i) {
              compare(piece, pieces.get(j));
            }
          });
    }
    return tightest;
  }

  private void compare(Piece a, Piece b) {
    Segments.Gap gap = Segments.gap(a.from, a.to, b.from, b.to);
    double wire = b.along + b.from.distance(gap.to()) - a.along - a.from.distance(gap.from());
    double least = Math.min(pitch, rise);
    if (a.path == b.path
        && Math.min(wire, a.period - wire) < DETOUR * Math.max(least, gap.length())) {
      return;
    }
    Vec3 way = gap.to().minus(gap.from()).unit();
    Fit fit = new Fit(gap, gap.length() > 0 ? (needed(a, way) + needed(b, way)) / 2 : least);
    if (tightest.isEmpty() || fit.share() < tightest.get().share()) {
      tightest = Optional.of(fit);
    }
  }

  /** What lies ahead of a piece's end is the next piece's to judge, so it needs the least. */
  private double needed(Piece piece, Vec3 way) {
    Vec3 along = piece.to.minus(piece.from).unit();
    double beside = Math.abs(way.dot(piece.width)) / pitch;
    double above = Math.abs(way.dot(along.cross(piece.width))) / rise;
    double ahead = Math.abs(way.dot(along)) / Math.min(pitch, rise);
    return 1 / Math.max(ahead, Math.max(beside, above));
  }
}
