package org.coilsmith.assemblies;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.support.Strips;

/**
 * The least clear space between two conductors, crossovers and leads included.
 *
 * @param clear in metres; negative where they overlap
 * @param between the nearest points of the centre lines
 */
record ConductorGap(double clear, Segments.Gap between) {
  /** Pieces across a winding's span. Short ones keep the search near. */
  private static final int PIECES = 100;

  static ConductorGap of(Run first, Run second, Progress progress) {
    return of(laid(first), laid(second), progress);
  }

  static ConductorGap of(Winding first, Winding second, Progress progress) {
    List<WirePiece> own = WirePiece.of(first, WirePiece.span(first) / PIECES);
    List<WirePiece> others = WirePiece.of(second, WirePiece.span(second) / PIECES);
    BoxTree tree =
        BoxTree.spanning(
            Points.of(others.stream().map(WirePiece::from).toList()),
            Points.of(others.stream().map(WirePiece::to).toList()));
    double sections = radius(first.wire()) + radius(second.wire());
    ConductorGap[] best = {between(own.get(0), first.wire(), others.get(0), second.wire())};
    for (WirePiece piece : own) {
      progress.checkCancelled();
      tree.forEachNear(
          piece.middle(),
          Math.max(0, best[0].clear + sections) + piece.step().norm() / 2,
          index -> {
            ConductorGap gap = between(piece, first.wire(), others.get(index), second.wire());
            best[0] = gap.clear < best[0].clear ? gap : best[0];
          });
    }
    return best[0];
  }

  private static Winding laid(Run run) {
    Winding winding = run.driven().winding();
    return run.sheet().map(sheet -> Strips.laid(winding, sheet.mesh())).orElse(winding);
  }

  /**
   * The widest slab that parts two pieces. It is exact for round wire and for strips face to face.
   */
  private static ConductorGap between(
      WirePiece a, WireSection wireA, WirePiece b, WireSection wireB) {
    Segments.Gap gap = Segments.gap(a.from(), a.to(), b.from(), b.to());
    double clear = gap.length() - radius(wireA) - radius(wireB);
    if (!wireA.round() || !wireB.round()) {
      List<Vec3> normals =
          new ArrayList<>(List.of(gap.to().minus(gap.from()), a.step().cross(b.step())));
      for (WirePiece piece : List.of(a, b)) {
        piece.width().ifPresent(width -> normals.addAll(List.of(width, width.cross(piece.step()))));
      }
      for (Vec3 normal : normals) {
        Vec3 n = normal.unit();
        if (n.norm() > 0) {
          clear =
              Math.max(
                  clear,
                  Math.abs(b.middle().minus(a.middle()).dot(n))
                      - reach(a, wireA, n)
                      - reach(b, wireB, n));
        }
      }
    }
    return new ConductorGap(clear, gap);
  }

  /** How far a piece of conductor reaches from its middle in a direction. */
  private static double reach(WirePiece piece, WireSection wire, Vec3 n) {
    double across =
        piece
            .width()
            .filter(width -> !wire.round())
            .map(
                width ->
                    (wire.width() * Math.abs(width.dot(n))
                            + wire.height() * Math.abs(width.cross(piece.step().unit()).dot(n)))
                        / 2)
            .orElse(radius(wire));
    return across + Math.abs(piece.step().dot(n)) / 2;
  }

  private static double radius(WireSection wire) {
    return (wire.round() ? wire.width() : Math.hypot(wire.width(), wire.height())) / 2;
  }
}
