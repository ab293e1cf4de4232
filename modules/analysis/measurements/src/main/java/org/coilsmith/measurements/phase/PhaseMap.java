package org.coilsmith.measurements.phase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.measurements.spi.MeasuredField;
import org.coilsmith.measurements.spi.MeasurementKind;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.openide.util.lookup.ServiceProvider;

/** The field from gradient-echo phase images: B = phase / (gamma x echo time). */
@ServiceProvider(service = MeasurementKind.class, position = 200)
public final class PhaseMap implements MeasurementKind {
  private static final ValueType.File IMAGE = new ValueType.File(List.of("nii", "gz"));
  private static final Parameter<List<InputFile>> PHASE =
      Parameter.list(
          "phase",
          IMAGE,
          "NIfTI phase images with the coil on: one for each echo, or one with the echoes as its fourth dimension.");
  private static final Parameter<List<Double>> ECHO_TIMES =
      Parameter.list(
          "echo-times",
          new ValueType.Physical("ms", Range.POSITIVE),
          "The time of each echo. For an image of phase differences, the difference of the times.");
  private static final Parameter<Double> CURRENT =
      Parameter.physical(
              "current", "A", Range.ANY, "The current in the coil during the measurement.")
          .withExample("100 mA");
  private static final Parameter<List<InputFile>> REFERENCE =
      Parameter.list(
          "reference",
          IMAGE,
          "The same echoes at another current, which remove the magnet's own field.");
  private static final Parameter<Double> REFERENCE_CURRENT =
      Parameter.physical("reference-current", "A", Range.ANY, "The current during the reference.")
          .withDefault("0 A");
  private static final Parameter<InputFile> MAGNITUDE =
      Parameter.of(
              "magnitude",
              IMAGE,
              "A magnitude image or a mask; without one, voxels of smooth phase are used.")
          .optional();
  private static final Parameter<Double> THRESHOLD =
      Parameter.physical(
              "threshold",
              "%",
              Range.above(0, 1),
              "Voxels darker than this share of the bright ones are left out.")
          .withDefault("20 %");
  private static final Parameter<Double> FULL_TURN =
      Parameter.real(
              "full-turn",
              Range.POSITIVE,
              "The stored value of one turn of phase; by default 2 pi, 4096 or 8192, by the image's range.")
          .optional();
  private static final Parameter<Boolean> REVERSE =
      Parameter.flag(
          "reverse-phase", false, "Whether the scanner's phase falls where the field is higher.");
  private static final Parameter<Double> GAMMA =
      Parameter.physical(
              "gyromagnetic-ratio",
              "MHz/T",
              Range.POSITIVE,
              "Of the nucleus; by default protons in water.")
          .withDefault("42.576385 MHz/T");

  private static final double MOST_STEEP = 0.01;

  @Override
  public String id() {
    return "phase";
  }

  @Override
  public String description() {
    return "MR phase images of a phantom, as NIfTI.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        PHASE,
        ECHO_TIMES,
        CURRENT,
        REFERENCE,
        REFERENCE_CURRENT,
        MAGNITUDE,
        THRESHOLD,
        FULL_TURN,
        REVERSE,
        GAMMA);
  }

  @Override
  public MeasuredField read(Settings settings, Progress progress) {
    boolean referenced = !settings.get(REFERENCE).isEmpty();
    double current = settings.get(CURRENT) - settings.get(REFERENCE_CURRENT);
    if (!referenced && settings.get(REFERENCE_CURRENT) != 0) {
      throw settings.error(REFERENCE_CURRENT, "there are no reference images for this current");
    }
    if (current == 0) {
      throw settings.error(
          CURRENT,
          referenced
              ? "the current must differ from the reference's"
              : "the current may not be zero");
    }
    if (settings.get(PHASE).isEmpty()) {
      throw settings.error(PHASE, "name at least one phase image");
    }
    Nifti first = Nifti.read(settings.get(PHASE).get(0).path());
    Voxels voxels = first.voxels();
    List<Note> notes = new ArrayList<>();
    List<float[]> phases = volumes(settings, PHASE, voxels);
    BitSet mask = recorded(phases, voxels);
    toRadians(phases, settings, notes);
    if (referenced) {
      List<float[]> reference = volumes(settings, REFERENCE, voxels);
      mask.and(recorded(reference, voxels));
      toRadians(reference, settings, notes);
      IntStream.range(0, phases.size())
          .forEach(
              echo -> phases.set(echo, Echoes.difference(phases.get(echo), reference.get(echo))));
    } else {
      notes.add(
          Note.warning(
              "Without reference images, the unevenness of the magnet"
                  + (phases.size() == 1 ? " and the phase of the RF coils count" : " counts")
                  + " as this coil's field."));
    }
    Echoes echoes = sorted(phases, settings);

    progress.stage("Unwrapping the phase");
    Unwrapping unwrapping = new Unwrapping(voxels, echoes.firstPhase());
    IntPredicate signal =
        settings
            .find(MAGNITUDE)
            .map(file -> bright(file, voxels, settings.get(THRESHOLD)))
            .orElse(unwrapping::isSmooth);
    Arrays.stream(mask.stream().filter(signal.negate()).toArray()).forEach(mask::clear);
    float[] unwrapped = unwrapping.unwrap(mask, progress);
    int[] used = mask.stream().filter(voxel -> !Float.isNaN(unwrapped[voxel])).toArray();
    if (used.length < 0.95 * mask.cardinality()) {
      notes.add(
          Note.info(
              "Only the phantom's largest connected part is used: "
                  + used.length
                  + " of "
                  + mask.cardinality()
                  + " voxels."));
    }
    if (unwrapping.steepShare(unwrapped) > MOST_STEEP) {
      notes.add(
          Note.warning(
              "The phase changes by about half a turn between neighbouring voxels, so it may be unwrapped wrongly. Use less current, closer echoes or a higher threshold."));
    }
    if (!first.placed()) {
      notes.add(
          Note.warning(
              "The image's header gives no position, so its centre is taken as the origin."));
    }
    double teslas = (settings.get(REVERSE) ? -1 : 1) / (Unwrapping.TURN * settings.get(GAMMA));
    return new MeasuredField(
        Points.generate(used.length, i -> voxels.position(used[i])),
        Vectors.scaled(echoes.frequencies(unwrapped, used), teslas),
        current,
        1 / (settings.get(GAMMA) * echoes.interval()),
        referenced,
        notes.stream().distinct().toList());
  }

  private static List<float[]> volumes(
      Settings settings, Parameter<List<InputFile>> key, Voxels voxels) {
    List<float[]> volumes = new ArrayList<>();
    settings.get(key).forEach(file -> volumes.addAll(onGrid(file, voxels).volumes()));
    int times = settings.get(ECHO_TIMES).size();
    if (volumes.size() != times) {
      throw settings.error(
          key == PHASE ? ECHO_TIMES : key,
          "the number of echo times is "
              + times
              + ", but that of the images in \""
              + key
              + "\" is "
              + volumes.size()
              + "; each echo needs one of each");
    }
    return volumes;
  }

  private static Nifti onGrid(InputFile file, Voxels voxels) {
    Nifti image = Nifti.read(file.path());
    if (!image.voxels().matches(voxels)) {
      throw new InputException(
          Place.of(file.path()),
          "its voxels are not those of the first phase image; all images need the same matrix and position");
    }
    return image;
  }

  /** Leaves out voxels without a number, and areas that the scanner has blanked with zeros. */
  private static BitSet recorded(List<float[]> volumes, Voxels voxels) {
    BitSet zero = new BitSet();
    BitSet mask = new BitSet();
    for (int voxel = 0; voxel < voxels.size(); voxel++) {
      double sum = 0;
      for (float[] volume : volumes) {
        sum += Math.abs(volume[voxel]);
      }
      zero.set(voxel, sum == 0);
      mask.set(voxel, Double.isFinite(sum));
    }
    if (zero.cardinality() < voxels.size()) {
      BitSet blank = new BitSet();
      zero.stream().filter(voxel -> voxels.allAround(voxel, zero::get)).forEach(blank::set);
      zero.stream()
          .filter(voxel -> !voxels.allAround(voxel, near -> !blank.get(near)))
          .forEach(mask::clear);
    }
    return mask;
  }

  private static void toRadians(List<float[]> volumes, Settings settings, List<Note> notes) {
    var range = volumes.stream().flatMapToDouble(PhaseMap::finite).summaryStatistics();
    double turn =
        settings
            .find(FULL_TURN)
            .orElseGet(
                () -> {
                  double span = range.getMax() - range.getMin();
                  if (span <= 1.01 * Unwrapping.TURN) {
                    return Unwrapping.TURN;
                  }
                  for (double levels : new double[] {4096, 8192}) {
                    if (span <= levels && span > 0.97 * levels) {
                      notes.add(
                          Note.info(
                              "A turn of phase is taken as " + (int) levels + " stored units."));
                      return levels;
                    }
                  }
                  throw settings.error(
                      FULL_TURN,
                      "the phase runs from "
                          + Units.number(range.getMin(), 5)
                          + " to "
                          + Units.number(range.getMax(), 5)
                          + ", so its unit is unknown; give full-turn, such as 360 for degrees or 6.2832 for radians that are already unwrapped");
                });
    for (float[] volume : volumes) {
      for (int voxel = 0; voxel < volume.length; voxel++) {
        volume[voxel] = (float) (volume[voxel] * Unwrapping.TURN / turn);
      }
    }
  }

  private static Echoes sorted(List<float[]> phases, Settings settings) {
    List<Double> times = settings.get(ECHO_TIMES);
    if (Set.copyOf(times).size() < times.size()) {
      throw settings.error(ECHO_TIMES, "two echoes have the same time");
    }
    List<Integer> order =
        IntStream.range(0, times.size()).boxed().sorted(Comparator.comparing(times::get)).toList();
    return new Echoes(
        order.stream().mapToDouble(times::get).toArray(), order.stream().map(phases::get).toList());
  }

  /**
   * The level is a percentile of the voxels above the mean, which neither a hot voxel nor an empty
   * field of view sways.
   */
  private static IntPredicate bright(InputFile file, Voxels voxels, double threshold) {
    float[] magnitude = onGrid(file, voxels).volumes().get(0);
    double mean = finite(magnitude).average().orElse(0);
    double level =
        threshold
            * new Percentile()
                .evaluate(finite(magnitude).filter(value -> value >= (float) mean).toArray(), 98);
    return voxel -> magnitude[voxel] >= level && magnitude[voxel] > 0;
  }

  private static DoubleStream finite(float[] volume) {
    return IntStream.range(0, volume.length)
        .mapToDouble(voxel -> volume[voxel])
        .filter(Double::isFinite);
  }
}
