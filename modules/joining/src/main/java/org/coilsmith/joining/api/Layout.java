package org.coilsmith.joining.api;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.Assembly;
import org.coilsmith.joining.Plan;
import org.coilsmith.joining.Rules;
import org.coilsmith.numerics.api.Progress;

/**
 * Closed loops opened into one spiral for each lobe, with the way from each spiral to the next. All
 * of it lies on the surface, so the links cross the spirals and each other.
 *
 * @param spirals in the order and the direction of the current
 * @param links one more than the spirals: from the leads to the first spiral, from each to the
 *     next, and from the last back to the leads
 */
public record Layout(List<Polyline> spirals, List<Polyline> links) {
  /**
   * Lays out the loops, leaving out any that are too small to open.
   *
   * @param pitch the least distance between centre lines, in metres
   * @param leads where the leads should end; by default just beyond the surface's edge
   */
  public static Layout of(
      Carrier carrier,
      List<WirePath> loops,
      double pitch,
      Optional<Vec3> leads,
      Progress progress) {
    Rules rules = new Rules(pitch, pitch, true, pitch, leads, 2 * pitch);
    return Assembly.layout(Plan.of(carrier, loops, rules, progress), loops);
  }
}
