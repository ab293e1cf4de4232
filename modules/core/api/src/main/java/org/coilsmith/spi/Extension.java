package org.coilsmith.spi;

import java.util.List;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;

/** What every extension says about itself. */
public interface Extension {
  /** Its name in design files: lower case with dashes, unique within its extension point. */
  String id();

  /** A sentence for the form and the reference page. */
  String description();

  /** Its keys in a design file. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /**
   * Whether a design asks for this extension: by default, if it names it, or writes a key that it
   * or its plug-in adds. "auto" prefers a kind of current or a joiner that is asked for, and the
   * failure of a plug-in's extension ends the run only if it is.
   */
  @Provisional
  default boolean isAskedFor(Design design) {
    return design.mentions(this) || Plugins.keysBeside(this).anyMatch(design::mentions);
  }

  /**
   * The ids of the tables that a metric, solver, joiner or kind of current may report for a design.
   * Each becomes one of the {@linkplain Exporter#files files} that are checked before solving.
   */
  @Provisional
  default List<String> tables(Design design) {
    return List.of();
  }
}
