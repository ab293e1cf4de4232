package org.coilsmith.api.problem;

import java.util.List;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Finding;

/**
 * What {@link Job#attempt} found.
 *
 * @param findings the drive, the errors and the checks of the specification
 */
public record Attempt(Outcome outcome, List<Finding> findings) {
  /** The findings of one kind, in order. */
  public <T extends Finding> List<T> findings(Class<T> kind) {
    return findings.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Whether every check holds. */
  public boolean met() {
    return findings(Check.class).stream().allMatch(Check::met);
  }
}
