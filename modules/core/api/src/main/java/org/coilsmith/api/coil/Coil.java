package org.coilsmith.api.coil;

import org.coilsmith.api.geometry.Points;
import org.coilsmith.numerics.api.Progress;

/**
 * Wires in their surroundings, with their drive.
 *
 * @param basis the wires, one unknown for each channel; it includes any iron
 */
public record Coil(Winding winding, CurrentBasis basis, Drive drive) {
  /** The unknowns of the basis at the drive that delivers the wanted field, in A. */
  public double[] currents() {
    return winding.currents(drive.current());
  }

  /** The flux density for one ampere of drive, in T/A. */
  public Points fieldPerAmpere(Points points, Progress progress) {
    return basis.fieldOf(winding.currents(1), points, progress);
  }

  /** As the drive sees it, in H. */
  public double inductance(Progress progress) {
    return basis.inductance(progress).value(winding.currents(1));
  }

  /** As the drive sees it at DC, in ohms. */
  public double resistance() {
    return basis.resistance().value(winding.currents(1));
  }
}
