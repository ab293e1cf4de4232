package org.coilsmith.measurements.spi;

import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputException;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Extension;

/** Reads one kind of measured field map. Its parameters stand in a [[measurement]] table. */
public interface MeasurementKind extends Extension {
  /** The map, or else an {@link InputException}. */
  MeasuredField read(Settings settings, Progress progress);
}
