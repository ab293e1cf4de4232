package org.coilsmith.executor.slurm;

import java.io.IOException;
import java.util.regex.Pattern;

/** Why a command of Slurm failed. They all exit with 1, so only their words tell. */
enum Trouble {
  /** There is no room for so many jobs just now. */
  FULL,

  /** The controller gave no answer, though it may have done what was asked. */
  BUSY,

  /** Asking again would not help. */
  REFUSED;

  private static final Pattern NO_ROOM =
      Pattern.compile(
          "(?i)(Max|Grp)SubmitJob|queue (is )?full|too many jobs|unable to accept job"
              + "|temporarily unavailable|Unable to create job record|Invalid job array");

  private static final Pattern NO_ANSWER =
      Pattern.compile(
          "(?i)timed out|did not answer|Unable to contact|Zero Bytes|standby mode"
              + "|Connection (refused|reset)|Communication \\w+ failure|Transport endpoint"
              + "|Unexpected (message|missing socket)|rate limit");

  /** A limit by name, such as QOSMaxWallDurationPerJobLimit. */
  private static final Pattern NAMED_LIMIT = Pattern.compile("(QOS|Assoc)(Max|Min|Grp)");

  static Trouble of(IOException failure) {
    String words = String.valueOf(failure.getMessage());
    if (NO_ANSWER.matcher(words).find()) {
      return BUSY;
    }
    return NO_ROOM.matcher(words).find() ? FULL : REFUSED;
  }

  /**
   * As above, for options that have passed a rehearsal. Slurm has one sentence for every limit of
   * an account, and if it names none, then only the number of jobs can have changed.
   */
  static Trouble ofRehearsed(IOException failure) {
    String words = String.valueOf(failure.getMessage());
    return words.contains("job submit limit") && !NAMED_LIMIT.matcher(words).find()
        ? FULL
        : of(failure);
  }
}
