package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.support.Contacts;

/** Refuses a region that touches the surface, where the field has no one value. */
final class Clearance {
  /** Nearer than this share of the surface's size counts as touching. */
  private static final double TOUCHING = 1e-3;

  private Clearance() {}

  static void check(Mesh mesh, List<Target> targets, Job job) {
    Scales.check(targets, job);
    double margin =
        Math.max(
            TOUCHING * mesh.vertices().bounds().diagonal(),
            job.design().wire().map(WireSection::height).orElse(0.0) / 2);
    for (Target target : targets) {
      Points spots =
          job.cached(
              List.of(Clearance.class, mesh, target.points(), target.shield(), margin),
              () -> contacts(mesh, target, margin));
      if (spots.size() > 0) {
        throw new InputException(
            Setup.placeOf(job.design(), target),
            Contacts.cause("surface", spots.get(0), margin),
            spots,
            mesh);
      }
    }
  }

  private static Points contacts(Mesh mesh, Target target, double margin) {
    Points points = target.points();
    BoxTree tree = BoxTree.spanning(points);
    List<Vec3> spots = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      int i = index;
      Vec3 point = points.get(i);
      int nearest =
          tree.nearest(
              point,
              Double.POSITIVE_INFINITY,
              j -> j == i ? Double.POSITIVE_INFINITY : points.get(j).distance(point));
      Vec3 neighbour = nearest < 0 ? point : points.get(nearest);
      mesh.locator()
          .within(point, Math.max(margin, neighbour.distance(point)))
          .filter(
              hit ->
                  hit.distance() < margin
                      || (points.size() > 20 && straddle(mesh, hit, point, neighbour, margin)))
          .ifPresent(hit -> spots.add(hit.point()));
    }
    return Points.of(Contacts.of(target, spots.stream(), mesh.vertices()).toList());
  }

  /** Whether the line between two neighbouring points passes through the surface. */
  private static boolean straddle(
      Mesh mesh, SurfaceLocator.Hit hit, Vec3 point, Vec3 neighbour, double margin) {
    Vec3 normal = mesh.normal(hit.face());
    double above = point.minus(hit.point()).dot(normal);
    double other = neighbour.minus(hit.point()).dot(normal);
    return above * other < 0
        && mesh.locator()
            .within(point.towards(neighbour, above / (above - other)), margin)
            .isPresent();
  }
}
