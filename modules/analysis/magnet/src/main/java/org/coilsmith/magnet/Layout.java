package org.coilsmith.magnet;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.Extensions;

/** Where a design's current flows and where its field is wanted, before anything is solved. */
public final class Layout {
  private Layout() {}

  /** Points all over the place where current may flow; none while the design has no such place. */
  public static Points current(Job job) {
    if (!job.design().surfaces().isEmpty()) {
      Mesh mesh = Mesh.concat(job.design().surfaces().stream().map(job::mesh).toList());
      return Points.concat(List.of(mesh.vertices(), centroids(mesh)));
    }
    return Extensions.all(CurrentKind.class).stream()
        .flatMap(kind -> kind.model(job).stream())
        .findFirst()
        .map(model -> model.basis().elements().positions())
        .orElse(Points.EMPTY);
  }

  /** What all [[target]] tables ask for. */
  public static List<Target> targets(Job job) {
    return job.design().targets().stream()
        .flatMap(table -> table.extension().targets(table.settings(), job).stream())
        .toList();
  }

  /** What all [[shield]] tables ask for. */
  public static List<Target> shields(Job job) {
    return job.design().shields().stream()
        .flatMap(table -> table.extension().targets(table.settings(), job).stream())
        .toList();
  }

  public static Points centroids(Mesh mesh) {
    return Points.generate(mesh.faceCount(), mesh::centroid);
  }

  /** The distance from anywhere to the nearest of some points; infinite if there are none. */
  public static ToDoubleFunction<Vec3> distanceTo(Points points) {
    if (points.size() == 0) {
      return place -> Double.POSITIVE_INFINITY;
    }
    BoxTree tree = BoxTree.spanning(points);
    return place ->
        points
            .get(tree.nearest(place, Double.POSITIVE_INFINITY, i -> points.get(i).distance(place)))
            .distance(place);
  }

  /**
   * Refuses a layout if there is any spot at fault, and shows the spots in the 3D view.
   *
   * @param fault what is wrong, to which the first spot's position is added
   */
  public static void refuse(Points spots, Place place, String fault, String remedy) {
    if (spots.size() > 0) {
      throw new InputException(
          place, fault + " near " + Units.format(spots.get(0)) + "; " + remedy, spots);
    }
  }

  public static Points where(Points points, Predicate<Vec3> condition) {
    return Points.of(points.stream().filter(condition).toList());
  }
}
