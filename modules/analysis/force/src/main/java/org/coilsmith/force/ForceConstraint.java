package org.coilsmith.force;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.result.Note;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Svd;
import org.coilsmith.spi.Constraint;
import org.openide.util.lookup.ServiceProvider;

/**
 * Balances or bounds the Lorentz force, on the whole coil and on each element.
 *
 * <p>With F (3 × unknowns) the net force from {@link LorentzForce}, a bound is |F x| ≤ max, and a
 * balance is F x = 0 in its independent rows. The limits on each element are |J × B0| ≤
 * max-pressure and area |J × B0| ≤ max-per-element, the last as in Sanchez Lopez et al. (2018).
 */
@ServiceProvider(service = Constraint.class, position = 600)
public final class ForceConstraint implements Constraint {
  private static final String NET = "net force";

  /** A row this small beside its own terms is rounding: in a uniform field, all of them are. */
  private static final double NOISE = 1e-8;

  private static final Parameter<Double> MAX =
      Parameter.physical(
              "max",
              "N",
              Range.POSITIVE,
              "The greatest net force at the requested strength; balanced if no limit at all is given.")
          .optional()
          .withExample("30 N");
  private static final Parameter<Double> PER_ELEMENT =
      Parameter.physical(
              "max-per-element",
              "N",
              Range.POSITIVE,
              "The greatest force on any one triangle of the mesh.")
          .optional();
  private static final Parameter<Double> PRESSURE =
      Parameter.physical(
              "max-pressure",
              "kN/m^2",
              Range.POSITIVE,
              "The greatest force per area of the surface, which does not depend on the mesh.")
          .optional();
  private static final Parameter<Double> RESIDUAL =
      Parameter.physical(
              "residual",
              "%",
              Range.above(0, 1),
              "What the wires of a balanced coil may keep, as a share of the force if nothing cancelled.")
          .withDefault("0.1 %");

  @Override
  public String id() {
    return "force";
  }

  @Override
  public String description() {
    return "Balances or bounds the force that B0 exerts on the coil, or on each element of it.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MAX, PER_ELEMENT, PRESSURE, RESIDUAL);
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    LorentzForce lorentz = new LorentzForce(problem.basis().elements(), job.mainField());
    List<Term> terms = new ArrayList<>();
    if (boundsNet(settings)) {
      net(lorentz, problem.model().hasFixedWires(), settings, job).ifPresent(terms::add);
    }
    settings
        .find(PER_ELEMENT)
        .ifPresent(
            max ->
                terms.add(
                    new Limit.Elementwise("force on an element", lorentz.forceRows(), max, "N")));
    settings
        .find(PRESSURE)
        .ifPresent(
            max ->
                terms.add(
                    new Limit.Elementwise("force per area", lorentz.pressureRows(), max, "N/m^2")));
    return terms;
  }

  /** Wires cannot be balanced exactly, so they have a bound of their own. */
  @Override
  public List<Limit> wireLimits(Coil coil, CurrentBasis basis, Settings settings, Job job) {
    if (!boundsNet(settings) || settings.isWritten(MAX)) {
      return List.of();
    }
    UnaryOperator<Vec3> field = job.mainField();
    double bound =
        settings.get(RESIDUAL)
            * new LorentzForce(coil.basis().elements(), field).uncancelled(coil.currents());
    return List.of(
        new Limit.Norm(NET, new LorentzForce(basis.elements(), field).netRows(), bound, "N"));
  }

  private static boolean boundsNet(Settings settings) {
    return settings.isWritten(MAX)
        || !(settings.isWritten(PER_ELEMENT) || settings.isWritten(PRESSURE));
  }

  private static Optional<Limit> net(
      LorentzForce lorentz, boolean wires, Settings settings, Job job) {
    Matrix rows = lorentz.netRows();
    Svd svd = Svd.of(rows);
    double noise = NOISE * lorentz.rowScale();
    int[] real = IntStream.range(0, svd.rank()).filter(i -> svd.values()[i] > noise).toArray();
    if (real.length == 0) {
      job.report(
          Note.info(
              "A uniform B0 exerts no net force on closed loops, so "
                  + settings.place().key()
                  + " does not shape this coil. Give the real field as magnet.profile or magnet.map."));
      // Wires may be open, so a bound on them stays.
      if (!wires || !settings.isWritten(MAX)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        settings.isWritten(MAX)
            ? new Limit.Norm(NET, rows, settings.get(MAX), "N")
            : new Limit.Rows(NET, svd.left().selectRows(real).times(rows), 0, "N"));
  }
}
