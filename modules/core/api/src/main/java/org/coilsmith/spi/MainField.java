package org.coilsmith.spi;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;

/** A non-uniform B0. It declares its keys through {@link DesignKeys}. */
public interface MainField extends Extension {
  /** The flux density in T at any position, if the design describes one. */
  Optional<UnaryOperator<Vec3>> field(Job job);
}
