package org.coilsmith.ide.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.ide.core.api.Handle;
import org.coilsmith.ide.core.api.Piece;
import org.coilsmith.ide.viewer.scene.Camera;
import org.junit.jupiter.api.Test;

class DraggingTest {
  /** A millimetre a pixel, with x to the right and y up. */
  private static final Camera CAMERA = new Camera(Vec3.ZERO, Axis.X.unit(), Axis.Y.unit(), 0.5);

  private static final Dimension VIEW = new Dimension(500, 500);

  private static Dragging diameter(Vec3 rate, String unit) {
    return new Dragging(
        new Handle(
            "Diameter",
            Handle.Kind.SIZE,
            Axis.Y,
            rate.times(0.3),
            rate,
            new Bounds(rate, rate),
            0.3,
            unit,
            text -> Map.of()),
        CAMERA,
        VIEW);
  }

  private static String dragged(Dragging held, int right, int down, boolean fine) {
    return held.handle().text(held.value(right, down, fine));
  }

  @Test
  void aDiameterFollowsItsWallInRoundStepsOfItsOwnUnit() {
    Dragging wall = diameter(new Vec3(0, -0.5, 0), "mm");
    assertThat(dragged(wall, 40, 26, false)).isEqualTo("350 mm");
    assertThat(dragged(wall, 40, 26, true)).isEqualTo("352 mm");
    assertThat(dragged(wall, 0, -400, false)).isEqualTo("5 mm");
    assertThat(dragged(diameter(new Vec3(0.5, 0, 0), "in"), 26, 0, false)).isEqualTo("13.8 in");
    assertThat(diameter(new Vec3(0, 0, 0.5), "mm").isUsable()).isFalse();
  }

  @Test
  void theSmallestPieceUnderThePointerComesFirst() {
    Mesh triangle =
        new Mesh(
            Points.of(new Vec3(-0.1, -0.1, 0), new Vec3(0.1, -0.1, 0), new Vec3(0, 0.1, 0)),
            new int[] {0, 1, 2});
    List<Piece> pieces =
        List.of(
            new Piece("surface.1", triangle.vertices(), Optional.of(triangle)),
            new Piece("target.1.region", Points.of(Vec3.ZERO), Optional.empty()));
    assertThat(Dragging.under(pieces, new Point(252, 250), CAMERA, VIEW))
        .containsExactly(pieces.get(1), pieces.get(0));
    assertThat(Dragging.under(pieces, new Point(300, 330), CAMERA, VIEW))
        .containsExactly(pieces.get(0));
    assertThat(Dragging.under(pieces, new Point(330, 170), CAMERA, VIEW)).isEmpty();
  }

  @Test
  void aRingFollowsThePointerInItsOwnPlaneHoweverItIsSeen() {
    Handle turn =
        new Handle(
            "Rotate z",
            Handle.Kind.TURN,
            Axis.Z,
            new Vec3(0.02, 0, 0.01),
            Axis.Z.unit(),
            new Bounds(Vec3.ZERO, Vec3.ZERO),
            Math.toRadians(170),
            "deg",
            text -> Map.of());
    Dragging flat = new Dragging(turn, CAMERA, VIEW);
    // The knob is at the lower left, so straight across to the lower right is a quarter turn.
    assertThat(dragged(flat, 90, 0, false)).isEqualTo("-100 deg");
    Dragging oblique = new Dragging(turn, Camera.oblique(Axis.Y), VIEW);
    Point2D from = oblique.pixel(turn.value());
    Point2D to = oblique.pixel(Math.toRadians(47.5));
    assertThat(turn.text(oblique.value(to.getX() - from.getX(), to.getY() - from.getY(), true)))
        .isEqualTo("47.5 deg");
    assertThat(new Dragging(turn, Camera.from(Axis.X.unit(), Axis.Y.unit()), VIEW).isUsable())
        .isFalse();
  }
}
