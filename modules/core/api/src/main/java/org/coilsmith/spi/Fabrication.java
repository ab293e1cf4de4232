package org.coilsmith.spi;

import java.util.Optional;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.io.InputException;

/**
 * An exporter's way to build one run's loops into a conductor of its own, such as a circuit board.
 * The engine corrects the loops until that conductor meets the specification, measures it, writes
 * its centre line, and lets it decide the status.
 */
@Provisional
public interface Fabrication {
  /** The conductor in a sentence, such as "the boards". */
  String name();

  /**
   * The loops to start from: those of the run that the conductor has room for. A correction keeps
   * them as far apart as their wire is wide, plus winding.gap.
   */
  Winding loops();

  /**
   * The conductor's centre line in place on the coil, with all its links and returns, and with a
   * section that gives it its resistance. The same loops must always give the same conductor, and
   * nearly the same loops nearly the same one.
   *
   * @throws InputException if these loops cannot be built; a correction then tries a smaller move
   */
  Winding build(Winding loops);

  /**
   * The next layout to try if this one cannot be corrected to the tolerances, such as one with
   * narrower links. The exporter must later write the layout that the run was judged with.
   *
   * @throws InputException if that cannot be laid out
   */
  default Optional<Fabrication> alternative() {
    return Optional.empty();
  }
}
