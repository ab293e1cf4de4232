package org.coilsmith.correction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Contours;
import org.junit.jupiter.api.Test;

class TidinessTest {
  private static final String PLATE =
      "surface = [{ shape = 'plate', width = '400 mm', length = '400 mm', element-size = '20 mm' }]\n";

  /** A smooth mound that is zero on the plate's rim. */
  private static double mound(Vec3 point) {
    return Math.cos(Math.PI * point.x() / 0.4) * Math.cos(Math.PI * point.y() / 0.4);
  }

  @Test
  void islandsOnAFlatGoAndASmoothSheetIsLeftAlone() {
    Job job = Coils.job(PLATE);
    Mesh mesh = job.mesh(job.design().surfaces().get(0));
    double[] smooth = mesh.vertices().stream().mapToDouble(p -> Math.max(0, mound(p))).toArray();
    // A terrace at the second of four levels, with a chequerboard on it.
    double[] rippled =
        mesh.vertices().stream()
            .mapToDouble(
                p -> {
                  double height = mound(p);
                  double chequer =
                      Math.cos(Math.PI * p.x() / 0.02) * Math.cos(Math.PI * p.y() / 0.02);
                  return height < 0.3
                      ? Math.max(0, height)
                      : height < 0.7 ? 0.3 + 0.06 * chequer : 0.3 + (height - 0.7) * 7 / 3;
                })
            .map(value -> Math.abs(value) < 1e-9 ? 0 : value)
            .toArray();
    Winding plain = contours(mesh, smooth);
    Winding islands = contours(mesh, rippled);

    assertThat(new Tidying(new Sheet(mesh, smooth), 5, plain).loops()).isSameAs(plain);
    assertThat(islands.paths()).hasSizeGreaterThan(12);
    assertThat(new Tidying(new Sheet(mesh, rippled), 5, islands).loops().paths())
        .hasSizeLessThan(islands.paths().size() / 2);
    assertThat(Vectors.maxAbs(Vectors.plus(new Ripples(mesh).without(smooth, 12), -1, smooth)))
        .isLessThan(1e-3);
  }

  private static Winding contours(Mesh mesh, double[] psi) {
    return new Winding(
        Contours.of(new Sheet(mesh, psi), 5, 0), WireSection.round(1e-3, 6e7), List.of(1.0));
  }
}
