package org.coilsmith.measurements.api;

import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Run;
import org.coilsmith.measurements.Comparing;
import org.coilsmith.measurements.MeasurementKeys;
import org.coilsmith.measurements.spi.MeasurementKind;
import org.coilsmith.numerics.api.Progress;

/** Fits the simulated field to a measured one. */
public final class Measurements {
  private Measurements() {}

  /** A table that describes one measurement, as [[measurement]] does in a design. */
  public static ValueType.Choosing<MeasurementKind> type() {
    return MeasurementKeys.TYPE;
  }

  /**
   * Reads a measurement and compares it with the coil of a run.
   *
   * @throws InputException if its files or keys are at fault
   */
  public static Comparison compare(
      Run run, Configured<MeasurementKind> measurement, Progress progress) {
    return new Comparing(run.driven(), run.targets(), measurement, progress).run();
  }
}
