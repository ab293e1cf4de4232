package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.coilsmith.api.geometry.Vec3;

/**
 * Where a lobe is opened: one station on each of its loops, in a line across them.
 *
 * @param loops each has the next on its left, unless the cut is reversed
 */
record Cut(List<Integer> loops, List<Vec3> stations) {
  Cut reversed() {
    List<Integer> backLoops = new ArrayList<>(loops);
    List<Vec3> backStations = new ArrayList<>(stations);
    Collections.reverse(backLoops);
    Collections.reverse(backStations);
    return new Cut(backLoops, backStations);
  }
}
