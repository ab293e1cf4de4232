package org.coilsmith.loops.spi;

import java.util.List;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.Job;
import org.coilsmith.loops.api.Layout;
import org.coilsmith.spi.Extension;

/** A kind of [[coil]]: fixed wires, whose currents are either given or solved for. */
public interface CoilSource extends Extension {
  /**
   * The coil's wires: usually one layout. Of several, from the simplest, the first that meets the
   * specification is taken.
   */
  List<Layout> layouts(Settings settings, Job job);
}
