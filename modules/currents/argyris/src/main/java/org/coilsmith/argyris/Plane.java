package org.coilsmith.argyris;

import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;

/** The plane of one connected part: u, v and the normal u x v are at right angles. */
record Plane(Vec3 u, Vec3 v) {
  static Plane across(Vec3 normal) {
    Vec3 u = normal.perpendicular();
    return new Plane(u, normal.cross(u));
  }

  Vec3 normal() {
    return u.cross(v);
  }

  /** For each part of a mesh, the plane that it lies nearest. */
  static List<Plane> of(Mesh mesh) {
    Vec3[] areas = new Vec3[mesh.topology().componentCount()];
    Arrays.fill(areas, Vec3.ZERO);
    for (int face = 0; face < mesh.faceCount(); face++) {
      int part = mesh.topology().componentOf(mesh.corner(face, 0));
      areas[part] = areas[part].plus(mesh.area(face), mesh.normal(face));
    }
    return Arrays.stream(areas).map(area -> across(area.unit())).toList();
  }
}
