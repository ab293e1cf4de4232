package org.coilsmith.tableformats.images;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;

/** The axes of a map that run along the coil's x, y and z. */
public record SignedAxes(List<Vec3> axes) {
  private static final Pattern AXIS = Pattern.compile("[\\s,]*+([-+]?)([xyz])");

  /** From a key such as "-x y -z"; the map's own axes if it has no value. */
  public static SignedAxes of(Settings settings, Parameter<String> key) {
    String text = settings.find(key).orElse("x y z").strip().toLowerCase(Locale.ROOT);
    List<Vec3> axes =
        AXIS.matcher(text)
            .results()
            .map(axis -> Axis.of(axis.group(2)).unit().times(axis.group(1).equals("-") ? -1 : 1))
            .toList();
    if (!AXIS.matcher(text).replaceAll("").isEmpty()
        || axes.size() != 3
        || axes.get(0).cross(axes.get(1)).dot(axes.get(2)) == 0) {
      throw settings.error(
          key,
          "expected x, y and z once each, in any order and perhaps with signs, such as \"-x -y z\"");
    }
    return new SignedAxes(axes);
  }

  /** A vector of the coil, by the map's axes. */
  public Vec3 toMap(Vec3 vector) {
    return axes.get(0)
        .times(vector.x())
        .plus(vector.y(), axes.get(1))
        .plus(vector.z(), axes.get(2));
  }

  /** A vector of the map, by the coil's axes. */
  public Vec3 toCoil(Vec3 vector) {
    return new Vec3(vector.dot(axes.get(0)), vector.dot(axes.get(1)), vector.dot(axes.get(2)));
  }
}
