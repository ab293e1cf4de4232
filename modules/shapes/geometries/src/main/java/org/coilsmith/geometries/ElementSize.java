package org.coilsmith.geometries;

import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.numerics.api.TooLargeException;

/** The element size of a surface, and the limits that go with it. */
public final class ElementSize {
  /** Any dimension of a shape: from a nanometre to a kilometre. */
  public static final ValueType<Double> LENGTH =
      new ValueType.Physical("mm", Range.between(1e-9, 1e3));

  public static final Parameter<Double> KEY =
      length(
              "element-size",
              "The length of a triangle's side. By default a generated shape starts with about 1,500 vertices and is refined as its design needs, and a mesh file is used as it is.")
          .optional();

  private static final int USUAL_VERTICES = 1500;

  /** Less than any solve takes, so that nothing is refused which could be solved. */
  private static final double LEAST_BYTES_PER_FACE = 1000;

  private ElementSize() {}

  /** A parameter of type {@link #LENGTH}. */
  public static Parameter<Double> length(String key, String help) {
    return Parameter.of(key, LENGTH, help);
  }

  /** The size that is given, or else the usual one for a surface of this area; in metres. */
  public static double of(Settings settings, double area) {
    return settings.find(KEY).orElse(Math.sqrt(area / USUAL_VERTICES));
  }

  /** Refuses a mesh that would have too many faces, before it is made. */
  public static void checkFaces(Settings settings, double estimate) {
    Limits.check(
        settings.place(KEY),
        estimate,
        Limits.FACES,
        "faces",
        "give a larger element-size, and check its unit");
    try {
      TooLargeException.require(LEAST_BYTES_PER_FACE * estimate);
    } catch (TooLargeException e) {
      // The engine knows by this cause to work out a size at which the whole solve fits.
      InputException error =
          settings.error(
              KEY, "the mesh is too large: " + e.getMessage() + "; give a larger element-size");
      error.initCause(e);
      throw error;
    }
  }
}
