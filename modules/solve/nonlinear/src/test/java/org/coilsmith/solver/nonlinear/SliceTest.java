package org.coilsmith.solver.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.junit.jupiter.api.Test;

class SliceTest {
  private static final Sample GRID =
      Sample.of(Points.generate(100, k -> new Vec3(k % 5, k / 20, k / 5 % 4).times(0.01)));

  @Test
  void layersOfPointsAreTheSlices() {
    List<Slice> slices = Slice.of(GRID, Axis.Y.unit(), Optional.empty());

    assertThat(slices).extracting(Slice::position).containsExactly(0.0, 0.01, 0.02, 0.03, 0.04);
    assertThat(slices).allMatch(slice -> slice.points().size() == 20);
  }

  @Test
  void obliqueSlabsAreFlattened() {
    Vec3 normal = new Vec3(1, 2, 3).unit();

    assertThat(Slice.of(GRID, normal, Optional.of(3)))
        .hasSize(3)
        .allSatisfy(
            slice ->
                assertThat(slice.points().along(normal))
                    .containsOnly(new double[] {slice.position()}, within(1e-12)));
  }
}
