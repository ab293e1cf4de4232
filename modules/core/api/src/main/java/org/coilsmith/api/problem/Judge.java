package org.coilsmith.api.problem;

import java.util.List;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Winding;

/** Turns trial solutions into wires and measures them, just as the engine will the final one. */
public interface Judge {
  /**
   * A current with its drive, and how it does.
   *
   * @param errors for each of the problem's targets, the greatest error as a fraction of its peak;
   *     NaN where no field is prescribed
   * @param worst the greatest ratio of an error to its tolerance: at most 1 if all are met
   */
  record Trial(Drive drive, List<Double> errors, double worst) {}

  /** The wires of a solution, with the design's conductor, before any correction. */
  Winding wind(Solution solution);

  /** Any basis in free space, with the response of the design's iron added. */
  CurrentBasis surround(CurrentBasis free);

  /** Wires as a basis, with the response of any iron. */
  CurrentBasis basisOf(Winding winding);

  /** Fits the drive of these wires, and measures their errors. */
  Trial assess(Winding winding);

  /** Measures whichever the design judges: the solution's wires, or its continuous current. */
  Trial assess(Solution solution);

  /** Measures the continuous current as it is. The drive's current is 1. */
  Trial assessSheet(double[] x);

  /** The number of levels that a solution is wound with, once "auto" is settled. */
  int contours(Solution solution);

  /** Measures the continuous current, at the multiple of x that fits best: the drive's current. */
  Trial fitSheet(double[] x);

  /** The wires with their fitted drive. */
  default Coil coil(Winding winding) {
    return new Coil(winding, basisOf(winding), assess(winding).drive());
  }
}
