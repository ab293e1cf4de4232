package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.locationtech.jts.geom.Geometry;

/**
 * Gives each stretch of a board's tracks the usual width, or less where other copper or the seam is
 * in the way. So a neck narrows only the stretches that pass through it.
 */
final class Necking {
  /** Widths are whole multiples of this, in metres, which keeps the apertures few. */
  private static final double STEP = 1e-5;

  /** A point that is this much further along a track than across the board is of another turn. */
  private static final double DETOUR = 1.5;

  /** A straight stretch of a track, with its ends' distances along that. */
  private record Piece(Board.Track track, Vec3 from, Vec3 to, double start, double end) {}

  private final BoardRules rules;
  private final List<Board.Land> holes;
  private final List<Polyline> seam;
  private final List<Piece> pieces = new ArrayList<>();
  private final BoxTree tree;

  /**
   * For tracks that were routed at the rules' width.
   *
   * @param panel the area between the two sides of the seam
   */
  Necking(List<Board.Track> tracks, List<Board.Land> holes, Geometry panel, BoardRules rules) {
    this.rules = rules;
    this.holes = holes;
    this.seam = Plane.rings(panel);
    for (Board.Track track : tracks) {
      Polyline line = track.line().divided(rules.pitch());
      for (int i = 1; i < line.size(); i++) {
        pieces.add(
            new Piece(track, line.point(i - 1), line.point(i), line.along(i - 1), line.along(i)));
      }
    }
    tree =
        BoxTree.spanning(
            Points.of(pieces.stream().map(Piece::from).toList()),
            Points.of(pieces.stream().map(Piece::to).toList()));
  }

  /** The tracks in the same order, divided wherever their width changes. */
  List<Board.Track> tracks() {
    double[] widths = pieces.stream().mapToDouble(this::width).toArray();
    List<Board.Track> tracks = new ArrayList<>();
    List<Vec3> run = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      Piece piece = pieces.get(i);
      run.add(piece.from);
      if (i + 1 == widths.length
          || !sameTrack(piece, pieces.get(i + 1))
          || widths[i + 1] != widths[i]) {
        run.add(piece.to);
        tracks.add(
            new Board.Track(
                piece.track.top(),
                Polyline.of(run).simplified(1e-9),
                piece.track.net(),
                widths[i]));
        run.clear();
      }
    }
    return tracks;
  }

  private double width(Piece piece) {
    double[] room = {Math.min(besideHoles(piece), besideSeam(piece))};
    tree.forEachNear(
        piece.from.towards(piece.to, 0.5),
        rules.usual() + rules.gap() + (piece.end - piece.start) / 2,
        k -> room[0] = Math.min(room[0], beside(piece, pieces.get(k))));
    return room[0] >= rules.usual() ? rules.usual() : Math.floor(room[0] / STEP + 1e-6) * STEP;
  }

  /** Both pieces get this width, so each takes half of the room between them. */
  private double beside(Piece piece, Piece other) {
    boolean own = sameTrack(piece, other);
    double along = Math.max(other.start - piece.end, piece.start - other.end);
    if (piece.track.top() != other.track.top() || (own && along < 2 * rules.pitch())) {
      return Double.POSITIVE_INFINITY;
    }
    double apart = Segments.gap(piece.from, piece.to, other.from, other.to).length();
    return own && along < DETOUR * apart
        ? Double.POSITIVE_INFINITY
        : spared(apart - rules.gap(), own, piece);
  }

  private double besideHoles(Piece piece) {
    Polyline line = piece.track.line();
    double room = Double.POSITIVE_INFINITY;
    for (Board.Land hole : holes) {
      Vec3 centre = hole.centre();
      double apart =
          piece
              .from
              .towards(piece.to, Segments.nearestFraction(piece.from, piece.to, centre))
              .distance(centre);
      double along =
          Math.min(
              line.point(0).equals(centre) ? piece.start : Double.POSITIVE_INFINITY,
              line.point(line.size() - 1).equals(centre)
                  ? line.length() - piece.end
                  : Double.POSITIVE_INFINITY);
      // Its own track is let off until it has had room to get clear.
      if (along > Math.max(3 * rules.clearOf(hole.diameter()), DETOUR * apart)) {
        double free = 2 * (apart - rules.gap()) - hole.diameter();
        room = Math.min(room, spared(free, Double.isFinite(along), piece));
      }
    }
    return room;
  }

  private double besideSeam(Piece piece) {
    double nearest =
        seam.stream()
            .mapToDouble(
                ring ->
                    Math.min(Tracks.distance(ring, piece.from), Tracks.distance(ring, piece.to)))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return rules.width() + 2 * Math.max(0, nearest - rules.margin());
  }

  /** A link that comes near itself parts no turn from another, so it need not be narrowed. */
  private double spared(double room, boolean own, Piece piece) {
    return own && !piece.track.top() ? Math.max(room, rules.width()) : room;
  }

  private static boolean sameTrack(Piece a, Piece b) {
    return a.track.line().equals(b.track.line());
  }
}
