package org.coilsmith.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.engine.survey.Surveyor;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.NullSpace;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.physics.api.WireGaps;
import org.coilsmith.spi.TargetKind;
import org.coilsmith.spi.WireJoiner;
import org.coilsmith.support.Strips;

/** Winds and measures solutions of one problem. */
final class Judging implements Judge {
  /** The share of the tightest spacing that a wire left to "auto" takes. */
  private static final double AUTO_FILL = 0.7;

  private static final int USUAL_CONTOURS = 20;
  private static final int MOST_AUTO_CONTOURS = 100;

  private static final int WINDINGS_REMEMBERED = 8;

  /**
   * Errors that were searched for are raised by this, so that the finer final check finds no more.
   */
  static final double ALLOWANCE = 1.0004;

  private static final double PLAIN_MISS = 1.02;

  private final Brief brief;
  private final RunningJob job;
  private final CurrentModel model;
  private final CurrentBasis basis;
  private final List<Target> working;
  private final Optional<Surveyor> surveyor;
  private final Lazy<FieldErrors> errors;
  private final WireLimits limits;
  private final Lazy<WireJoiner> joiner;

  /** A winding is judged when it is corrected, again when it is kept, and again for the verdict. */
  private final Map<Winding, Judged> recent = new LinkedHashMap<>();

  private volatile Map<Winding, Trial> inspected = Map.of();
  private volatile Surveyor finest;
  private volatile List<Fabricated> fabricated = List.of();

  private record Judged(CurrentBasis basis, Lazy<FieldErrors.Measured> measured) {}

  /**
   * A judge for one round of solving or winding.
   *
   * @param working the brief's targets, with the points at which the continuous current is measured
   * @param surveyor searches between the samples for the wires; empty if only points are checked
   */
  Judging(Brief brief, List<Target> working, Optional<Surveyor> surveyor, RunningJob job) {
    this.brief = brief;
    this.job = job;
    this.model = brief.model();
    this.basis = brief.basis();
    this.working = working;
    this.surveyor = surveyor;
    this.errors = Lazy.of(() -> new FieldErrors(brief.targets(), surveyor, brief.symmetry()));
    this.joiner = Lazy.of(() -> Choices.joiner(job));
    this.limits = new WireLimits(brief, this, surveyor, job);
    this.finest = surveyor.orElseGet(() -> Surveyor.of(model, job));
  }

  /** The surveyor that optimisers start with; none if the design checks only points. */
  static Optional<Surveyor> usualSurveyor(CurrentModel model, Job job) {
    return job.design().checksRegions() ? Optional.of(Surveyor.of(model, job)) : Optional.empty();
  }

  /** From now on, metrics get the final check's figures for its coils, and its finer search. */
  void settle(Map<Winding, Trial> trials, Surveyor surveyor) {
    inspected = Map.copyOf(trials);
    finest = surveyor;
  }

  /** The same settled judge, for an outcome in which these conductors are what is built. */
  Judging building(List<Fabricated> conductors) {
    Judging other = new Judging(brief, working, surveyor, job);
    other.settle(inspected, finest);
    other.fabricated = conductors;
    return other;
  }

  @Override
  public List<Fabricated> fabricated() {
    return fabricated;
  }

  @Override
  public List<Mirror> mirrors() {
    return brief.symmetry().mirrors();
  }

  @Override
  public Optional<NullSpace> subspace() {
    return Reduction.of(brief, job);
  }

  @Override
  public boolean canWind(WirePath loop, WireSection wire) {
    return !job.design().winding().get(Keys.JOIN) || joiner.get().canJoin(loop, wire, job.design());
  }

  WireLimits wireLimits() {
    return limits;
  }

  @Override
  public List<Limit> limits(Coil coil, CurrentBasis unknowns, Job asking) {
    return limits.in(unknowns, coil);
  }

  @Override
  public Points peaks(Sample region, Function<Points, double[]> quantity) {
    return finest.peaks(region, quantity).points();
  }

  @Override
  public Points errorPeaks(Winding winding, int target) {
    return judged(winding).measured().get().peaks().get(target).points();
  }

  @Override
  public Winding wind(Solution solution) {
    Winding loops = trialWinding(solution);
    if (job.design().wire().isPresent() || !loops.wire().equals(hair())) {
      return loops;
    }
    double size = size();
    double room =
        WireGaps.betweenPaths(loops).map(Segments.Gap::length).orElse(size) - job.design().pitch();
    double diameter = Math.max(loops.wire().width(), Math.min(AUTO_FILL * room, size / 200));
    double rounded =
        BigDecimal.valueOf(diameter).round(new MathContext(2, RoundingMode.DOWN)).doubleValue();
    return loops.withWire(WireSection.round(rounded, loops.wire().conductivity()));
  }

  @Override
  public int contours(Solution solution) {
    return solution
        .contours()
        .orElseGet(
            () ->
                job.design()
                    .winding()
                    .get(Keys.CONTOURS)
                    .orElseGet(() -> contoursThatFit(solution.x())));
  }

  @Override
  public CurrentBasis surround(CurrentBasis free) {
    return brief.surroundings().apply(free);
  }

  @Override
  public CurrentBasis basisOf(Winding winding) {
    return judged(winding).basis();
  }

  @Override
  public Coil coil(Winding winding) {
    Winding laid = Strips.laid(winding, model);
    return new Coil(laid, basisOf(laid), assess(laid).drive());
  }

  @Override
  public Trial assess(Winding winding) {
    Trial settled = inspected.get(winding);
    if (settled != null) {
      return settled;
    }
    FieldErrors.Measured measured = judged(winding).measured().get();
    Trial found = measured.trial();
    return FieldErrors.trial(
        brief.targets(),
        found.drive(),
        k -> found.errors().get(k) * (measured.peaks().get(k).greatest() > 0 ? ALLOWANCE : 1));
  }

  private synchronized Judged judged(Winding winding) {
    Judged known = recent.get(winding);
    if (known != null) {
      return known;
    }
    CurrentBasis wires = surround(new WireBasis(Strips.laid(winding, model)));
    Judged judged = new Judged(wires, Lazy.of(() -> measure(wires, winding.currents(1))));
    if (recent.size() == WINDINGS_REMEMBERED) {
      recent.remove(recent.keySet().iterator().next());
    }
    recent.put(winding, judged);
    return judged;
  }

  private FieldErrors.Measured measure(CurrentBasis wires, double[] x) {
    return errors
        .get()
        .measure(
            points -> wires.fieldOf(x, points, job.progress().quiet()),
            (at, fields) -> fitted(wires, x, at, fields));
  }

  @Override
  public Trial assess(Solution solution) {
    if (!job.design().judgesWires()) {
      return assessSheet(solution.x());
    }
    Winding wires = trialWinding(solution);
    if (surveyor.isEmpty()) {
      return assess(wires);
    }
    // A solver tries many currents, and most miss so plainly that their peaks need no search.
    CurrentBasis source = basisOf(wires);
    double[] x = wires.currents(1);
    List<double[]> fields =
        FieldErrors.fieldsAt(working, points -> source.fieldOf(x, points, job.progress().quiet()));
    Trial atPoints = FieldErrors.trial(working, fields, fitted(source, x, working, fields));
    return atPoints.worst() > PLAIN_MISS ? atPoints : assess(wires);
  }

  @Override
  public Trial assessSheet(double[] x) {
    List<double[]> fields = sheetFields(x);
    return FieldErrors.trial(
        working,
        fields,
        new Drive(
            1,
            new DriveFit(working, fields).bestOffset(1),
            DriveFit.efficiency(brief.targets(), fields)));
  }

  @Override
  public Trial fitSheet(double[] x) {
    List<double[]> fields = sheetFields(x);
    return FieldErrors.trial(working, fields, fitted(basis, x, working, fields));
  }

  /** The loops with the given wire, or with a hair where it is still to be chosen. */
  private Winding trialWinding(Solution solution) {
    return model.wind(solution.x(), contours(solution), job.design().wire().orElseGet(this::hair));
  }

  private WireSection hair() {
    return WireSection.round(size() * 1e-5, job.design().conductor().get(Keys.CONDUCTIVITY));
  }

  private double size() {
    return basis.elements().positions().bounds().diagonal();
  }

  /** As many levels as leave the conductor a tenth more than its pitch. */
  private int contoursThatFit(double[] x) {
    double pitch = job.design().pitch();
    if (pitch == 0 || model.surface().isEmpty()) {
      return USUAL_CONTOURS;
    }
    double steepest =
        basis.elements().densityOf(x).stream().mapToDouble(Vec3::norm).max().orElse(0);
    int fitting =
        (int)
            Math.min(
                MOST_AUTO_CONTOURS,
                Contours.step(model.streamFunction(x), 1) / (1.1 * pitch * steepest));
    // An even count keeps a level off the boundary of a coil with opposite lobes.
    return Math.max(2, fitting - fitting % 2);
  }

  private List<double[]> sheetFields(double[] x) {
    return working.stream()
        .map(
            target ->
                target.prescribed() ? job.goal(basis, target).rows().times(x) : target.wanted())
        .toList();
  }

  /** The efficiency is a slope over the samples alone, which come first among the points. */
  private Drive fitted(CurrentBasis source, double[] x, List<Target> at, List<double[]> fields) {
    Optional<Configured<TargetKind>> primary = job.design().primaryTarget();
    if (primary.isEmpty()) {
      // Nothing is wanted, so the coil carries the current that it was given.
      return new Drive(
          Vectors.maxAbs(model.given().orElseThrow()) / Vectors.maxAbs(x), 0, Double.NaN);
    }
    Configured<TargetKind> table = primary.get();
    return table
        .extension()
        .drive(Setup.madeBy(table, brief.targets()), source, x, table.settings(), job)
        .orElseGet(
            () -> {
              DriveFit fit = new DriveFit(at, fields);
              double current = fit.bestCurrent();
              return new Drive(
                  current, fit.bestOffset(current), DriveFit.efficiency(brief.targets(), fields));
            });
  }
}
