package org.coilsmith.spi;

import java.util.List;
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
}
