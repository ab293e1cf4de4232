package org.coilsmith.loops.channels;

import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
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

  /** The drive is fitted again to the wires, which moves it a little. */
  private static final double WIRE_MARGIN = 0.998;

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
    if (!(problem.model() instanceof ChannelModel)) {
      throw settings.error("this bounds the channels of a [[coil]], and the design has none");
    }
    return List.of(
        limit(problem.basis().size(), job.design().judgesWires() ? WIRE_MARGIN : 1, settings));
  }

  @Override
  public List<Limit> wireLimits(Coil coil, CurrentBasis basis, Settings settings, Job job) {
    return List.of(limit(basis.size(), 1, settings));
  }

  private static Limit limit(int size, double share, Settings settings) {
    int[] chosen = settings.get(CHANNELS).stream().mapToInt(channel -> channel - 1).toArray();
    if (Arrays.stream(chosen).anyMatch(channel -> channel >= size)) {
      throw settings.error(
          CHANNELS, "the coil has only " + size + (size == 1 ? " channel" : " channels"));
    }
    Matrix all = Matrix.identity(size);
    return new Limit.Rows(
        "greatest channel current",
        chosen.length == 0 ? all : all.selectRows(chosen),
        share * settings.get(MAX),
        "A");
  }
}
