package org.coilsmith.ide.charts;

import java.util.List;
import java.util.function.Function;
import javax.swing.JComponent;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.numerics.api.Progress;

/** One entry in the list of charts, which shows it by its {@code toString}. */
public interface Plot {
  /** Its own controls, for the bar. */
  default List<JComponent> controls() {
    return List.of();
  }

  /** Reads the controls on the event thread, and returns the work to do off it. */
  Function<Progress, Plotted> prepare(List<OpenRun> runs);
}
