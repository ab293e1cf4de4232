package org.coilsmith.support.folder;

import java.util.Locale;

/** What a file was written for, which decides who may replace it. */
public enum Owner {
  /** Part of the run in the folder. Only a run replaces or removes it. */
  RUN,
  /** Part of the study in the folder. Only a study replaces or removes it. */
  STUDY,

  /** Part of the assembly in the folder. Only an assembly replaces or removes it. */
  ASSEMBLY,
  /**
   * A map, a report or an export that stands alone. Any command may replace it; none removes it.
   */
  EXPORT,
  /**
   * Not recorded, and replaced without a look at its content. Only for paths that cannot be a
   * user's, such as those that hold a digest.
   */
  NOBODY;

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
