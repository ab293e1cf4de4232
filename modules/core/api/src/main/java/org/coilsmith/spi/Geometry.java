package org.coilsmith.spi;

import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.problem.Job;

/** A shape of [[surface]]. */
public interface Geometry extends Extension {
  /** An oriented manifold mesh in metres, with no unused vertex and no face of zero area. */
  Mesh build(Settings settings, Job job);
}
