package org.coilsmith.spi;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Body;

/** Linear material near the coil, such as iron. It declares its keys through {@link DesignKeys}. */
public interface Surroundings extends Extension {
  /**
   * What turns any basis in free space into one whose field and inductance include the material's
   * response; empty if the design has none. Cache it: operators are reused while it is the same
   * object.
   */
  Optional<UnaryOperator<CurrentBasis>> response(Job job);

  /** What there is to draw, without the slow work of the response. */
  List<Body> bodies(Job job);
}
