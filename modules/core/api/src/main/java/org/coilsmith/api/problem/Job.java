package org.coilsmith.api.problem;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Finding;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.MainField;
import org.coilsmith.spi.Metric;
import org.coilsmith.spi.Region;
import org.coilsmith.spi.SurfaceModifier;

/** One run of a design, as extensions see it. */
public interface Job {
  Design design();

  Progress progress();

  /** Adds a finding to the run's result. A later figure replaces one of the same key. */
  void report(Finding finding);

  /** What has been reported so far. */
  List<Finding> findings();

  /**
   * A slow result, computed only if no earlier run left it. Findings reported while it was computed
   * are reported again whenever it is reused.
   *
   * @param key everything that the result depends on, compared by equals, such as a list of the
   *     caller's class, its settings and a basis
   */
  <T> T cached(Object key, Supplier<T> compute);

  /**
   * Solves, winds and checks a variant of the design with the given current, on this job's cache.
   * No {@link Metric} runs, and nothing is reported to this job.
   */
  default Attempt attempt(Design variant, CurrentModel model) {
    throw new UnsupportedOperationException("Only a job of the engine can solve");
  }

  /** The mesh of a table of {@link Schema#surfaceType}, after the surface modifiers. Cached. */
  default Mesh mesh(Configured<Geometry> surface) {
    return cached(
        surface,
        () -> {
          Mesh mesh = surface.extension().build(surface.settings(), this);
          for (SurfaceModifier modifier : Extensions.all(SurfaceModifier.class)) {
            mesh = modifier.apply(mesh, surface, this);
          }
          return mesh;
        });
  }

  /** The points of a table of {@link Schema#regionType}. Cached. */
  default Sample sample(Configured<Region> region, Region.Sampling usual) {
    return cached(
        List.of(region, usual), () -> region.extension().sample(region.settings(), usual, this));
  }

  /** The field rows of a basis at a target's points. Cached. */
  default FieldGoal goal(CurrentBasis basis, Target target) {
    return new FieldGoal(
        target,
        cached(
            List.of(FieldGoal.class, basis, target.points(), target.direction()),
            () -> {
              progress().stage("Field matrix");
              return basis.field(target.points(), target.direction(), progress());
            }));
  }

  /** The main field in T at any position: uniform, unless a {@link MainField} says otherwise. */
  default UnaryOperator<Vec3> mainField() {
    Vec3 uniform = design().axis().unit().times(design().magnet().get(Keys.B0));
    return Extensions.all(MainField.class).stream()
        .flatMap(source -> source.field(this).stream())
        .findFirst()
        .orElse(position -> uniform);
  }
}
