package org.coilsmith.solver.nonlinear;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Region;
import org.coilsmith.spi.TargetKind;
import org.openide.util.lookup.ServiceProvider;

/** A field of any shape with a given mean gradient: the Problems 3 and 4 of Jia et al. */
@ServiceProvider(service = TargetKind.class, position = 900)
public final class MeanGradientTarget implements TargetKind {
  private static final Parameter<Double> STRENGTH =
      Parameter.physical(
              "strength", "mT/m", Range.POSITIVE, "The mean size of the gradient over the region.")
          .withExample("50 mT/m");

  @Override
  public String id() {
    return "mean-gradient";
  }

  @Override
  public String description() {
    return "A non-linear encoding field: the strongest gradient, in any direction, for the cost.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(REGION, STRENGTH);
  }

  @Override
  public List<Target> targets(Settings settings, Job job) {
    if (!job.design().primaryTarget().orElseThrow().settings().place().equals(settings.place())) {
      throw settings.error(
          "a mean-gradient target sets the drive, so there is only one and it comes first");
    }
    Sample sample = job.sample(settings.get(REGION), Region.Sampling.VOLUME);
    double strength = settings.get(STRENGTH);
    // Leakage is measured against what a linear field of this strength would reach.
    double peak =
        strength * Vectors.maxAbs(Points.of(sample.points().bounds().size()).coordinates()) / 2;
    return List.of(
        Target.of(
                settings.place().key(),
                sample,
                job.design().axis().unit(),
                Vectors.filled(sample.points().size(), Double.NaN))
            .withStrength(new Quantity(strength, Dimension.GRADIENT))
            .withPeak(peak));
  }

  @Override
  public List<Term> terms(List<Target> targets, CurrentBasis basis, Settings settings, Job job) {
    return List.of(new MeanGradient(Target.primary(targets)));
  }

  @Override
  public Optional<Drive> drive(
      List<Target> targets, CurrentBasis basis, double[] x, Settings settings, Job job) {
    Target target = Target.primary(targets);
    double mean =
        new GradientProbe(basis, x, target.direction(), job.progress())
            .gradients(target.points()).stream().mapToDouble(Vec3::norm).average().orElse(0);
    return Optional.of(new Drive(mean > 0 ? settings.get(STRENGTH) / mean : 0, 0, mean));
  }
}
