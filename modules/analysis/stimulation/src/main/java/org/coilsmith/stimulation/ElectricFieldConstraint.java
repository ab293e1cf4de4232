package org.coilsmith.stimulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Constraint;
import org.coilsmith.spi.Region;
import org.openide.util.lookup.ServiceProvider;

/** Bounds the electric field on the skin of every subject, in each of its positions. */
@ServiceProvider(service = Constraint.class, position = 710)
public final class ElectricFieldConstraint implements Constraint {
  private static final String LABEL = "electric field";

  /**
   * The share of the limit that is kept. The rest is for the mesh, and for peaks between its faces'
   * middles.
   */
  private static final double HELD = 0.985;

  /** Wires are moved with an eye on faces above this share of the peak, and on so many at most. */
  private static final double WATCHED = 0.75;

  private static final int MOST_WATCHED = 200;

  private static final Parameter<Double> MAX =
      Parameter.physical(
              "max",
              "V/m",
              Range.POSITIVE,
              "The greatest field anywhere in a subject. 98.5 % of it is held, for the mesh's error.")
          .withExample("2 V/m");
  private static final Parameter<Double> SLEW_RATE =
      Parameter.physical("slew-rate", "T/m/s", Range.POSITIVE, "How quickly the gradient changes.")
          .optional()
          .withExample("100 T/m/s");
  private static final Parameter<Double> RISE_TIME =
      Parameter.physical(
              "rise-time",
              "us",
              Range.POSITIVE,
              "The ramp to the requested strength, for any field, in place of a slew rate.")
          .optional();

  @Override
  public String id() {
    return "electric-field";
  }

  @Override
  public String description() {
    return "Bounds the electric field that switching induces in the subjects.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MAX, SLEW_RATE, RISE_TIME, except());
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    List<Subject> subjects = Subjects.required(settings, job);
    double time = riseTime(settings, job);
    CurrentBasis basis = problem.basis();
    // Wires that were cut from a sheet, and their moves, have limits of their own.
    if (problem.model().hasFixedWires() && problem.model().surface().isPresent()) {
      return List.of();
    }
    List<Matrix> rows =
        job.cached(
            List.of(ElectricFieldConstraint.class, subjects, basis, time, settings.find(except())),
            () -> {
              job.progress().stage("Electric field");
              List<List<Matrix>> parts =
                  subjects.stream()
                      .map(
                          subject -> {
                            int[] faces = faces(subject, settings, job);
                            return subject
                                .skin()
                                .components(basis, subject.shift(), job.progress())
                                .stream()
                                .map(all -> all.selectRows(faces).scaled(1 / time))
                                .toList();
                          })
                      .toList();
              return IntStream.range(0, 2)
                  .mapToObj(
                      k ->
                          Matrix.stack(
                              basis.size(), parts.stream().map(part -> part.get(k)).toList()))
                  .toList();
            });
    return List.of(new Limit.Pointwise(LABEL, rows, HELD * settings.get(MAX), "V/m"));
  }

  /**
   * The field's size on the faces where it is near its peak, which a small move changes along its
   * own direction.
   */
  @Override
  public List<Limit> wireLimits(Coil coil, CurrentBasis basis, Settings settings, Job job) {
    double time = riseTime(settings, job);
    double[] shares = coil.winding().currents(1);
    List<Matrix> parts = new ArrayList<>();
    for (Subject subject : Subjects.required(settings, job)) {
      Points field = subject.field(coil, job);
      int[] faces = watched(faces(subject, settings, job), field);
      Points there = field.select(faces);
      parts.add(
          basis == coil.basis()
              ? Matrix.wrap(
                      faces.length,
                      1,
                      there.stream()
                          .mapToDouble(e -> e.norm() / Vectors.dot(shares, shares))
                          .toArray())
                  .times(Matrix.ofRows(shares))
              : subject
                  .skin()
                  .along(
                      basis,
                      subject.shift(),
                      faces,
                      Points.generate(faces.length, k -> subject.skin().mesh().centroid(faces[k])),
                      there.map(Vec3::unit),
                      job.progress()));
    }
    return List.of(
        new Limit.Rows(
            LABEL,
            Matrix.stack(basis.size(), parts).scaled(1 / time),
            HELD * settings.get(MAX),
            "V/m"));
  }

  /** A given coil is not solved, so a limit with no meaning has not been refused yet. */
  @Override
  public void check(Outcome outcome, Settings settings, Job job) {
    Subjects.required(settings, job);
    riseTime(settings, job);
  }

  /** The highest, ever more thinly from the top down. */
  private static int[] watched(int[] faces, Points field) {
    double[] sizes = field.stream().mapToDouble(Vec3::norm).toArray();
    double peak = IntStream.of(faces).mapToDouble(face -> sizes[face]).max().orElse(0);
    List<Integer> high =
        IntStream.of(faces)
            .filter(face -> sizes[face] >= WATCHED * peak)
            .boxed()
            .sorted(Comparator.comparingDouble(face -> -sizes[face]))
            .toList();
    int count = Math.min(MOST_WATCHED, high.size());
    return IntStream.range(0, count)
        .map(k -> high.get(k + (int) ((high.size() - count) * Math.pow((double) k / count, 3))))
        .toArray();
  }

  /** Those with a corner outside the exempt region. */
  private static int[] faces(Subject subject, Settings settings, Job job) {
    Predicate<Vec3> exempt =
        settings
            .find(except())
            .map(region -> job.sample(region, Region.Sampling.SURFACE).contains())
            .orElse(point -> false);
    Mesh mesh = subject.mesh();
    int[] faces =
        IntStream.range(0, mesh.faceCount())
            .filter(face -> IntStream.range(0, 3).anyMatch(k -> !exempt.test(mesh.point(face, k))))
            .toArray();
    if (faces.length == 0) {
      throw settings.error(
          except(), "this region holds the whole subject, so nothing is left to limit");
    }
    return faces;
  }

  /** The time in which the requested strength is reached, in s. */
  private static double riseTime(Settings settings, Job job) {
    if (settings.isWritten(SLEW_RATE) == settings.isWritten(RISE_TIME)) {
      throw settings.error(
          SLEW_RATE,
          "give either slew-rate or rise-time"
              + (settings.isWritten(SLEW_RATE)
                  ? ", not both"
                  : ", since the field depends on how quickly the coil is switched"));
    }
    return settings
        .find(RISE_TIME)
        .orElseGet(
            () ->
                job.design()
                    .primaryTarget()
                    .flatMap(
                        table ->
                            job.cached(
                                List.of(ElectricFieldConstraint.class, table),
                                () ->
                                    Target.primary(table.extension().targets(table.settings(), job))
                                        .strength()))
                    .filter(strength -> strength.dimension().equals(Dimension.GRADIENT))
                    .map(gradient -> Math.abs(gradient.value()) / settings.get(SLEW_RATE))
                    .orElseThrow(
                        () ->
                            settings.error(
                                SLEW_RATE,
                                "the first target is not a gradient, so give a rise-time instead")));
  }

  private static Parameter<Configured<Region>> except() {
    return Parameter.of(
            "except",
            Schema.regionType(),
            "A solid region in which the limit does not hold, such as the focus of a stimulator.")
        .optional();
  }
}
