package org.coilsmith.heat;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.PeakLimit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.impedance.Conductor;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Constraint;
import org.coilsmith.waveforms.api.Waveforms;
import org.openide.util.lookup.ServiceProvider;

/** Bounds the steady rise of the hot spot. */
@ServiceProvider(service = Constraint.class, position = 700)
public final class TemperatureConstraint implements Constraint {
  private static final String LABEL = "temperature rise";

  /** The order of the mean that stands for the peak in a descent. */
  private static final int ORDER = 100;

  private static final Parameter<Double> MAX_RISE =
      Parameter.physical(
              "max-rise",
              "K",
              Range.above(0, 500),
              "The greatest steady rise above the coolant, anywhere on the conductor.")
          .withExample("30 K");

  @Override
  public String id() {
    return "temperature";
  }

  @Override
  public String description() {
    return "Bounds the hot spot of the wires or tracks, under the design's [cooling].";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MAX_RISE);
  }

  /** The tightest of a design's limits, in K. */
  static Optional<Double> least(Design design) {
    return design.constraints().stream()
        .filter(table -> table.extension() instanceof TemperatureConstraint)
        .map(table -> table.settings().get(MAX_RISE))
        .min(Double::compare);
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    Design design = job.design();
    Settings table = CoolingKeys.required(settings, design);
    if (problem.model().hasFixedWires() || problem.model().surface().isEmpty()) {
      return List.of();
    }
    if (design.wire().isEmpty() && !SheetHeat.isOnlyTracks(design)) {
      throw settings.error(
          "a temperature depends on the conductor's size; give winding.wire-diameter or winding.wire-width");
    }
    double most = settings.get(MAX_RISE);
    Cooling cooling = Cooling.of(table);
    // All is taken to be as warm as the limit, which what heats the hot spot nearly is.
    double load =
        CoolingKeys.dutyCycle(table, design)
            * meanSquare(problem, settings, job)
            * (1 + cooling.coefficient() * most);
    SheetHeat heat =
        new SheetHeat(
            problem.model(), cooling, load, x -> problem.judge().contours(Solution.of(x)), job);
    // Planes need a solve for each round, which only a convex problem makes quick.
    boolean convex =
        problem.primaryTarget().prescribed()
            && problem.terms(Cost.Smooth.class).isEmpty()
            && !design.solver().extension().id().equals("nonlinear");
    return List.of(
        convex
            ? new PeakLimit(LABEL, heat, most, "K")
            : new Limit.Smooth(LABEL, heat.softPeak(ORDER), most, "K"));
  }

  /** That of any waveform, over the square of the requested strength. */
  private static double meanSquare(Problem problem, Settings settings, Job job) {
    return Waveforms.of(job)
        .map(
            waveform -> {
              if (waveform.channels().stream()
                  .anyMatch(one -> one.dimension().equals(Dimension.CURRENT))) {
                throw settings.error(
                    "a waveform in amperes does not say what field the coil must make for its heat; give it as a strength, or in %");
              }
              // A coil that takes one ampere for the requested strength.
              Target target = problem.primaryTarget();
              Coil unit =
                  new Coil(
                      Winding.inSeries(List.of(), WireSection.round(1, 1)),
                      problem.basis(),
                      new Drive(1, 0, target.strength().map(Quantity::value).orElse(Double.NaN)));
              return Math.pow(waveform.currentOf(unit, target).rms(), 2);
            })
        .orElse(1.0);
  }

  @Override
  public List<Limit> wireLimits(Coil coil, CurrentBasis basis, Settings settings, Job job) {
    Settings table = CoolingKeys.required(settings, job.design());
    if (SheetHeat.isOnlyTracks(job.design()) && !Conductor.isTracks(coil)) {
      return List.of();
    }
    // Only the verdict asks for the value, and always at the coil's own drive.
    Lazy<Double> peak =
        Lazy.of(() -> Vectors.maxAbs(HeatMetric.heated(table, coil, job).steady(job.progress())));
    return List.of(
        new Limit.Smooth(LABEL, (x, gradient) -> peak.get(), settings.get(MAX_RISE), "K"));
  }

  @Override
  public void check(Outcome outcome, Settings settings, Job job) {
    CoolingKeys.required(settings, job.design());
    if (SheetHeat.isOnlyTracks(job.design()) && !Conductor.isTracks(outcome.built())) {
      job.report(
          Check.caveat(
              "The "
                  + LABEL
                  + " is held on the tracks alone, since the design gives no size of wire."));
    }
  }
}
