package org.coilsmith.assemblies;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.result.Run;
import org.coilsmith.assemblies.api.Inductances;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.WireBasis;

/** Inductance and clearance between finished coils, each measured once. */
final class Pairs {
  private final Optional<UnaryOperator<CurrentBasis>> iron;
  private final Progress progress;
  private final Map<List<Winding>, Double> inductances = new HashMap<>();
  private final Map<List<Winding>, ConductorGap> gaps = new HashMap<>();

  Pairs(Optional<UnaryOperator<CurrentBasis>> iron, Progress progress) {
    this.iron = iron;
    this.progress = progress.quiet();
  }

  double self(Run run) {
    Winding winding = run.driven().winding();
    return inductances.computeIfAbsent(
        List.of(winding),
        unused ->
            iron.map(shared -> shared.apply(new WireBasis(winding)))
                .orElse(run.driven().basis())
                .inductance(progress)
                .value(winding.currents(1)));
  }

  double mutual(Run first, Run second) {
    Double known = inductances.get(key(second, first));
    return known != null
        ? known
        : inductances.computeIfAbsent(
            key(first, second),
            pair ->
                Inductances.mutual(
                    pair.get(0), pair.get(1), iron.orElse(UnaryOperator.identity()), progress));
  }

  /** |M| / sqrt(L1 L2). */
  double coupling(Run first, Run second) {
    return Math.abs(mutual(first, second)) / Math.sqrt(self(first) * self(second));
  }

  ConductorGap gap(Run first, Run second) {
    return gaps.computeIfAbsent(
        key(first, second), unused -> ConductorGap.of(first, second, progress));
  }

  Matrix matrix(List<Member> members) {
    int count = members.size();
    double[] values = new double[count * count];
    Arrays.setAll(
        values,
        k ->
            k / count == k % count
                ? self(members.get(k % count).run())
                : mutual(members.get(k / count).run(), members.get(k % count).run()));
    return Matrix.wrap(count, count, values);
  }

  private static List<Winding> key(Run first, Run second) {
    return List.of(first.driven().winding(), second.driven().winding());
  }
}
