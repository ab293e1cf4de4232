package org.coilsmith.spi;

import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;

/** A shape of region, for targets and shields. */
public interface Region extends Extension {
  /** Where in a region its points lie. */
  enum Sampling {
    /** On the boundary, where the error of a harmonic field peaks. */
    SURFACE,
    /** Evenly through it, for means and other statistics. */
    VOLUME
  }

  /** The region's points, sampled in the usual way unless its own settings say otherwise. */
  Sample sample(Settings settings, Sampling usual, Job job);
}
