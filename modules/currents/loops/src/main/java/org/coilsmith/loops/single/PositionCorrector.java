package org.coilsmith.loops.single;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.loops.LimitRatio;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.WireCorrector;
import org.coilsmith.support.Pitch;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** Refines the positions of coaxial loops: where they miss the specification, or on request. */
@ServiceProviders({
  @ServiceProvider(service = WireCorrector.class, position = 700),
  @ServiceProvider(service = DesignKeys.class, position = 710)
})
public final class PositionCorrector implements WireCorrector, DesignKeys {
  private static final Parameter<Boolean> REFINE =
      Parameter.flag(
          "refine",
          false,
          "For [[loops]]: move the loops until the errors are least, and not only until they are met. They keep the conductor's width and the gap between them.");

  /** Where loops are moved only to meet the specification, they stop this far inside it. */
  private static final double ENOUGH = 0.99;

  @Override
  public String id() {
    return "loop-positions";
  }

  @Override
  public String description() {
    return "Slides coaxial loops along their axis, keeping a least spacing.";
  }

  @Override
  public String section() {
    return "winding";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(REFINE);
  }

  /** Refuses a request that the engine would pass over in silence. */
  static void checkKeys(Design design) {
    if (design.winding().get(REFINE)
        && !(design.judgesWires() && design.winding().get(Keys.CORRECT))) {
      throw design
          .winding()
          .error(REFINE, "loops are moved only with correct = true and solver.judge = \"wires\"");
    }
  }

  @Override
  public Winding correct(
      Winding wound, UnaryOperator<Winding> build, Problem problem, Solution solution, Job job) {
    if (!(problem.model() instanceof CoaxialModel model)) {
      return wound;
    }
    List<Loop> loops = model.cut(solution.x(), problem.judge().contours(solution));
    double pitch = Pitch.of(wound.wire(), job.design());
    LoopSpacing spacing = new LoopSpacing(loops, pitch * (1 + 1e-9));
    double[] positions = loops.stream().mapToDouble(Loop::position).toArray();
    boolean crowded = spacing.gaps().stream().anyMatch(gap -> gap.slack(positions) < 0);
    boolean always = job.design().winding().get(REFINE);
    double before = LimitRatio.ofWires(wound, problem.judge(), job);
    if (!(always || crowded || before > 1) || !spacing.isPossible() || !Double.isFinite(before)) {
      return wound;
    }
    job.progress().stage("Moving the loops");
    List<Loop> moved =
        new PositionOptimiser(loops, wound.wire(), spacing, problem, job).run(always ? 0 : ENOUGH);
    Winding refined = Loop.winding(moved, wound.wire());
    if (!crowded && LimitRatio.ofWires(refined, problem.judge(), job) >= before) {
      return wound;
    }
    double farthest =
        IntStream.range(0, moved.size())
            .mapToDouble(k -> Math.abs(moved.get(k).position() - positions[k]))
            .max()
            .orElse(0);
    job.report(Figure.of("loops.greatest_move_m", "Greatest move of a loop", farthest, "m"));
    job.report(
        Note.info(
            "The loops were moved along the axis by up to "
                + Units.format(farthest, "m")
                + ", keeping them "
                + Units.format(pitch, "m")
                + " apart."));
    return refined;
  }
}
