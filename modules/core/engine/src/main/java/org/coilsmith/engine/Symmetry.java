package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.numerics.api.Vectors;

/**
 * The mirror planes of a design. Its wires keep them, and the optimisers search only one side of
 * each. The final check assumes none.
 *
 * @param meshed those that the mesh has too, vertex for vertex, which the sheet keeps exactly
 * @param ofTargets for each target, those on one side of which its whole error can be seen
 * @param probes places at which a field is compared with its images
 */
record Symmetry(
    List<Mirror> mirrors, List<Mirror> meshed, List<List<Mirror>> ofTargets, Points probes) {
  static final Symmetry NONE = new Symmetry(List.of(), List.of(), List.of(), Points.EMPTY);

  /** A field is symmetric if its images differ by less than this share. */
  private static final double EXACT = 1e-6;

  /** Those of the planes that a field has exactly, as joined wires never do. */
  List<Mirror> heldBy(UnaryOperator<Points> field) {
    if (mirrors.isEmpty()) {
      return mirrors;
    }
    List<Points> all = new ArrayList<>(List.of(probes));
    mirrors.forEach(mirror -> all.add(probes.map(mirror::image)));
    Points values = field.apply(Points.concat(all));
    double slack = EXACT * Vectors.maxAbs(values.coordinates());
    int count = probes.size();
    return IntStream.range(0, mirrors.size())
        .filter(
            k ->
                IntStream.range(0, count)
                    .allMatch(
                        i ->
                            mirrors
                                    .get(k)
                                    .fieldImage(values.get(i))
                                    .distance(values.get((k + 1) * count + i))
                                <= slack))
        .mapToObj(mirrors::get)
        .toList();
  }

  /** Those of some planes by which the region of one target may be folded. */
  List<Mirror> folding(int target, List<Mirror> held) {
    return held.stream().filter(mirror -> ofTargets.get(target).contains(mirror)).toList();
  }
}
