package org.coilsmith.regions;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.MeshRepair;
import org.coilsmith.spi.Region;
import org.openide.util.lookup.ServiceProvider;

/** The inside of a mesh file. */
@ServiceProvider(service = Region.class, position = 800)
public final class MeshRegion extends SampledRegion {
  private static final Parameter<InputFile> FILE =
      Parameter.file(
          "file", List.of("stl", "obj", "ply", "off", "msh", "step", "stp"), "The mesh.");
  private static final Parameter<Double> UNITS =
      Parameter.lengthUnit("units", "The unit of its coordinates. A STEP file states its own.")
          .withExample("mm")
          .optional();

  @Override
  public String id() {
    return "mesh";
  }

  @Override
  public String description() {
    return "The inside of a closed mesh file, or the sheet of an open one.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(FILE, UNITS);
  }

  @Override
  Extent extent(Settings settings, Job job) {
    MeshRepair.Repaired read = MeshRepair.installed().read(settings, FILE, UNITS, job.progress());
    read.findings().forEach(job::report);
    return Interior.extentOf(read.mesh());
  }
}
