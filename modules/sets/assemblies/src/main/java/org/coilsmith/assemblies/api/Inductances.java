package org.coilsmith.assemblies.api;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.result.Run;
import org.coilsmith.assemblies.Linkages;
import org.coilsmith.assemblies.SharedIron;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Provisional;

/** The mutual inductance of any two coils, in H, for one ampere of each one's drive. */
@Provisional
public final class Inductances {
  private Inductances() {}

  /** Of two runs' built conductors, with the iron of the first of them that has any. */
  public static double mutual(Run first, Run second, Progress progress) {
    Engine engine = new Engine();
    UnaryOperator<CurrentBasis> iron =
        Stream.of(first, second)
            .flatMap(run -> SharedIron.of(engine.job(run.design(), progress.quiet())).stream())
            .findFirst()
            .orElse(UnaryOperator.identity());
    return mutual(first.driven().winding(), second.driven().winding(), iron, progress);
  }

  /**
   * Of two windings, by Neumann's integral.
   *
   * @param surroundings adds any iron to a basis; the identity for free space
   */
  public static double mutual(
      Winding first, Winding second, UnaryOperator<CurrentBasis> surroundings, Progress progress) {
    return Vectors.dot(
        Linkages.ofChannels(first, second, surroundings, progress), first.currents(1));
  }

  /** M / sqrt(L1 L2) from a matrix of inductances, with its sign. */
  public static double coupling(Matrix inductance, int first, int second) {
    return inductance.get(first, second)
        / Math.sqrt(inductance.get(first, first) * inductance.get(second, second));
  }
}
