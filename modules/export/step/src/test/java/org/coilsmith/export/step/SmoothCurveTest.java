package org.coilsmith.export.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;

class SmoothCurveTest {
  private static final double RADIUS = 1.8e-3;
  private static final double TOLERANCE = 1e-4;

  private static SmoothCurve fit(Points points) {
    return SmoothCurve.fit(new WirePath(points, 0, 0), RADIUS, TOLERANCE, Progress.NONE);
  }

  /** By de Boor's recurrence, from what the file would hold. */
  private static Vec3 asWritten(Spline spline, int span, double s) {
    Vec3[] d = spline.controlPoints().subList(span, span + 4).toArray(Vec3[]::new);
    for (int level = 1; level <= 3; level++) {
      for (int j = 3; j >= level; j--) {
        double from = spline.knot(Math.max(0, span + j - 3));
        double to = spline.knot(Math.min(spline.spans(), span + j + 1 - level));
        d[j] = d[j - 1].towards(d[j], (s - from) / (to - from));
      }
    }
    return d[3];
  }

  @Test
  void aCircleNeedsFewKnotsAndClosesSmoothly() {
    SmoothCurve curve =
        fit(
            Points.generate(
                401,
                k ->
                    new Vec3(
                            Math.cos(k % 400 * Math.PI / 200), Math.sin(k % 400 * Math.PI / 200), 0)
                        .times(0.2)));
    Spline spline = curve.spline();
    assertThat(spline.spans()).isLessThanOrEqualTo(16);
    assertThat(curve.length()).isCloseTo(0.4 * Math.PI, within(2e-4));
    assertThat(curve.radius()).isCloseTo(0.2, within(0.005));
    List<Vec3> controls = spline.controlPoints();
    int last = controls.size() - 1;
    assertThat(controls.get(last)).isEqualTo(controls.get(0));
    assertThat(
            controls
                .get(1)
                .minus(controls.get(0))
                .unit()
                .distance(controls.get(last).minus(controls.get(last - 1)).unit()))
        .isLessThan(1e-12);
  }

  @Test
  void rightAnglesAreRoundedToTheRadiusAndTheEndsStay() {
    Points path =
        Points.ofCoordinates(0, 0, 0, 0.3, 0, 0, 0.3, 0, 0, 0.3, 0.17, 0, 0.3, 0.17, 0.05);
    SmoothCurve curve = fit(path);
    Spline spline = curve.spline();
    assertThat(curve.radius()).isBetween(0.9 * RADIUS, 1.3 * RADIUS);
    // The weight's mean distance from its middle is a / 3, and a is the radius times the root of 8.
    assertThat(curve.departure()).isCloseTo(2 * RADIUS / 3, within(TOLERANCE));
    assertThat(spline.controlPoints().get(0)).isEqualTo(path.get(0));
    assertThat(spline.controlPoints().get(spline.spans() + 2).distance(path.get(4)))
        .isLessThan(1e-15);
    for (int span = 0; span < spline.spans(); span++) {
      double s = 0.7 * spline.knot(span) + 0.3 * spline.knot(span + 1);
      assertThat(asWritten(spline, span, s).distance(spline.at(span, s))).isLessThan(1e-12);
    }
  }

  @Test
  void aPathThatDoublesBackEndsAndShowsItsCusp() {
    assertThat(fit(Points.ofCoordinates(0, 0, 0, 0.1, 0, 0, 0, 1e-3, 0)).radius())
        .isLessThan(0.1 * RADIUS);
  }

  @Test
  void aNameStaysInsideItsString() {
    assertThat(StepWriter.text("a');\n\\µ"))
        .isEqualTo("'a\\X2\\0027\\X0\\);\\X2\\000A\\X0\\\\X2\\005C\\X0\\\\X2\\00B5\\X0\\'");
  }
}
