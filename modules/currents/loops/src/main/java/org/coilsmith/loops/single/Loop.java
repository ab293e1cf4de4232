package org.coilsmith.loops.single;

import java.util.List;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.loops.api.Ring;

/**
 * One wound loop.
 *
 * @param position along the axis, from the row's centre
 * @param sense +1 or -1 about the row's axis
 */
record Loop(CandidateRow row, double position, int sense) {
  Ring ring() {
    return sense > 0 ? row.ringAt(position) : row.ringAt(position).reversed();
  }

  Loop movedTo(double other) {
    return new Loop(row, other, sense);
  }

  static Winding winding(List<Loop> loops, WireSection wire) {
    return Winding.inSeries(loops.stream().map(loop -> loop.ring().path(wire)).toList(), wire);
  }
}
