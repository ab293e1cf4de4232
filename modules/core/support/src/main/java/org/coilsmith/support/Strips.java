package org.coilsmith.support;

import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/** Lays a rectangular conductor on its surface. */
public final class Strips {
  private Strips() {}

  /** The winding with its width along the surface, wherever nothing has said how it lies. */
  public static Winding laid(Winding winding, CurrentModel model) {
    return model.surface().map(mesh -> laid(winding, mesh)).orElse(winding);
  }

  /** The same on a given surface. */
  public static Winding laid(Winding winding, Mesh mesh) {
    return winding.wire().round()
        ? winding
        : winding.withPaths(
            winding.paths().stream()
                .map(path -> path.widths().isPresent() ? path : laid(path, mesh))
                .toList());
  }

  /** The path with its width along the surface. */
  public static WirePath laid(WirePath path, Mesh mesh) {
    Points points = path.points();
    return path.withWidths(
        Points.generate(
            points.size() - 1,
            i -> {
              Vec3 from = points.get(i);
              Vec3 to = points.get(i + 1);
              int face = mesh.locator().nearest(from.towards(to, 0.5)).face();
              return mesh.normal(face).cross(to.minus(from));
            }));
  }
}
