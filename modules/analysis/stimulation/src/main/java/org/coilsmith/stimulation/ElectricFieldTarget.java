package org.coilsmith.stimulation;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.spi.TargetKind;
import org.openide.util.lookup.ServiceProvider;

/** An electric field at one place on a subject: the aim of a coil for magnetic stimulation. */
@ServiceProvider(service = TargetKind.class, position = 1500)
public final class ElectricFieldTarget implements TargetKind {
  /** The sheet meets the strength to this. The wires' drive is then fitted to it exactly. */
  private static final double TOLERANCE_OF_SHEET = 1e-3;

  /** The focus may be this share of the subject's size from its skin. */
  private static final double ON_SKIN = 0.02;

  /** The least share of the direction that must lie along the skin. */
  private static final double ALONG_SKIN = 0.7;

  private static final Parameter<Vec3> AT =
      Parameter.position(
              "at",
              "The focus, on the surface of the first [[subject]]. For the cortex, give the brain as the subject.")
          .withExample(List.of("0 mm", "0 mm", "70 mm"));
  private static final Parameter<Vec3> DIRECTION =
      Parameter.of(
              "direction",
              new ValueType.Triple(new ValueType.Real(Range.ANY)),
              "Of the field there, along the surface.")
          .withExample(List.of(1, 0, 0));
  private static final Parameter<Double> STRENGTH =
      Parameter.physical("strength", "V/m", Range.POSITIVE, "The field at the focus.")
          .withExample("100 V/m");
  private static final Parameter<Double> RISE_TIME =
      Parameter.physical(
              "rise-time",
              "us",
              Range.POSITIVE,
              "The straight ramp from zero to the drive current that makes it.")
          .withExample("60 us");

  @Override
  public String id() {
    return "electric-field";
  }

  @Override
  public String description() {
    return "An induced electric field at one place on a subject, as for transcranial magnetic stimulation.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(AT, DIRECTION, STRENGTH, RISE_TIME);
  }

  @Override
  public List<Target> targets(Settings settings, Job job) {
    if (!job.design().primaryTarget().orElseThrow().settings().place().equals(settings.place())) {
      throw settings.error(
          "an electric-field target sets the drive, so there is only one and it comes first");
    }
    Mesh mesh = Subjects.required(settings, job).get(0).mesh();
    // Leakage is measured against the uniform field that would induce as much in a sphere of this
    // area.
    double peak =
        2
            * settings.get(STRENGTH)
            * settings.get(RISE_TIME)
            / Math.sqrt(mesh.area() / (4 * Math.PI));
    return List.of(
        Target.of(
                settings.place().key(),
                Sample.of(Points.of(focus(mesh, settings).point())),
                job.design().axis().unit(),
                new double[] {Double.NaN})
            .withPeak(peak));
  }

  @Override
  public List<Term> terms(List<Target> targets, CurrentBasis basis, Settings settings, Job job) {
    Target place = Target.primary(targets);
    Target wanted =
        Target.of(
                place.key(),
                place.sample(),
                place.direction(),
                new double[] {settings.get(STRENGTH)})
            .withTolerance(Optional.of(TOLERANCE_OF_SHEET));
    return List.of(new FieldGoal(wanted, row(basis, settings, job)));
  }

  @Override
  public Optional<Drive> drive(
      List<Target> targets, CurrentBasis basis, double[] x, Settings settings, Job job) {
    double field = row(basis, settings, job).times(x)[0];
    return Optional.of(new Drive(field == 0 ? 0 : settings.get(STRENGTH) / field, 0, Double.NaN));
  }

  /** The field at the focus in V/m for each ampere. Cached. */
  private static Matrix row(CurrentBasis basis, Settings settings, Job job) {
    Subject subject = Subjects.required(settings, job).get(0);
    return job.cached(
        List.of(ElectricFieldTarget.class, subject, basis, settings),
        () -> {
          Mesh mesh = subject.mesh();
          SurfaceLocator.Hit hit = focus(mesh, settings);
          Vec3 normal = mesh.normal(hit.face());
          Vec3 along = normal.cross(settings.get(DIRECTION)).cross(normal).unit();
          return subject
              .skin()
              .along(
                  basis,
                  subject.shift(),
                  new int[] {hit.face()},
                  Points.of(hit.point()),
                  Points.of(along),
                  job.progress())
              .scaled(1 / settings.get(RISE_TIME));
        });
  }

  private static SurfaceLocator.Hit focus(Mesh mesh, Settings settings) {
    SurfaceLocator.Hit hit = mesh.locator().nearest(settings.get(AT));
    if (hit.distance() > ON_SKIN * mesh.vertices().bounds().diagonal()) {
      throw settings.error(
          AT,
          "the focus must lie on the subject's surface, and the nearest place there is "
              + Units.format(hit.point())
              + "; for a focus on the cortex, give the brain as the subject");
    }
    if (settings.get(DIRECTION).unit().cross(mesh.normal(hit.face())).norm() < ALONG_SKIN) {
      throw settings.error(
          DIRECTION,
          "no current leaves a body, so the field at its surface runs along it; give a direction that does");
    }
    return hit;
  }
}
