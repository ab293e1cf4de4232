package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Lobe;

/**
 * Orders lobes, and turns each, so that the links from one to the next are short and do not cross.
 */
final class Chain {
  private Chain() {}

  /** The lobes in the order of the current, which comes from a flat point. */
  static List<Lobe> of(List<Lobe> lobes, Unrolling unrolling, Vec3 start) {
    Function<Lobe, Vec3> entry = lobe -> unrolling.flat(lobe.cut().get(0));
    Function<Lobe, Vec3> exit = lobe -> unrolling.flat(lobe.cut().get(lobe.turns() - 1));
    List<Lobe> left = new ArrayList<>(lobes);
    List<Lobe> chain = new ArrayList<>();
    while (!left.isEmpty()) {
      Vec3 at = chain.isEmpty() ? start : exit.apply(chain.get(chain.size() - 1));
      Lobe next =
          Collections.min(
              left,
              Comparator.comparingDouble(
                  lobe -> Math.min(entry.apply(lobe).distance(at), exit.apply(lobe).distance(at))));
      left.remove(next);
      chain.add(
          entry.apply(next).distance(at) <= exit.apply(next).distance(at) ? next : next.turned());
    }
    // Two links that cross are always longer than the pair that running the stretch between them
    // backwards gives.
    boolean shortened = true;
    while (shortened) {
      shortened = false;
      for (int i = 0; i < chain.size(); i++) {
        for (int j = i; j < chain.size(); j++) {
          Vec3 before = i == 0 ? start : exit.apply(chain.get(i - 1));
          Vec3 first = entry.apply(chain.get(i));
          Vec3 last = exit.apply(chain.get(j));
          double gain = before.distance(first) - before.distance(last);
          if (j + 1 < chain.size()) {
            Vec3 after = entry.apply(chain.get(j + 1));
            gain += after.distance(last) - after.distance(first);
          }
          if (gain > 1e-9) {
            Collections.reverse(chain.subList(i, j + 1));
            chain.subList(i, j + 1).replaceAll(Lobe::turned);
            shortened = true;
          }
        }
      }
    }
    return List.copyOf(chain);
  }
}
