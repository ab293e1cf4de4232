package org.coilsmith.api.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class MeshTest {
  private static final Mesh SQUARE =
      new Mesh(
          Points.ofCoordinates(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0), new int[] {0, 1, 2, 0, 2, 3});

  @Test
  void countsPartsAndBoundaries() {
    MeshTopology two = Mesh.concat(List.of(SQUARE, SQUARE.flipped())).topology();
    assertThat(two.componentCount()).isEqualTo(2);
    assertThat(two.genus()).isZero();
    assertThat(two.boundaryLoops()).containsExactly(new int[] {0, 1, 2, 3}, new int[] {6, 5, 4, 7});
  }

  @Test
  void refusesFacesThatDisagreeOnTheirSide() {
    assertThatThrownBy(new Mesh(SQUARE.vertices(), new int[] {0, 1, 2, 0, 3, 2})::topology)
        .hasMessageContaining("oriented");
  }

  @Test
  void findsTheNearestPointOnAFaceAnEdgeOrACorner() {
    assertThat(SQUARE.locator().nearest(new Vec3(0.25, 0.5, 2)).point())
        .isEqualTo(new Vec3(0.25, 0.5, 0));
    assertThat(SQUARE.locator().nearest(new Vec3(2, 0.5, 0)).point())
        .isEqualTo(new Vec3(1, 0.5, 0));
    assertThat(SQUARE.locator().nearest(new Vec3(-3, -4, 0)).distance()).isEqualTo(5);
    assertThat(SQUARE.locator().within(new Vec3(-3, -4, 0), 4.9)).isEmpty();
  }

  @Test
  void theTreeAgreesWithLookingAtEveryPoint() {
    SplittableRandom random = new SplittableRandom(6);
    for (int count = 1; count < 300; count += 7) {
      Points points = Points.ofCoordinates(random.doubles(3L * count).toArray());
      Vec3 probe = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
      int found =
          BoxTree.spanning(points)
              .nearest(probe, Double.POSITIVE_INFINITY, i -> points.get(i).distance(probe));
      assertThat(points.get(found).distance(probe))
          .isEqualTo(points.stream().mapToDouble(probe::distance).min().orElseThrow());
    }
  }
}
