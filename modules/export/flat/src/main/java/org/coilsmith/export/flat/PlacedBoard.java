package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;

/**
 * A board as it lies on the coil: its top on the surface, and its bottom underneath.
 *
 * @param thickness between the layers
 * @param copper the thickness of each layer
 */
record PlacedBoard(Board board, Placing placing, double thickness, double copper)
    implements FlatWork.Part {
  /** The copper in a plated hole, in metres. */
  private static final double PLATING = 20e-6;

  @Override
  public List<Vec3> path() {
    return board.tracks().stream()
        .flatMap(track -> placing.lifted(track.line(), track.top() ? 0 : -thickness).stream())
        .toList();
  }

  @Override
  public double squares() {
    double vias = board.lands(Board.Kind.VIA).size();
    double squares = vias * copper * thickness / (Math.PI * board.rules().viaDrill() * PLATING);
    Vec3 last = board.tracks().get(0).start();
    for (Board.Track track : board.tracks()) {
      // A bridge over the seam counts as track.
      double bridge = inSpace(last).distance(inSpace(track.start()));
      squares += (bridge + track.line().length()) / track.width();
      last = track.end();
    }
    return squares;
  }

  @Override
  public List<Broadening.Track> tracks() {
    List<Broadening.Track> spirals = new ArrayList<>();
    List<Vec3> spiral = new ArrayList<>();
    for (Board.Track track : board.tracks()) {
      if (track.top()) {
        spiral.addAll(placing.lifted(track.line(), 0));
      } else if (!spiral.isEmpty()) {
        spirals.add(
            new Broadening.Track(
                Polyline.of(spiral), along -> board.rules().usual(), placing.unrolling()));
        spiral.clear();
      }
    }
    return spirals;
  }

  @Override
  public Map<Vec3, Double> widthAt() {
    Map<Vec3, Double> widths = new HashMap<>();
    for (Board.Track track : board.tracks()) {
      placing
          .lifted(track.line(), track.top() ? 0 : -thickness)
          .forEach(point -> widths.merge(point, track.width(), Math::min));
    }
    return widths;
  }

  Vec3 inSpace(Vec3 flat) {
    return placing.unrolling().lifted(flat);
  }
}
