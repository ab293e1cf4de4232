package org.coilsmith.spi;

import java.util.Optional;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.problem.Job;

/**
 * A kind of current to solve for, such as a stream function or coaxial loops. A design chooses it
 * with solver.current-kind. For "auto", the kinds that {@link #isAskedFor are asked for} are tried
 * before the others, and the first with a model serves. It declares its keys through {@link
 * DesignKeys}.
 */
public interface CurrentKind extends Extension {
  /** The model, if this kind can serve the design. Cache it, since it keeps the operators. */
  Optional<CurrentModel> model(Job job);
}
