package org.coilsmith.correction;

import java.util.Arrays;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Contours;

/**
 * Chooses where the contour levels of each layer lie. On a layer with few turns, such as a shield,
 * a level that grazes a flat valley or ridge of the stream function turns the mesh's noise into
 * islands and fingers, which no move can mend. Spreading that layer's levels by a fraction of a
 * step avoids it, and changes the field only by what the moves then make good.
 */
final class Levels {
  /** In steps, away from the value on the layer's boundary. */
  private static final double[] SPREADS = {-0.3, -0.15, 0.15, 0.3};

  /** The usual levels give way only to ones whose loops turn less than this share as much. */
  private static final double CLEARLY_SMOOTHER = 0.9;

  private final Sheet sheet;
  private final int count;
  private final Winding usual;

  Levels(Sheet sheet, int count, Winding usual) {
    this.sheet = sheet;
    this.count = count;
    this.usual = usual;
  }

  /** The loops with each layer's smoothest levels, which are mostly the usual ones. */
  Winding smoothest() {
    double[] best = new double[sheet.mesh().topology().componentCount()];
    double[] least = Vectors.scaled(roughness(usual), CLEARLY_SMOOTHER);
    for (double spread : SPREADS) {
      double[] rough = roughness(at(Vectors.filled(best.length, spread)));
      for (int layer = 0; layer < best.length; layer++) {
        if (rough[layer] < least[layer]) {
          least[layer] = rough[layer];
          best[layer] = spread;
        }
      }
    }
    return Vectors.maxAbs(best) == 0 ? usual : at(best);
  }

  private Winding at(double[] spreads) {
    return usual.withPaths(Contours.of(sheet, count, Math.PI * usual.wire().width(), spreads));
  }

  /**
   * For each layer, the angle through which its wires turn, over their length. Losing a sound loop
   * lowers both, while islands and fingers turn much and add little length.
   */
  private double[] roughness(Winding loops) {
    Mesh mesh = sheet.mesh();
    double[] turning = new double[mesh.topology().componentCount()];
    double[] lengths = new double[turning.length];
    for (WirePath loop : loops.paths()) {
      Points points = loop.points();
      int layer =
          mesh.topology().componentOf(mesh.corner(mesh.locator().nearest(points.get(0)).face(), 0));
      int corners = points.size() - 1;
      for (int i = 0; i < corners; i++) {
        Vec3 before = points.get(i + 1).minus(points.get(i));
        Vec3 after = points.get((i + 1) % corners + 1).minus(points.get(i + 1));
        turning[layer] += Math.atan2(before.cross(after).norm(), before.dot(after));
      }
      lengths[layer] += loop.length();
    }
    // A layer with no wire has no roughness to compare.
    Arrays.setAll(turning, layer -> turning[layer] / lengths[layer]);
    return turning;
  }
}
