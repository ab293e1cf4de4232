package org.coilsmith.spi;

import java.util.List;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;

/** A kind of [[shield]]. */
public interface ShieldKind extends Extension {
  /** The shield points: one {@link Target#shield} for each field component. */
  List<Target> targets(Settings settings, Job job);
}
