package org.coilsmith.correction;

import java.util.Arrays;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Contours;

/**
 * Contours a sheet without rows of islands and fingers, which no move can mend. They come where a
 * level grazes a flat valley or ridge of the stream function, and shows the mesh's ripples there.
 * Each layer that has them gets the mildest filter that takes them out. The moves then make good
 * the field.
 */
final class Tidying {
  /** Of {@link Ripples}. */
  private static final int[] PASSES = {3, 12};

  /**
   * A layer has islands or fingers if a filter leaves less than this share of its turning. On a
   * coarse mesh, one also rounds sound loops a little.
   */
  private static final double UNTIDY = 0.6;

  /** A stronger filter is then taken only if its loops turn less than this share as much. */
  private static final double CLEARLY_SMOOTHER = 0.85;

  private static final int FEWEST_CORNERS = 8;

  private final Sheet sheet;
  private final int count;
  private final Winding plain;

  /** For the plain contours of a sheet at so many levels. */
  Tidying(Sheet sheet, int count, Winding plain) {
    this.sheet = sheet;
    this.count = count;
    this.plain = plain;
  }

  /** The plain loops themselves, if they are tidy already. */
  Winding loops() {
    Ripples ripples = new Ripples(sheet.mesh());
    MeshTopology topology = sheet.mesh().topology();
    double[] chosen = sheet.psi().clone();
    double[] least = Vectors.scaled(roughness(plain), UNTIDY);
    for (int passes : PASSES) {
      double[] filtered = ripples.without(sheet.psi(), passes);
      double[] rough = roughness(contours(filtered));
      for (int layer = 0; layer < least.length; layer++) {
        if (rough[layer] < least[layer]) {
          least[layer] = CLEARLY_SMOOTHER * rough[layer];
          int part = layer;
          Arrays.setAll(chosen, v -> topology.componentOf(v) == part ? filtered[v] : chosen[v]);
        }
      }
    }
    return Arrays.equals(chosen, sheet.psi()) ? plain : contours(chosen);
  }

  private Winding contours(double[] psi) {
    return plain.withPaths(
        Contours.of(new Sheet(sheet.mesh(), psi), count, Math.PI * plain.wire().width()));
  }

  /**
   * For each layer, the angle through which its wires turn, over their length. Losing a sound loop
   * lowers both, while islands and fingers turn much and add little length. Steps of one element
   * pass over the kinks that smoothing takes out anyway.
   */
  private double[] roughness(Winding loops) {
    Mesh mesh = sheet.mesh();
    double element = Math.sqrt(2 * mesh.area() / mesh.faceCount());
    double[] turning = new double[mesh.topology().componentCount()];
    double[] lengths = new double[turning.length];
    for (WirePath loop : loops.paths()) {
      int layer =
          mesh.topology()
              .componentOf(mesh.corner(mesh.locator().nearest(loop.points().get(0)).face(), 0));
      Lap lap = new Lap(loop);
      int corners = Math.max(FEWEST_CORNERS, (int) (lap.length() / element));
      double step = lap.length() / corners;
      for (int i = 0; i < corners; i++) {
        Vec3 before = lap.direction(i * step, step / 2);
        Vec3 after = lap.direction((i + 1) * step, step / 2);
        turning[layer] += Math.atan2(before.cross(after).norm(), before.dot(after));
      }
      lengths[layer] += lap.length();
    }
    // A layer with no wire has no roughness to compare.
    Arrays.setAll(turning, layer -> turning[layer] / lengths[layer]);
    return turning;
  }
}
