package org.coilsmith.studies.spi;

import java.nio.file.Path;
import java.util.List;
import org.coilsmith.numerics.api.Progress;

/** Points that wait to be solved. Solving one twice does no harm. Thread-safe. */
public interface Batch {
  /** The study's folder, as an absolute path. An executor may keep files in a folder of its id. */
  Path folder();

  /** The points' ids, of letters and digits. Neighbours share the most work. */
  List<String> points();

  /** Solves and stores a point in this process. If it cannot be solved, the reason is stored. */
  void solve(String point, Progress progress);

  /**
   * Makes points ready for another process, which needs only Coilsmith and the folder.
   *
   * @return the arguments with which {@code coilsmith} solves and stores them
   */
  List<String> arguments(List<String> points);

  /** Whether a point is stored. One that another process stored enters the table now. */
  boolean collect(String point);

  /** Makes a point a failed row. It is tried again when the study is next run. */
  void abandon(String point, String reason);
}
