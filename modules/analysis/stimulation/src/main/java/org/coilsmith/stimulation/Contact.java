package org.coilsmith.stimulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.magnet.Layout;

/** Where a coil touches a subject, or lies within it. */
final class Contact {
  private Contact() {}

  /** Those of some points that are inside a closed mesh, or within a margin of it. */
  static Points of(Points points, Mesh skin, double margin) {
    Bounds box = skin.vertices().bounds();
    Points normals = skin.vertexNormals();
    return Layout.where(
        points,
        point -> {
          if (IntStream.range(0, 3)
              .anyMatch(
                  k ->
                      point.get(k) < box.min().get(k) - margin
                          || point.get(k) > box.max().get(k) + margin)) {
            return false;
          }
          SurfaceLocator.Hit hit = skin.locator().nearest(point);
          return hit.distance() < margin
              || point.minus(hit.point()).dot(normalAt(hit, skin, normals)) < 0;
        });
  }

  /** Where the skin touches a sheet, or its edges pass through it. */
  static Points withSheet(Mesh sheet, Mesh skin, double margin) {
    List<SurfaceLocator.Hit> hits = skin.vertices().stream().map(sheet.locator()::nearest).toList();
    List<Vec3> spots = new ArrayList<>();
    for (int h = 0; h < 3 * skin.faceCount(); h++) {
      SurfaceLocator.Hit hit = hits.get(skin.topology().from(h));
      Vec3 from = skin.point(h / 3, h % 3);
      Vec3 to = skin.point(h / 3, (h + 1) % 3);
      double above = from.minus(hit.point()).dot(sheet.normal(hit.face()));
      double other = to.minus(hit.point()).dot(sheet.normal(hit.face()));
      Vec3 nearest = above * other < 0 ? from.towards(to, above / (above - other)) : from;
      sheet.locator().within(nearest, margin).ifPresent(touch -> spots.add(touch.point()));
    }
    return Points.of(spots.stream().distinct().toList());
  }

  /** Where the built conductor touches. */
  static Points withWires(Winding winding, Mesh skin) {
    double step = Math.max(winding.wire().height(), winding.length() / 20_000);
    List<Vec3> points = new ArrayList<>();
    for (WirePath path : winding.paths()) {
      for (int i = 1; i < path.points().size(); i++) {
        Vec3 from = path.points().get(i - 1);
        Vec3 to = path.points().get(i);
        int parts = (int) Math.ceil(from.distance(to) / step);
        IntStream.range(0, parts).forEach(k -> points.add(from.towards(to, (double) k / parts)));
      }
    }
    return of(
        Points.of(points), skin, Math.min(winding.wire().width(), winding.wire().height()) / 2);
  }

  /** The normal that tells the sides apart: a face's own, or the mean at an edge or a corner. */
  private static Vec3 normalAt(SurfaceLocator.Hit hit, Mesh mesh, Points atVertices) {
    int face = hit.face();
    Vec3 normal = mesh.normal(face);
    for (int k = 0; k < 3; k++) {
      if (hit.weights().get(k) > 1 - 1e-9) {
        return atVertices.get(mesh.corner(face, k));
      } else if (hit.weights().get(k) < 1e-9) {
        normal = normal.plus(mesh.normal(mesh.topology().twin(3 * face + (k + 1) % 3) / 3));
      }
    }
    return normal;
  }
}
