package org.coilsmith.spi;

import java.util.Optional;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.problem.Job;

/**
 * A kind of current to solve for, such as a stream function or coaxial loops. The first, by
 * position, that claims a design serves it. It declares its keys through {@link DesignKeys}.
 */
public interface CurrentKind extends Extension {
  /** The model, if the design asks for this kind. Cache it, since it keeps the operators. */
  Optional<CurrentModel> model(Job job);
}
