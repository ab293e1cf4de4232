package org.coilsmith.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.api.problem.Term;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.spi.Constraint;
import org.coilsmith.support.SymmetryEquations;
import org.openide.util.lookup.ServiceProvider;

/** Makes the field even or odd in some mirror planes. */
@ServiceProvider(service = Constraint.class, position = 240)
public final class SymmetryConstraint implements Constraint {
  /**
   * The wanted field's parity is checked only if its region is centred on the plane to this share
   * of its size. Further off, the images lie where the field was not asked for.
   */
  private static final double CENTRED = 0.05;

  private static final List<Parameter<String>> PARITIES =
      Arrays.stream(Axis.values())
          .map(
              axis ->
                  Parameter.choice(
                          axis.id(),
                          List.of("even", "odd"),
                          "Whether the field along B0 keeps or changes its sign when "
                              + axis.id()
                              + " is mirrored.")
                      .optional())
          .toList();
  private static final Parameter<Vec3> CENTRE =
      Parameter.position("centre", "Where the mirror planes meet.")
          .withDefault(List.of("0 mm", "0 mm", "0 mm"));

  private static final Parameter<Double> RESIDUAL =
      Parameter.physical(
              "residual",
              "%",
              Range.above(0, 1),
              "The field of the wrong parity that wires may make in the target regions, as a share of the greatest wanted field.")
          .withDefault("0.5 %");

  private static final String LABEL = "asymmetry";

  @Override
  public String id() {
    return "symmetry";
  }

  @Override
  public String description() {
    return "Gives the coil mirror symmetries. The surface must have them, but its mesh need not.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.<Parameter<?>>concat(PARITIES.stream(), Stream.of(CENTRE, RESIDUAL)).toList();
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    if (job.design().constraints().stream().filter(c -> c.extension() == this).count() > 1) {
      throw settings.error("give all the mirror planes in one symmetry constraint");
    }
    Axis main = job.design().axis();
    int[] signs = new int[3];
    for (Axis axis : Axis.values()) {
      Optional<String> parity = settings.find(PARITIES.get(axis.ordinal()));
      if (parity.isPresent()) {
        int sign = parity.get().equals("even") ? 1 : -1;
        problem.targets().forEach(target -> requireParity(target, axis, sign, main, settings));
        // The moment psi n mirrors as the field does, whose component across the plane flips.
        signs[axis.ordinal()] = axis == main ? -sign : sign;
      }
    }
    if (Arrays.stream(signs).allMatch(sign -> sign == 0)) {
      throw settings.error("name a mirror plane, such as x = \"odd\"");
    }
    if (problem.model().hasFixedWires()) {
      return ofWires(problem, signs, settings, job);
    }
    Mesh mesh =
        problem
            .model()
            .surface()
            .orElseThrow(
                () -> settings.error("a symmetry needs a current that flows on a surface"));
    SparseMatrix rows =
        job.cached(
            List.of(SymmetryConstraint.class, problem.model(), settings, main),
            () ->
                new SymmetryEquations(mesh, settings.get(CENTRE), signs)
                    .requireSymmetricSurface(settings)
                    .rows(problem.model().streamRows()));
    return List.of(new Limit.Elementwise(LABEL, List.of(rows), 0, "A"));
  }

  /**
   * Wires are never exact mirror images, and a joined path has its cuts on one side. So it is their
   * field that is held to the symmetry, in free space since any iron need not share it.
   */
  private static List<Term> ofWires(Problem problem, int[] signs, Settings settings, Job job) {
    List<Target> targets = problem.targets().stream().filter(target -> !target.shield()).toList();
    double peak = targets.stream().mapToDouble(Target::peak).max().orElse(0);
    if (!(peak > 0)) {
      throw settings.error(
          "the asymmetry of wires is a share of the wanted field; add a [[target]]");
    }
    CurrentBasis wires = problem.model().basis();
    Vec3 centre = settings.get(CENTRE);
    return targets.stream()
        .<Term>map(
            target ->
                new RegionLimit(
                    LABEL,
                    target.sample(),
                    points ->
                        wrongParity(wires, points, target.direction(), centre, signs, job)
                            .scaled(1 / peak),
                    settings.get(RESIDUAL),
                    "%"))
        .toList();
  }

  /** For each plane in turn, half of the field less its mirror image, in T/A. */
  private static Matrix wrongParity(
      CurrentBasis wires, Points points, Vec3 direction, Vec3 centre, int[] signs, Job job) {
    Progress quiet = job.progress().quiet();
    Matrix here = wires.field(points, direction, quiet);
    List<Matrix> planes = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      int mask = 1 << axis;
      if (signs[axis] != 0) {
        Matrix there =
            wires.field(
                points.map(point -> SymmetryEquations.reflect(point, centre, mask)),
                SymmetryEquations.reflect(direction, Vec3.ZERO, mask),
                quiet);
        planes.add(here.plus(-signs[axis], there).scaled(0.5));
      }
    }
    return Matrix.stack(wires.size(), planes);
  }

  /** Refuses a symmetry under which the wanted field could not be even half right. */
  private static void requireParity(
      Target target, Axis axis, int sign, Axis main, Settings settings) {
    if (target.field().isEmpty()
        || target.freeOffset()
        || !target.direction().equals(main.unit())) {
      return;
    }
    Vec3 centre = settings.get(CENTRE);
    Bounds region = target.points().bounds();
    double offCentre = Math.abs(region.centre().minus(centre).dot(axis.unit()));
    if (offCentre > CENTRED * region.size().dot(axis.unit())) {
      return;
    }
    ToDoubleFunction<Vec3> field = target.field().get();
    for (Vec3 point : target.points().stream().toList()) {
      Vec3 image = SymmetryEquations.reflect(point, centre, 1 << axis.ordinal());
      if (Math.abs(field.applyAsDouble(image) - sign * field.applyAsDouble(point))
          > target.peak()) {
        throw settings.error(
            PARITIES.get(axis.ordinal()),
            "the field of "
                + target.key()
                + " is not "
                + (sign > 0 ? "even" : "odd")
                + " in "
                + axis.id());
      }
    }
  }
}
