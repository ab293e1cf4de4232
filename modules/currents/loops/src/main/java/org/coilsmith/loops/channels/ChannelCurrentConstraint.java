package org.coilsmith.loops.channels;

import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.spi.Constraint;
import org.openide.util.lookup.ServiceProvider;

/** Bounds the current of each supply. */
@ServiceProvider(service = Constraint.class, position = 710)
public final class ChannelCurrentConstraint implements Constraint {
  private static final Parameter<Double> MAX =
      Parameter.physical(
              "max",
              "A",
              Range.POSITIVE,
              "The greatest current of either sign, at the requested strength.")
          .withExample("5 A");
  private static final Parameter<List<Integer>> CHANNELS =
      Parameter.list(
          "channels",
          new ValueType.Whole(Range.atLeast(1)),
          "The channels that it holds for, counted from 1; by default all.");

  @Override
  public String id() {
    return "channel-current";
  }

  @Override
  public String description() {
    return "Bounds the current in each channel of a [[coil]].";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MAX, CHANNELS);
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    int[] chosen = channels(problem, settings);
    Matrix all = Matrix.identity(problem.basis().size());
    return List.of(
        new Limit.Rows(
            "greatest channel current",
            chosen.length == 0 ? all : all.selectRows(chosen),
            settings.get(MAX),
            "A"));
  }

  /** A given coil is not solved, so bad channels have not been refused yet. */
  @Override
  public void check(Outcome outcome, Settings settings, Job job) {
    channels(outcome.problem(), settings);
  }

  private static int[] channels(Problem problem, Settings settings) {
    if (!problem.model().hasFixedWires()) {
      throw settings.error("this bounds the channels of a [[coil]], and the design has none");
    }
    int size = problem.basis().size();
    int[] chosen = settings.get(CHANNELS).stream().mapToInt(channel -> channel - 1).toArray();
    if (Arrays.stream(chosen).anyMatch(channel -> channel >= size)) {
      throw settings.error(
          CHANNELS, "the coil has only " + size + (size == 1 ? " channel" : " channels"));
    }
    return chosen;
  }
}
