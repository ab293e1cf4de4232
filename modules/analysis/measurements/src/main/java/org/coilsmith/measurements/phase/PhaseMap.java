package org.coilsmith.measurements.phase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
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
import org.coilsmith.measurements.MeasurementKeys;
import org.coilsmith.measurements.spi.MeasuredField;
import org.coilsmith.measurements.spi.MeasurementKind;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.tableformats.images.Nifti;
import org.coilsmith.tableformats.images.Voxels;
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
  private static final Parameter<Integer> VOLUME =
      Parameter.whole(
              "volume",
              1,
              Short.MAX_VALUE,
              "Of images that are time series, the volume to use, from 1.")
          .optional();
  private static final Parameter<Integer> REFERENCE_VOLUME =
      Parameter.whole(
              "reference-volume", 1, Short.MAX_VALUE, "The reference's volume, if that is another.")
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
        VOLUME,
        REFERENCE_VOLUME,
        PhaseImages.FULL_TURN,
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
    if (!referenced && settings.isWritten(REFERENCE_VOLUME)) {
      throw settings.error(REFERENCE_VOLUME, "name the series under reference too");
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
    Nifti first = Nifti.read(settings.get(PHASE).get(0).path(), Optional.of(1));
    Voxels voxels = first.voxels();
    List<Note> notes = new ArrayList<>();
    Optional<Integer> volume = settings.find(VOLUME);
    PhaseImages on = images(settings, PHASE, volume, voxels);
    BitSet mask = on.recorded();
    List<float[]> phases = on.radians(settings, notes);
    if (referenced) {
      PhaseImages off =
          images(settings, REFERENCE, settings.find(REFERENCE_VOLUME).or(() -> volume), voxels);
      mask.and(off.recorded());
      List<float[]> reference = off.radians(settings, notes);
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
            .map(
                file ->
                    bright(
                        onGrid(file, volume.or(() -> Optional.of(1)), voxels),
                        settings.get(THRESHOLD)))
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
    first.frameNote().ifPresent(notes::add);
    if (!settings.isWritten(MeasurementKeys.AXES)) {
      notes.add(Note.info(Nifti.PATIENT_AXES + Nifti.USUAL_AXES + "."));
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

  private static PhaseImages images(
      Settings settings, Parameter<List<InputFile>> key, Optional<Integer> volume, Voxels voxels) {
    PhaseImages images =
        new PhaseImages(
            settings.get(key).stream().map(file -> onGrid(file, volume, voxels)).toList());
    int times = settings.get(ECHO_TIMES).size();
    if (images.count() != times) {
      throw settings.error(
          key == PHASE ? ECHO_TIMES : key,
          "the number of echo times is "
              + times
              + ", but that of the images in \""
              + key
              + "\" is "
              + images.count()
              + "; each echo needs one of each"
              + (images.count() > times && volume.isEmpty()
                  ? ". Of a time series, choose one with volume"
                  : ""));
    }
    return images;
  }

  private static Nifti onGrid(InputFile file, Optional<Integer> volume, Voxels voxels) {
    Nifti image = Nifti.read(file.path(), volume);
    if (!image.voxels().matches(voxels)) {
      throw new InputException(
          Place.of(file.path()),
          "its voxels are not those of the first phase image; all images need the same matrix and position");
    }
    return image;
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
  private static IntPredicate bright(Nifti magnitude, double threshold) {
    double[] finite = PhaseImages.finite(magnitude, 0).toArray();
    double mean = Arrays.stream(finite).average().orElse(0);
    double level =
        threshold
            * new Percentile()
                .evaluate(
                    Arrays.stream(finite).filter(value -> (float) value >= (float) mean).toArray(),
                    98);
    return voxel -> magnitude.value(0, voxel) >= level && magnitude.value(0, voxel) > 0;
  }
}
