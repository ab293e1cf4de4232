package org.coilsmith.meshimport;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.SurfaceModifier;
import org.coilsmith.support.ThinSolid;
import org.openide.util.lookup.ServiceProvider;

/**
 * Keeps one wall of a solid part. It comes after placing, which decides the outer side of a plate,
 * and before remeshing, which could not tell walls apart that are closer than its elements.
 */
@ServiceProvider(service = SurfaceModifier.class, position = 150)
public final class WallChoice implements SurfaceModifier {
  @Override
  public String id() {
    return ThinSolid.WALL.key();
  }

  @Override
  public String description() {
    return "Keeps the wall that a mesh file's key \"wall\" names, if the file is a solid part.";
  }

  @Override
  public Mesh apply(Mesh mesh, Configured<Geometry> surface, Job job) {
    if (!surface.extension().parameters().contains(ThinSolid.WALL)) {
      return mesh;
    }
    Settings settings = surface.settings();
    String file = String.valueOf(settings.get(MeshShape.file()).path().getFileName());
    Optional<String> wall = settings.find(ThinSolid.WALL);
    if (wall.isEmpty()) {
      // Iron and regions are meant to be solid.
      if (job.design().surfaces().contains(surface)) {
        ThinSolid.of(mesh, job.progress())
            .ifPresent(solid -> job.report(Note.warning(file + " is " + advice(solid))));
      }
      return mesh;
    }
    ThinSolid solid =
        ThinSolid.of(mesh, job.progress())
            .orElseThrow(() -> settings.error(ThinSolid.WALL, file + whyNoWalls(mesh)));
    Mesh sheet = solid.sheet(solid.wall(wall.get()));
    int pieces = sheet.topology().componentCount();
    job.report(
        Note.info(
            file
                + ": the wire lies on the "
                + wall.get()
                + " wall, which is "
                + Units.format(sheet.area() / mesh.area(), "%")
                + " of the part's surface"
                + (pieces > 1 ? ", in " + pieces + " pieces," : "")
                + " and reaches from "
                + Units.format(sheet.vertices().bounds().min())
                + " to "
                + Units.format(sheet.vertices().bounds().max())));
    // Either wall faces outwards, as generated shapes do, unless the normals were flipped.
    return wall.get().equals("inner") != (ThinSolid.volumes(mesh)[0] < 0) ? sheet.flipped() : sheet;
  }

  /** What a solid is, and what to write for it. */
  static String advice(ThinSolid solid) {
    return "a thin solid, with two walls "
        + Units.format(solid.thickness(), "m")
        + " apart. Wire on both of them and on the rims makes a poor coil: keep one with wall = \"outer\" or wall = \"inner\" under [[surface]]";
  }

  private static String whyNoWalls(Mesh mesh) {
    List<int[]> rims = mesh.topology().boundaryLoops();
    if (rims.isEmpty()) {
      return " is closed, but has no two walls back to back as a thin part does. Remove this key to wind all of it, and take off what is not wanted with [[surface.cut]]";
    }
    Vec3 open = mesh.vertices().get(rims.get(0)[0]);
    return " is not a solid, since it has an open edge at "
        + Units.format(open)
        + ". Remove this key if the file is one wall already, or else export the part watertight";
  }
}
