package org.coilsmith.measurements.phase;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.tableformats.images.Nifti;

/** The echoes of one scan, in whatever unit the scanner stores a phase. */
record PhaseImages(List<Nifti> files) {
  static final Parameter<Double> FULL_TURN =
      Parameter.real(
              "full-turn",
              Range.POSITIVE,
              "The value of one turn of phase; by default 2 pi, 4096, 6283 or 8192, by the image's header or range.")
          .optional();

  private static final double MILLIRADIANS = 1000 * Unwrapping.TURN;

  /** Headers round the ends of a range, as 3142 for 1000 pi. */
  private static final double ROUNDING = 2e-3;

  int count() {
    return files.stream().mapToInt(Nifti::volumeCount).sum();
  }

  /** The voxels that no echo has blanked. */
  BitSet recorded() {
    // Any further, and a plane of zero phase could part the phantom in two.
    BitSet recorded = files.get(0).recorded(1);
    files.stream().skip(1).forEach(file -> recorded.and(file.recorded(1)));
    return recorded;
  }

  /** The phase of each echo. */
  List<float[]> radians(Settings settings, List<Note> notes) {
    double turn = settings.find(FULL_TURN).orElseGet(() -> turn(settings));
    if (!settings.isWritten(FULL_TURN) && turn != Unwrapping.TURN) {
      notes.add(Note.info("A turn of phase is taken as " + (int) turn + " stored units."));
    }
    List<float[]> phases = new ArrayList<>();
    for (Nifti file : files) {
      for (int volume = 0; volume < file.volumeCount(); volume++) {
        float[] phase = new float[file.voxels().size()];
        for (int voxel = 0; voxel < phase.length; voxel++) {
          phase[voxel] = (float) (file.value(volume, voxel) * Unwrapping.TURN / turn);
        }
        phases.add(phase);
      }
    }
    return phases;
  }

  private double turn(Settings settings) {
    DoubleSummaryStatistics range =
        files.stream()
            .flatMapToDouble(
                file ->
                    IntStream.range(0, file.volumeCount())
                        .boxed()
                        .flatMapToDouble(volume -> finite(file, volume)))
            .summaryStatistics();
    double span = range.getMax() - range.getMin();
    // A masked image need not span a turn, but a stored zero still stands for minus half of one.
    for (double turn : new double[] {Unwrapping.TURN, 360, 4096, MILLIRADIANS, 8192}) {
      if (span <= (1 + ROUNDING) * turn
          && files.stream().allMatch(file -> isNear(-2 * file.intercept(), turn))) {
        return turn;
      }
    }
    if (span <= 1.01 * Unwrapping.TURN) {
      return Unwrapping.TURN;
    }
    if (isNear(span, MILLIRADIANS)) {
      return MILLIRADIANS;
    }
    return DoubleStream.of(4096, 8192)
        .filter(levels -> span <= levels && span > 0.97 * levels)
        .findFirst()
        .orElseThrow(
            () ->
                settings.error(
                    FULL_TURN,
                    "the phase runs from "
                        + Units.number(range.getMin(), 5)
                        + " to "
                        + Units.number(range.getMax(), 5)
                        + ", so its unit is unknown; give full-turn, such as 4096 or 8192 for a scanner's whole numbers, 6283.2 for milliradians, 360 for degrees or 6.2832 for radians that are already unwrapped"));
  }

  private static boolean isNear(double value, double turn) {
    return Math.abs(value / turn - 1) <= ROUNDING;
  }

  /** The values of a volume that are numbers. */
  static DoubleStream finite(Nifti image, int volume) {
    return IntStream.range(0, image.voxels().size())
        .mapToDouble(voxel -> image.value(volume, voxel))
        .filter(Double::isFinite);
  }
}
