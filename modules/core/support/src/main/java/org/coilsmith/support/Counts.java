package org.coilsmith.support;

import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.Limits;

/** The key that says how many of something there are along x, y and z. */
public final class Counts {
  private Counts() {}

  public static Parameter<Vec3> parameter(String help) {
    return Parameter.of(
        "count", new ValueType.Triple(new ValueType.Real(Range.between(1, Limits.POINTS))), help);
  }

  /** The three counts, checked to be whole and to stay within the limit on points. */
  public static int[] read(Settings settings, Parameter<Vec3> parameter, int pointsEach) {
    Vec3 counts = settings.get(parameter);
    if (counts.x() % 1 + counts.y() % 1 + counts.z() % 1 != 0) {
      throw settings.error(parameter, "expected three whole numbers");
    }
    Limits.check(
        settings.place(parameter),
        counts.x() * counts.y() * counts.z() * pointsEach,
        Limits.POINTS,
        "points",
        "give smaller counts");
    return new int[] {(int) counts.x(), (int) counts.y(), (int) counts.z()};
  }
}
