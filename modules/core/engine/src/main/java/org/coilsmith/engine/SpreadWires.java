package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.SparseMatrix;

/**
 * Wires whose elements stand for the sheet that they were cut from: each carries its current over
 * the pitch there, and has the area of the sheet's own element. So a limit on each element of the
 * sheet, such as the current density or a force, means the same on them. All else is the wires'
 * own.
 */
record SpreadWires(CurrentBasis wires, CurrentElements elements) implements CurrentBasis {
  /** The cosine of the greatest angle between neighbouring turns that run side by side. */
  private static final double PARALLEL = 0.7;

  /** The neighbour lies beside a wire if no more than this share of the way to it is along it. */
  private static final double BESIDE = 0.5;

  /**
   * A straight piece of wire.
   *
   * @param direction of its current, which a channel's may reverse
   * @param layer the connected part of the surface that it lies on; 0 without a surface
   */
  private record Piece(Vec3 from, Vec3 to, Vec3 direction, int channel, int layer) {
    Vec3 middle() {
      return from.towards(to, 0.5);
    }

    /** The pitch from this piece to another; infinite unless it is of a neighbouring turn. */
    double pitchTo(Piece other) {
      Vec3 middle = middle();
      Vec3 way =
          other
              .from
              .towards(other.to, Segments.nearestFraction(other.from, other.to, middle))
              .minus(middle);
      return other != this
              && other.layer == layer
              && other.direction.dot(direction) > PARALLEL
              && Math.abs(way.dot(direction)) <= BESIDE * way.norm()
          ? way.norm()
          : Double.POSITIVE_INFINITY;
    }
  }

  static SpreadWires of(Coil coil, CurrentModel model) {
    Winding winding = coil.winding();
    List<Piece> pieces = new ArrayList<>();
    for (WirePath path : winding.paths()) {
      int layer = model.surface().map(mesh -> layerOf(path, mesh)).orElse(0);
      for (int i = 1; i < path.points().size(); i++) {
        Vec3 from = path.points().get(i - 1);
        Vec3 to = path.points().get(i);
        if (!from.equals(to)) {
          Vec3 direction = to.minus(from).unit().times(sign(winding, path.channel()));
          pieces.add(new Piece(from, to, direction, path.channel(), layer));
        }
      }
    }
    Optional<ToDoubleFunction<Vec3>> elementArea = elementArea(model);
    Points starts = Points.of(pieces.stream().map(Piece::from).toList());
    BoxTree tree = BoxTree.spanning(starts, Points.of(pieces.stream().map(Piece::to).toList()));
    // A turn with no neighbour has the whole coil to itself.
    double widest = starts.bounds().diagonal();
    List<SparseMatrix.Builder> density =
        Stream.generate(() -> SparseMatrix.builder(pieces.size(), winding.channelCount()))
            .limit(3)
            .toList();
    double[] areas = new double[pieces.size()];
    for (int i = 0; i < areas.length; i++) {
      Piece piece = pieces.get(i);
      int next = tree.nearest(piece.middle(), widest, j -> piece.pitchTo(pieces.get(j)));
      double pitch =
          Math.max(winding.wire().width(), next < 0 ? widest : piece.pitchTo(pieces.get(next)));
      for (int axis = 0; axis < 3; axis++) {
        density
            .get(axis)
            .add(
                i, piece.channel, sign(winding, piece.channel) * piece.direction.get(axis) / pitch);
      }
      areas[i] =
          elementArea
              .map(area -> area.applyAsDouble(piece.middle()))
              .orElse(pitch * piece.from.distance(piece.to));
    }
    return new SpreadWires(
        coil.basis(),
        new CurrentElements(
            Points.of(pieces.stream().map(Piece::middle).toList()),
            areas,
            density.stream().map(SparseMatrix.Builder::build).toList()));
  }

  private static int layerOf(WirePath path, Mesh mesh) {
    return mesh.topology()
        .componentOf(mesh.corner(mesh.locator().nearest(path.points().get(0)).face(), 0));
  }

  private static int sign(Winding winding, int channel) {
    return winding.shares().get(channel) < 0 ? -1 : 1;
  }

  /** The area of the sheet's nearest element; empty for wires that were never a sheet. */
  private static Optional<ToDoubleFunction<Vec3>> elementArea(CurrentModel model) {
    if (model.hasFixedWires() || model.given().isPresent()) {
      return Optional.empty();
    }
    CurrentElements sheet = model.basis().elements();
    BoxTree tree = BoxTree.spanning(sheet.positions());
    return Optional.of(
        point ->
            sheet
                .areas()[
                tree.nearest(
                    point,
                    Double.POSITIVE_INFINITY,
                    i -> sheet.positions().get(i).distance(point))]);
  }

  @Override
  public int size() {
    return wires.size();
  }

  @Override
  public Matrix field(Points points, Vec3 direction, Progress progress) {
    return wires.field(points, direction, progress);
  }

  @Override
  public Matrix vectorPotential(Points points, Vec3 direction, Progress progress) {
    return wires.vectorPotential(points, direction, progress);
  }

  @Override
  public QuadraticForm inductance(Progress progress) {
    return wires.inductance(progress);
  }

  @Override
  public QuadraticForm resistance() {
    return wires.resistance();
  }
}
