package org.coilsmith.export.flat;

import java.util.List;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Polyline;
import org.locationtech.jts.geom.Geometry;

/** A plane, with the directions that become x and y. */
record Plate(Vec3 origin, Vec3 first, Vec3 second, double size) implements Unrolling {
  @Override
  public Vec3 flat(Vec3 point) {
    return new Vec3(point.minus(origin).dot(first), point.minus(origin).dot(second), 0);
  }

  @Override
  public Vec3 lifted(Vec3 flat) {
    return origin.plus(flat.x(), first).plus(flat.y(), second);
  }

  @Override
  public List<Polyline> pieces(Polyline line, double margin) {
    return List.of(Polyline.of(line.points().stream().map(this::flat).toList()));
  }

  @Override
  public List<List<Vec3>> copies(List<Vec3> corners) {
    return List.of(corners.stream().map(this::flat).toList());
  }

  @Override
  public Geometry panel() {
    double far = 3 * size;
    return Plane.polygon(
        List.of(
            new Vec3(-far, -far, 0),
            new Vec3(far, -far, 0),
            new Vec3(far, far, 0),
            new Vec3(-far, far, 0)));
  }
}
