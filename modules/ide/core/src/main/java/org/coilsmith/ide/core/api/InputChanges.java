package org.coilsmith.ide.core.api;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coilsmith.support.Staleness;

/** Says how a design has changed since a run, from the {@link Run#inputs} of both. */
public final class InputChanges {
  private InputChanges() {}

  /**
   * A phrase for each change that could alter the run, such as "Surface 1 diameter is now 350 mm".
   *
   * @param varied keys that are expected to differ
   */
  public static List<String> between(
      Map<String, String> then, Map<String, String> now, Set<String> varied) {
    return Staleness.changes(then, now, varied, Labels::key);
  }
}
