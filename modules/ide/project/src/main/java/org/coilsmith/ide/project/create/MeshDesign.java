package org.coilsmith.ide.project.create;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Units;

/** A first design on a mesh: a gradient over a sphere that keeps clear of the surface. */
final class MeshDesign {
  /** Above this many vertices a first solve takes minutes, so the mesh is made coarser. */
  private static final int MOST_VERTICES = 4000;

  private static final int COARSE_VERTICES = 1500;

  private MeshDesign() {}

  /** For a solid part, the mesh is that of the wall. */
  static String text(String file, String unit, Optional<String> wall, Mesh mesh) {
    Bounds bounds = mesh.vertices().bounds();
    Vec3 centre = bounds.centre();
    SurfaceLocator.Hit hit = mesh.locator().nearest(centre);
    if (hit.distance() < 0.05 * bounds.diagonal()) {
      // A plate has no inside: the region stands in front of it.
      centre = hit.point().plus(0.15 * bounds.diagonal(), mesh.normal(hit.face()));
    }
    double clearance = mesh.locator().nearest(centre).distance();
    double edge = Math.sqrt(2 * mesh.area() / (Math.sqrt(3) * COARSE_VERTICES));
    String x = Units.number(rounded(centre.x()), 7);
    return String.format(
        Locale.ROOT,
        """
        format = 1

        [[surface]]
        shape = "mesh"
        file = %s
        units = "%s"
        %s
        [[target]]
        region = { shape = "sphere", diameter = "%s mm", centre = [%s, %s, %s] }
        field = "%s"
        strength = "10 mT/m"
        tolerance = "5 %%"

        [[objective]]
        kind = "power"

        [winding]
        contours = 20
        """,
        TomlLiterals.quote(file),
        unit,
        wall.map(name -> "wall = \"" + name + "\"\n").orElse("")
            + (wall.isPresent()
                    || mesh.vertexCount() > MOST_VERTICES
                    || longestEdge(mesh) > clearance
                ? "element-size = \"" + Units.number(edge * 1e3, 2) + " mm\"\n"
                : ""),
        Units.number(clearance * 1e3, 2),
        length(centre.x()),
        length(centre.y()),
        length(centre.z()),
        x.equals("0") ? "x" : x.startsWith("-") ? "x + " + x.substring(1) : "x - " + x);
  }

  /** Faces straight from CAD are often as long as the part, and can carry no pattern. */
  private static double longestEdge(Mesh mesh) {
    return IntStream.range(0, 3 * mesh.faceCount())
        .mapToDouble(
            edge -> mesh.point(edge / 3, edge % 3).distance(mesh.point(edge / 3, (edge + 1) % 3)))
        .max()
        .orElse(0);
  }

  private static double rounded(double metres) {
    return Math.rint(metres * 1e4) / 1e4;
  }

  private static String length(double metres) {
    return "\"" + Units.number(rounded(metres) * 1e3, 7) + " mm\"";
  }
}
