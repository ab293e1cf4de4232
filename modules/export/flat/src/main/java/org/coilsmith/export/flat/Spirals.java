package org.coilsmith.export.flat;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Lobe;
import org.coilsmith.joining.api.Polyline;

/**
 * The lobes of a panel in the order of the current, with the loops that each is made of. Loops that
 * have moved are opened at the same cuts, so that their correction settles.
 *
 * @param turns for each lobe, its loops in the order of its cut
 * @param pitch that the lobes were opened for
 */
record Spirals(Carrier carrier, List<Lobe> lobes, List<List<WirePath>> turns, double pitch) {
  static Spirals of(Carrier carrier, Panel panel, List<Lobe> chain, double pitch) {
    List<Polyline> lines = panel.loops().stream().map(loop -> Polyline.of(loop.points())).toList();
    Function<Vec3, WirePath> through =
        station ->
            IntStream.range(0, lines.size())
                .boxed()
                .min(Comparator.comparingDouble(k -> Tracks.distance(lines.get(k), station)))
                .map(panel.loops()::get)
                .orElseThrow();
    return new Spirals(
        carrier,
        chain,
        chain.stream().map(lobe -> lobe.cut().stream().map(through).toList()).toList(),
        pitch);
  }

  List<WirePath> loops() {
    return turns.stream().flatMap(List::stream).toList();
  }

  /** The lobes, given where each of their loops now lies. */
  List<Lobe> on(UnaryOperator<WirePath> moved) {
    return IntStream.range(0, lobes.size())
        .mapToObj(k -> lobes.get(k).on(carrier, turns.get(k).stream().map(moved).toList(), pitch))
        .toList();
  }
}
