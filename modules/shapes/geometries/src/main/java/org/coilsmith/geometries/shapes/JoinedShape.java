package org.coilsmith.geometries.shapes;

import java.util.List;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.problem.Job;
import org.coilsmith.geometries.editing.Remesher;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.MeshRepair;
import org.openide.util.lookup.ServiceProvider;

/** Several surfaces sewn into one. */
@ServiceProvider(service = Geometry.class, position = 3000)
public final class JoinedShape implements Geometry {

  @Override
  public String id() {
    return "joined";
  }

  @Override
  public String description() {
    return "Surfaces sewn together where their edges meet, so that wires can cross from one to the next.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(parts());
  }

  @Override
  public Mesh build(Settings settings, Job job) {
    List<Mesh> parts = settings.get(parts()).stream().map(job::mesh).toList();
    if (parts.isEmpty()) {
      throw settings.error(parts(), "give at least one part, each under [[surface.part]]");
    }
    Limits.check(
        settings.place(),
        parts.stream().mapToDouble(Mesh::faceCount).sum(),
        Limits.FACES,
        "faces",
        "give the parts a larger element-size");
    Mesh apart = Mesh.concat(parts);
    Mesh joined = MeshRepair.installed().join(parts, settings.place());
    int pieces = joined.topology().componentCount();
    if (pieces > 1) {
      Points loose =
          Points.concat(
              joined.topology().boundaryLoops().stream().map(joined.vertices()::select).toList());
      throw new InputException(
          settings.place(),
          "the parts do not meet along their edges, and stay in "
              + pieces
              + " pieces; move them together, or make each a [[surface]] of its own",
          loose);
    }
    if (joined.faceCount() == apart.faceCount()) {
      return joined;
    }
    // Edges with different vertices were interleaved, which leaves slivers along the seam.
    double size = Remesher.typicalEdge(apart);
    Points rims =
        Points.concat(
            apart.topology().boundaryLoops().stream().map(apart.vertices()::select).toList());
    BoxTree tree = BoxTree.spanning(rims);
    return Remesher.remeshWhere(
        joined,
        size,
        p -> tree.nearest(p, 2 * size, k -> rims.get(k).distance(p)) >= 0,
        job.progress());
  }

  private static Parameter<List<Configured<Geometry>>> parts() {
    return Parameter.list(
        "part",
        Schema.surfaceType(List.of()),
        "One of the surfaces to join, with the keys of any surface.");
  }
}
