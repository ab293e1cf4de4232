package org.coilsmith.loops.single;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Keeps the loops of each row in order, a least distance apart, and on their cylinder. */
final class LoopSpacing {
  private final List<Loop> loops;
  private final double least;

  /** A condition position[upper] - position[lower] >= distance; an index of -1 stands for 0. */
  record Gap(int lower, int upper, double distance) {
    double slack(double[] positions) {
      return (upper < 0 ? 0 : positions[upper]) - (lower < 0 ? 0 : positions[lower]) - distance;
    }
  }

  /** The loops come row by row, in rising position. */
  LoopSpacing(List<Loop> loops, double least) {
    this.loops = loops;
    this.least = least;
  }

  /** Whether every row is long enough for its loops. */
  boolean isPossible() {
    return loops.stream()
        .collect(Collectors.groupingBy(Loop::row, Collectors.counting()))
        .entrySet()
        .stream()
        .allMatch(row -> (row.getValue() - 1) * least <= row.getKey().length());
  }

  List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    for (int k = 0; k < loops.size(); k++) {
      double half = loops.get(k).row().length() / 2;
      gaps.add(startsRow(k) ? new Gap(-1, k, -half) : new Gap(k - 1, k, least));
      if (startsRow(k + 1)) {
        gaps.add(new Gap(k, -1, -half));
      }
    }
    return gaps;
  }

  /** The nearest positions that keep every gap. Values beyond the last loop stay as they are. */
  double[] nearestAllowed(double[] positions) {
    double[] allowed = positions.clone();
    int from = 0;
    for (int to = 1; to <= loops.size(); to++) {
      if (startsRow(to)) {
        pool(positions, from, to, allowed);
        from = to;
      }
    }
    return allowed;
  }

  /**
   * With the least distance taken out, this is isotonic regression: adjacent violators are pooled.
   */
  private void pool(double[] positions, int from, int to, double[] allowed) {
    double[] means = new double[to - from];
    int[] sizes = new int[to - from];
    int top = -1;
    for (int k = from; k < to; k++) {
      means[++top] = positions[k] - (k - from) * least;
      sizes[top] = 1;
      for (; top > 0 && means[top - 1] > means[top]; top--) {
        means[top - 1] =
            (means[top - 1] * sizes[top - 1] + means[top] * sizes[top])
                / (sizes[top - 1] + sizes[top]);
        sizes[top - 1] += sizes[top];
      }
    }
    double half = loops.get(from).row().length() / 2;
    int k = from;
    for (int pool = 0; pool <= top; pool++) {
      double start = Math.max(-half, Math.min(half - (to - from - 1) * least, means[pool]));
      for (int end = k + sizes[pool]; k < end; k++) {
        allowed[k] = start + (k - from) * least;
      }
    }
  }

  private boolean startsRow(int k) {
    return k == 0 || k == loops.size() || !loops.get(k).row().equals(loops.get(k - 1).row());
  }
}
