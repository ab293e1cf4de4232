package org.coilsmith.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.physics.api.WireGaps;
import org.coilsmith.spi.TargetKind;

/** Winds and measures solutions of one problem. */
final class Judging implements Judge {
  /** The share of the tightest spacing that a wire left to "auto" takes. */
  private static final double AUTO_FILL = 0.7;

  private static final int USUAL_CONTOURS = 20;
  private static final int MOST_AUTO_CONTOURS = 100;

  private static final int WINDINGS_REMEMBERED = 8;

  private final Job job;
  private final CurrentModel model;
  private final CurrentBasis basis;
  private final List<Target> targets;
  private final UnaryOperator<CurrentBasis> surroundings;

  /** A winding is judged when it is corrected, again when it is kept, and again for the verdict. */
  private final Map<Winding, Judged> recent = new LinkedHashMap<>();

  private record Judged(CurrentBasis basis, Lazy<Trial> trial) {}

  Judging(
      Job job,
      CurrentModel model,
      CurrentBasis basis,
      List<Target> targets,
      UnaryOperator<CurrentBasis> surroundings) {
    this.job = job;
    this.model = model;
    this.basis = basis;
    this.targets = targets;
    this.surroundings = surroundings;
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
    return surroundings.apply(free);
  }

  @Override
  public CurrentBasis basisOf(Winding winding) {
    return judged(winding).basis();
  }

  @Override
  public Trial assess(Winding winding) {
    return judged(winding).trial().get();
  }

  private synchronized Judged judged(Winding winding) {
    Judged known = recent.get(winding);
    if (known != null) {
      return known;
    }
    CurrentBasis wires = surroundings.apply(new WireBasis(winding));
    Judged judged = new Judged(wires, Lazy.of(() -> assess(wires, winding.currents(1))));
    if (recent.size() == WINDINGS_REMEMBERED) {
      recent.remove(recent.keySet().iterator().next());
    }
    recent.put(winding, judged);
    return judged;
  }

  private Trial assess(CurrentBasis wires, double[] x) {
    Points all =
        wires.fieldOf(
            x,
            Points.concat(targets.stream().map(Target::points).toList()),
            job.progress().quiet());
    List<double[]> fields = new ArrayList<>();
    int from = 0;
    for (Target target : targets) {
      int to = from + target.points().size();
      fields.add(all.select(IntStream.range(from, to).toArray()).along(target.direction()));
      from = to;
    }
    return fitted(wires, x, fields);
  }

  @Override
  public Trial assess(Solution solution) {
    return job.design().judgesWires() ? assess(trialWinding(solution)) : assessSheet(solution.x());
  }

  @Override
  public Trial assessSheet(double[] x) {
    List<double[]> fields = sheetFields(x);
    return trial(
        fields,
        new Drive(
            1, new DriveFit(targets, fields).bestOffset(1), DriveFit.efficiency(targets, fields)));
  }

  @Override
  public Trial fitSheet(double[] x) {
    return fitted(basis, x, sheetFields(x));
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
    return targets.stream()
        .map(
            target ->
                target.prescribed() ? job.goal(basis, target).rows().times(x) : target.wanted())
        .toList();
  }

  private Trial fitted(CurrentBasis source, double[] x, List<double[]> fields) {
    Optional<Configured<TargetKind>> primary = job.design().primaryTarget();
    if (primary.isEmpty()) {
      // Nothing is wanted, so the coil carries the current that it was given.
      double current = Vectors.maxAbs(model.given().orElseThrow()) / Vectors.maxAbs(x);
      return trial(fields, new Drive(current, 0, Double.NaN));
    }
    Configured<TargetKind> first = primary.get();
    return trial(
        fields,
        first
            .extension()
            .drive(Setup.madeBy(first, targets), source, x, first.settings(), job)
            .orElseGet(
                () -> {
                  DriveFit fit = new DriveFit(targets, fields);
                  double current = fit.bestCurrent();
                  return new Drive(
                      current, fit.bestOffset(current), DriveFit.efficiency(targets, fields));
                }));
  }

  private Trial trial(List<double[]> fields, Drive drive) {
    List<Double> errors = new ArrayList<>();
    double worst = 0;
    for (int k = 0; k < targets.size(); k++) {
      Target target = targets.get(k);
      errors.add(target.error(Vectors.scaled(fields.get(k), drive.current()), drive.offset()));
      if (target.prescribed() && target.tolerance().isPresent()) {
        worst = Math.max(worst, errors.get(k) / target.tolerance().getAsDouble());
      }
    }
    return new Trial(drive, List.copyOf(errors), worst);
  }
}
