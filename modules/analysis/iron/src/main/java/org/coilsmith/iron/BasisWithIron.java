package org.coilsmith.iron;

import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.numerics.api.QuadraticForm;

/** A basis whose field and inductance include iron. */
interface BasisWithIron extends CurrentBasis {
  /** The same currents in free space. */
  CurrentBasis free();

  @Override
  default int size() {
    return free().size();
  }

  @Override
  default QuadraticForm resistance() {
    return free().resistance();
  }

  @Override
  default CurrentElements elements() {
    return free().elements();
  }
}
