package org.coilsmith.spi;

import org.coilsmith.api.design.Configured;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.problem.Job;

/**
 * A change that any shape of surface can be given, such as a cut or a move. Its parameters, none of
 * them required, join each surface's table. Modifiers apply in the order of their positions.
 */
public interface SurfaceModifier extends Extension {
  /** The changed mesh, or the same one if the settings ask for nothing. */
  Mesh apply(Mesh mesh, Configured<Geometry> surface, Job job);
}
