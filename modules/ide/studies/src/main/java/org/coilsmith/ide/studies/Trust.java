package org.coilsmith.ide.studies;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import org.coilsmith.studies.api.Study;

/** Shows the user any program that a study would start, each time it is run. */
final class Trust {
  private Trust() {}

  /**
   * The study as it may run.
   *
   * @param confirm whether the user agrees, given a title and a question
   * @throws CancellationException if they do not
   */
  static Study agreed(Study study, BiPredicate<String, String> confirm) {
    List<String> programs = study.untrustedPrograms();
    if (!programs.isEmpty()
        && !confirm.test(
            "Trust the Launcher",
            "This study starts a program of its own choice under your account:\n\n"
                + String.join("\n", programs)
                + "\n\nRun it only if you trust that program.")) {
      throw new CancellationException();
    }
    return study.trusted();
  }
}
