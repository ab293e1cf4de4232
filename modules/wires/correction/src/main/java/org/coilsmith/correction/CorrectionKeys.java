package org.coilsmith.correction;

import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.spi.DesignKeys;
import org.openide.util.lookup.ServiceProvider;

/** The key that turns smoothing off. */
@ServiceProvider(service = DesignKeys.class)
public final class CorrectionKeys implements DesignKeys {
  static final Parameter<Boolean> SMOOTH =
      Parameter.flag(
          "smooth",
          true,
          "Round off the kinks that the mesh leaves in the wires, before they are corrected.");

  @Override
  public String id() {
    return "smoothing";
  }

  @Override
  public String description() {
    return "Smoothing of the wires.";
  }

  @Override
  public String section() {
    return "winding";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SMOOTH);
  }
}
