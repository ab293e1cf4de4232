package org.coilsmith.regions;

import java.util.List;
import java.util.Map;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.Region;
import org.coilsmith.support.Coarseness;
import org.openide.util.lookup.ServiceProvider;

/** Any shape of surface as a region. */
@ServiceProvider(service = Region.class, position = 900)
public final class SurfaceRegion extends SampledRegion {

  /**
   * Limits hold on facets so many times smaller. A disc's usual ones cut 0.5 % off a field that
   * peaks on its rim.
   */
  private static final double FINER = 3;

  @Override
  public String id() {
    return "surface";
  }

  @Override
  public String description() {
    return "Any shape that a [[surface]] can have: its inside if it is closed, or else the sheet itself.";
  }

  @Override
  List<Parameter<?>> ownParameters() {
    return List.of(surface());
  }

  @Override
  Extent extent(Settings settings, Job job) {
    Configured<Geometry> surface = settings.get(surface());
    Mesh mesh = job.mesh(surface);
    Extent extent = Interior.extentOf(mesh);
    return Coarseness.isOpen(surface)
        ? extent.bounded(
            List.of(Continuum.Patch.of(job.mesh(Coarseness.refined(surface, mesh, FINER)))))
        : extent;
  }

  private static Parameter<Configured<Geometry>> surface() {
    return Parameter.of(
            "surface", Schema.surfaceType(List.of()), "The shape, with the keys of any surface.")
        .withExample(Map.of("shape", "disc", "diameter", "200 mm"));
  }
}
