package org.coilsmith.loops;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Constraint;
import org.coilsmith.spi.Region;
import org.coilsmith.support.Extents;
import org.openide.util.lookup.ServiceProvider;

/**
 * Bounds how far a gradient departs from its value at the centre of a region.
 *
 * <p>With g(p) the row that gives the gradient at p, and G the wanted gradient:
 *
 * <pre>
 * g(centre) x = G,   |(g(p) − g(centre)) x| ≤ tolerance · G
 * </pre>
 */
@ServiceProvider(service = Constraint.class, position = 700)
public final class UniformityConstraint implements Constraint {
  private static final Parameter<Double> TOLERANCE =
      Parameter.physical(
              "tolerance",
              "%",
              Range.above(0, 1),
              "The greatest deviation of the gradient from its value at the centre.")
          .withExample("2.5 %");
  private static final Parameter<Configured<Region>> REGION =
      Parameter.of(
              "region",
              Schema.regionType(),
              "Where it holds; by default the first target's region.")
          .optional()
          .withExample(Map.of("shape", "cylinder", "diameter", "30 mm", "length", "50 mm"));
  private static final Parameter<Vec3> CENTRE =
      Parameter.position(
              "centre",
              "Where the gradient has its nominal value; by default the middle of the region.")
          .optional();

  /** What the continuous current may use of the tolerance, so that the wires still meet it. */
  private static final double WIRE_MARGIN = 0.995;

  /** How closely the central gradient is held to the wanted one. */
  private static final double CENTRAL_TOLERANCE = 1e-4;

  @Override
  public String id() {
    return "uniformity";
  }

  @Override
  public String description() {
    return "Keeps the first target's gradient, and not only its field, uniform over a region.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TOLERANCE, REGION, CENTRE);
  }

  /**
   * Holding the central gradient at the wanted value turns the bound on a ratio into a linear one.
   */
  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    GradientRegion region = region(settings, job);
    double wanted = primaryTarget(settings, job).gradient().orElseThrow().norm();
    double lever = problem.primaryTarget().peak() / wanted;
    Target central =
        Target.of(
                "the centre of " + settings.place().key(),
                Sample.of(Points.of(region.centre())),
                region.component(),
                new double[] {wanted * lever})
            .withTolerance(Optional.of(CENTRAL_TOLERANCE));
    double bound = region.tolerance() * (job.design().judgesWires() ? WIRE_MARGIN : 1);
    Matrix row =
        job.cached(
            List.of(UniformityConstraint.class, problem.basis(), region, lever),
            () -> Matrix.ofRows(region.centralRow(problem.basis(), job.progress())).scaled(lever));
    return List.of(new FieldGoal(central, row), limit(region, problem.basis(), wanted, bound, job));
  }

  @Override
  public boolean onlySteers(Term term) {
    return term instanceof FieldGoal;
  }

  /** The wires are driven to fit the field, so their central gradient is their own. */
  @Override
  public List<Limit> wireLimits(Coil coil, CurrentBasis basis, Settings settings, Job job) {
    GradientRegion region = region(settings, job);
    double central = Vectors.dot(region.centralRow(coil.basis(), job.progress()), coil.currents());
    return List.of(limit(region, basis, central, region.tolerance(), job));
  }

  @Override
  public void check(Outcome outcome, Settings settings, Job job) {
    List<Settings> tables =
        job.design().constraints().stream()
            .filter(constraint -> constraint.extension() instanceof UniformityConstraint)
            .map(Configured::settings)
            .toList();
    int rank = tables.stream().map(Settings::place).toList().indexOf(settings.place());
    String key = rank == 0 ? "" : "_" + (rank + 1);
    String label = rank == 0 ? "" : " at " + settings.place().key();
    GradientRegion region = region(settings, job);
    Judge judge = outcome.problem().judge();
    outcome
        .coils()
        .forEach(
            (block, coil) -> {
              double[] x = coil.winding().currents(1);
              Function<Points, double[]> deviations =
                  points -> region.deviations(coil.basis(), x, points, job.progress());
              job.report(
                  Figure.of(
                          block + ".uniformity" + key,
                          "Gradient uniformity" + label,
                          Extents.greatest(region.sample(), deviations, judge),
                          "%")
                      .lowerIsBetter());
              if (!job.design().checksRegions()) {
                job.report(
                    Figure.of(
                            block + ".uniformity" + key + "_at_points",
                            "Gradient uniformity at the points" + label,
                            Vectors.maxAbs(deviations.apply(region.sample().points())),
                            "%")
                        .lowerIsBetter());
              }
              job.report(
                  Figure.of(
                          block + ".uniform_radius" + key + "_m",
                          "Uniform radius" + label,
                          new UniformCylinder(region, coil.basis(), x, job.progress())
                              .radius(judge),
                          "m")
                      .higherIsBetter());
              job.report(
                  Figure.of(
                          block + ".central_efficiency" + key + "_T_per_m_per_A",
                          "Efficiency at the centre" + label,
                          Vectors.dot(region.centralRow(coil.basis(), job.progress()), x),
                          "T/m/A")
                      .higherIsBetter());
            });
  }

  private static GradientRegion region(Settings settings, Job job) {
    return region(settings, primaryTarget(settings, job), job);
  }

  static GradientRegion region(Settings settings, Target first, Job job) {
    Vec3 gradient = first.gradient().orElseThrow(() -> needsGradient(settings));
    // A gradient is harmonic too, so its deviation peaks on the boundary.
    Sample sample =
        settings
            .find(REGION)
            .map(region -> job.sample(region, Region.Sampling.SURFACE))
            .orElse(first.sample());
    Vec3 bore = job.design().axis().unit();
    return new GradientRegion(
        sample,
        settings.find(CENTRE).orElseGet(() -> Extents.of(sample).bounds().centre()),
        gradient.unit(),
        first.direction(),
        bore,
        settings.get(TOLERANCE));
  }

  private static Limit limit(
      GradientRegion region, CurrentBasis basis, double central, double bound, Job job) {
    return new RegionLimit(
        "gradient's deviation",
        region.sample(),
        points -> region.departureRows(basis, points, job.progress()).scaled(1 / central),
        bound,
        "%");
  }

  private static Target primaryTarget(Settings settings, Job job) {
    return job.design()
        .primaryTarget()
        .map(table -> Target.primary(table.extension().targets(table.settings(), job)))
        .orElseThrow(() -> needsGradient(settings));
  }

  private static InputException needsGradient(Settings settings) {
    return settings.error(
        "uniformity is that of a gradient, so the first [[target]] needs a linear field, such as field = \"z\"");
  }
}
