package org.coilsmith.joining;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.support.ThinSolid;

/** Finds the surface under a winding, and the side of it that crossovers are on. */
public final class Surfaces {
  private Surfaces() {}

  /** The design's surface, or else the one that its loops suggest. */
  public static Optional<Carrier> carrier(
      Optional<Mesh> surface, Winding loops, List<Target> targets, Design design) {
    Vec3 centre =
        Points.concat(
                targets.stream().filter(target -> !target.shield()).map(Target::points).toList())
            .centroid();
    boolean inside = design.winding().get(JoinKeys.CROSSOVER_SIDE).equals("inside");
    double size = Math.max(loops.wire().width(), loops.wire().height());
    return surface
        .or(() -> CoaxialSurfaces.under(loops))
        .map(mesh -> new Carrier(facing(mesh, centre, inside), size));
  }

  /** Each part turned to face away from a point, or towards it, as its solid angle tells. */
  private static Mesh facing(Mesh mesh, Vec3 point, boolean towards) {
    MeshTopology topology = mesh.topology();
    double[] angles = new double[topology.componentCount()];
    for (int face = 0; face < mesh.faceCount(); face++) {
      Vec3 ray = mesh.centroid(face).minus(point);
      angles[topology.componentOf(mesh.corner(face, 0))] +=
          mesh.area(face) * mesh.normal(face).dot(ray) / Math.pow(ray.norm(), 3);
    }
    // A closed part fills no angle at a point outside it, so its own outside decides.
    double[] volumes = ThinSolid.volumes(mesh);
    BitSet open = new BitSet();
    topology.boundaryLoops().forEach(loop -> open.set(topology.componentOf(loop[0])));
    Arrays.setAll(angles, part -> open.get(part) ? angles[part] : Math.signum(volumes[part]));
    int[] corners = mesh.corners();
    for (int face = 0; face < mesh.faceCount(); face++) {
      if ((angles[topology.componentOf(mesh.corner(face, 0))] < -1e-9) != towards) {
        corners[3 * face + 1] = mesh.corner(face, 2);
        corners[3 * face + 2] = mesh.corner(face, 1);
      }
    }
    return new Mesh(mesh.vertices(), corners);
  }
}
