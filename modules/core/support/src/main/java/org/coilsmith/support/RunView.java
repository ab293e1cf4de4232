package org.coilsmith.support;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.result.Advice;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;

/** A run that is another in all that it does not override. */
public interface RunView extends Run {
  Run base();

  @Override
  default String name() {
    return base().name();
  }

  @Override
  default Design design() {
    return base().design();
  }

  @Override
  default Map<String, String> inputs() {
    return base().inputs();
  }

  @Override
  default Axis axis() {
    return base().axis();
  }

  @Override
  default Optional<Sheet> sheet() {
    return base().sheet();
  }

  @Override
  default List<Target> targets() {
    return base().targets();
  }

  @Override
  default Coil wires() {
    return base().wires();
  }

  @Override
  default Optional<Coil> joined() {
    return base().joined();
  }

  @Override
  default List<Fabricated> fabricated() {
    return base().fabricated();
  }

  @Override
  default List<Advice> advice() {
    return base().advice();
  }

  @Override
  default List<Finding> findings() {
    return base().findings();
  }
}
