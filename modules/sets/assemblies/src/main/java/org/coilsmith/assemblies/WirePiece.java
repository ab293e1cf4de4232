package org.coilsmith.assemblies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * A straight piece of a conductor.
 *
 * @param share its current for one ampere of drive
 * @param width the unit vector along a rectangular conductor's width, if that is known
 */
record WirePiece(Vec3 from, Vec3 to, double share, Optional<Vec3> width) {
  /** A winding in pieces of at most this length, in metres. */
  static List<WirePiece> of(Winding winding, double longest) {
    List<WirePiece> pieces = new ArrayList<>();
    for (WirePath path : winding.paths()) {
      for (int i = 1; i < path.points().size(); i++) {
        int index = i - 1;
        Vec3 from = path.points().get(index);
        Vec3 to = path.points().get(i);
        double parts = Math.ceil(from.distance(to) / longest);
        for (int k = 0; k < parts; k++) {
          pieces.add(
              new WirePiece(
                  from.towards(to, k / parts),
                  from.towards(to, (k + 1) / parts),
                  winding.shares().get(path.channel()),
                  path.widths().map(all -> all.get(index))));
        }
      }
    }
    return pieces;
  }

  /** The diagonal of the box around a winding, in metres. */
  static double span(Winding winding) {
    return Points.concat(winding.paths().stream().map(WirePath::points).toList())
        .bounds()
        .diagonal();
  }

  Vec3 middle() {
    return from.towards(to, 0.5);
  }

  Vec3 step() {
    return to.minus(from);
  }

  /** The current times the step, in m for one ampere of drive. */
  Vec3 moment() {
    return step().times(share);
  }
}
