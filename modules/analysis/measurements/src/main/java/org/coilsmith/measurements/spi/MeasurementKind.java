package org.coilsmith.measurements.spi;

import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Provisional;

/** Reads one kind of measured field map. Its parameters stand in a [[measurement]] table. */
public interface MeasurementKind extends Extension {
  /** The map, or else an {@link InputException}. */
  MeasuredField read(Settings settings, Progress progress);

  /**
   * The same, for a kind whose files may hold several components.
   *
   * @param compared the direction of the component that is compared, along the map's axes
   */
  @Provisional
  default MeasuredField read(Settings settings, Vec3 compared, Progress progress) {
    return read(settings, progress);
  }
}
