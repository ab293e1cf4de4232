package org.coilsmith.joining.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.Lobes;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Provisional;

/**
 * Nested loops opened into one spiral on the surface.
 *
 * @param spiral in the direction of the current, from near the cut's first point to near its last
 * @param opposite the spiral of the other hand, which takes the same loops in the opposite order
 * @param cut where each loop is opened; a return along these points cancels the spiral's advance
 */
public record Lobe(Polyline spiral, Polyline opposite, List<Vec3> cut) {
  /**
   * The lobes of closed loops, leaving out any loop that is too small to open.
   *
   * @param pitch the least distance between centre lines, in metres
   */
  public static List<Lobe> of(
      Carrier carrier, List<WirePath> loops, double pitch, Progress progress) {
    return Lobes.of(carrier, loops, pitch, progress);
  }

  /** The pitch from which a loop is too small to open, in metres. */
  public static double widestPitch(WirePath loop) {
    return Lobes.widestPitch(loop);
  }

  /**
   * The same lobe on loops that have moved a little, opened at the nearest points to its cut.
   *
   * @param loops in the order of the cut
   */
  @Provisional
  public Lobe on(Carrier carrier, List<WirePath> loops, double pitch) {
    return Lobes.through(carrier, loops, cut, pitch);
  }

  /** The same lobe, entered from the other end of its cut. */
  public Lobe turned() {
    List<Vec3> backwards = new ArrayList<>(cut);
    Collections.reverse(backwards);
    return new Lobe(/* spiral= */ opposite, /* opposite= */ spiral, List.copyOf(backwards));
  }

  public int turns() {
    return cut.size();
  }
}
