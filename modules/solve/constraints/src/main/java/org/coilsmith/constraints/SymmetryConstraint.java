package org.coilsmith.constraints;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.spi.Constraint;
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
    return Stream.<Parameter<?>>concat(PARITIES.stream(), Stream.of(CENTRE)).toList();
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    if (job.design().constraints().stream().filter(c -> c.extension() == this).count() > 1) {
      throw settings.error("give all the mirror planes in one symmetry constraint");
    }
    Mesh mesh =
        problem
            .model()
            .surface()
            .orElseThrow(
                () -> settings.error("a symmetry needs a current that flows on a surface"));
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
    SparseMatrix rows =
        job.cached(
            List.of(SymmetryConstraint.class, problem.model(), settings, main),
            () ->
                new SymmetryEquations(mesh, settings.get(CENTRE), signs)
                    .rows(problem.model(), settings));
    return List.of(new Limit.Elementwise("asymmetry", List.of(rows), 0, "A"));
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
