package org.coilsmith.measurements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.measurements.PoseFit.Pose;
import org.coilsmith.measurements.PoseFit.Unknown;
import org.coilsmith.measurements.api.Comparison;
import org.coilsmith.measurements.spi.MeasuredField;
import org.coilsmith.measurements.spi.MeasurementKind;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.tableformats.images.SignedAxes;

/** Takes one measurement from its files to its comparison with a coil. */
public final class Comparing {
  /** More points than this would slow the fit and hardly sharpen it. */
  private static final int MOST_FITTED = 4000;

  private static final int MOST_KEPT = 100_000;
  private static final int FEWEST = 4;

  private final Coil coil;
  private final List<Target> targets;
  private final Configured<MeasurementKind> measurement;
  private final Settings settings;
  private final Progress progress;
  private final List<Finding> notes = new ArrayList<>();

  public Comparing(
      Coil coil, List<Target> targets, Configured<MeasurementKind> measurement, Progress progress) {
    this.coil = coil;
    this.targets = targets;
    this.measurement = measurement;
    this.settings = measurement.settings();
    this.progress = progress;
  }

  public Comparison run() {
    PlacedCoil placed = placed();
    SignedAxes axes = SignedAxes.of(settings, MeasurementKeys.AXES);
    progress.stage("Reading the measurement");
    Vec3 compared = axes.toMap(placed.direction());
    MeasuredField map = measurement.extension().read(settings, compared, progress);
    notes.addAll(map.notes());
    if (map.points().size() < FEWEST) {
      throw settings.error(
          "the map has "
              + map.points().size()
              + " usable points, and a fit needs at least "
              + FEWEST);
    }
    int[] kept = some(map.points().size(), MOST_KEPT);
    if (kept.length < map.points().size()) {
      notes.add(
          Note.info(
              "The map has "
                  + map.points().size()
                  + " points, of which a random "
                  + kept.length
                  + " are compared."));
    }
    Points points =
        map.points()
            .select(kept)
            .map(point -> axes.toCoil(point.minus(settings.get(MeasurementKeys.ORIGIN))));
    double[] measured = Vectors.scaled(select(map.field(), kept), 1 / map.current());

    progress.stage("Fitting scale and position");
    int[] used = some(points.size(), MOST_FITTED);
    Points fitted = points.select(used);
    double[] nominal = placed.field(fitted, Vec3.ZERO, Vec3.ZERO, progress);
    requireSignal(placed, fitted, nominal, measured);
    double ambiguity = Math.abs(map.ambiguity() / map.current());
    List<Unknown> unknowns = unknowns(map, nominal);
    if (ambiguity > 0) {
      double wraps = wraps(placed, fitted, select(measured, used), nominal, unknowns, ambiguity);
      Arrays.setAll(measured, i -> measured[i] - wraps * ambiguity);
    }
    Pose pose = new PoseFit(placed, fitted, select(measured, used), progress).fit(unknowns);

    progress.stage("Simulating the measurement");
    double[] simulated =
        Vectors.scaled(
            placed.field(points, pose.shift(), pose.turn(), progress), pose.get(Unknown.SCALE));
    Arrays.setAll(measured, i -> measured[i] - pose.get(Unknown.OFFSET));
    Comparison bare = new Comparison(points, measured, simulated, List.of());
    List<Finding> findings =
        new ArrayList<>(
            new FitReport(bare, pose, settings)
                .findings(coil, Target.primary(targets), unknowns, map.current()));
    findings.addAll(notes);
    return new Comparison(points, measured, simulated, List.copyOf(findings));
  }

  /**
   * How many whole turns of phase the map is off by: from a fit with a free offset, if that can
   * tell.
   */
  private double wraps(
      PlacedCoil placed,
      Points points,
      double[] measured,
      double[] nominal,
      List<Unknown> unknowns,
      double ambiguity) {
    double rough =
        Math.rint(
            Arrays.stream(Vectors.plus(measured, -1, nominal)).average().orElse(0) / ambiguity);
    if (unknowns.contains(Unknown.OFFSET) || !varies(nominal)) {
      return rough;
    }
    Pose free =
        new PoseFit(placed, points, measured, progress)
            .fit(Stream.concat(unknowns.stream(), Stream.of(Unknown.OFFSET)).toList());
    double turns = free.get(Unknown.OFFSET) / ambiguity;
    if (free.errors().getOrDefault(Unknown.OFFSET, 0.0) < ambiguity / 6) {
      return Math.rint(turns);
    }
    notes.add(
        Note.warning(
            "The phase map does not tell a shift along the gradient from whole turns of phase, so the smallest shift is taken. Give the coil's origin, or measure with less current."));
    return rough;
  }

  private List<Unknown> unknowns(MeasuredField map, double[] nominal) {
    List<Unknown> unknowns = new ArrayList<>(List.of(Unknown.SCALE));
    String offset = settings.get(MeasurementKeys.FIT_OFFSET);
    if (offset.equals("yes") || (offset.equals("auto") && !map.backgroundRemoved())) {
      if (varies(nominal)) {
        unknowns.add(Unknown.OFFSET);
      } else {
        notes.add(
            Note.warning(
                "The coil's field is too even to tell from a background, so no offset is fitted. Measure with the coil off too."));
      }
    }
    unknowns.addAll(settings.get(MeasurementKeys.FIT_SHIFT) ? Unknown.SHIFTS : List.of());
    unknowns.addAll(settings.get(MeasurementKeys.FIT_ROTATION) ? Unknown.TURNS : List.of());
    return unknowns;
  }

  private static boolean varies(double[] field) {
    var range = Arrays.stream(field).summaryStatistics();
    return range.getMax() - range.getMin() > 0.2 * Vectors.maxAbs(field);
  }

  private void requireSignal(
      PlacedCoil placed, Points points, double[] nominal, double[] measured) {
    Points wire = coil.basis().elements().positions();
    double away = points.centroid().distance(wire.bounds().centre().times(placed.size()));
    if (Math.max(away, points.bounds().diagonal() / 4)
        > 3 * placed.size() * wire.bounds().diagonal()) {
      throw settings.error(
          "the points lie far outside the coil, around "
              + Units.format(points.centroid())
              + " and "
              + Units.format(points.bounds().diagonal(), "m")
              + " across; check their unit and the origin");
    }
    double anyComponent =
        Vectors.maxAbs(
            coil.basis()
                .fieldOf(
                    placed.currents(),
                    points.map(point -> point.times(1 / placed.size())),
                    progress.quiet())
                .coordinates());
    if (!(Vectors.maxAbs(nominal) > 1e-6 * anyComponent)) {
      throw settings.error(
          "the coil makes none of this field component at the measured points; check the component and the axes");
    }
    if (Vectors.maxAbs(measured) == 0) {
      throw settings.error(
          "the measured field is zero everywhere; check that the map with the coil on is not also its background");
    }
  }

  private PlacedCoil placed() {
    double[] currents = coil.winding().currents(1);
    Optional<Integer> channel = settings.find(MeasurementKeys.CHANNEL);
    if (channel.isPresent()) {
      if (channel.get() > currents.length) {
        throw settings.error(
            MeasurementKeys.CHANNEL,
            "the coil's channels are numbered from 1 to " + currents.length);
      }
      Arrays.setAll(currents, k -> k + 1 == channel.get() ? 1 : 0);
    }
    Vec3 direction =
        settings
            .find(MeasurementKeys.COMPONENT)
            .map(id -> Axis.of(id).unit())
            .orElse(Target.primary(targets).direction());
    return new PlacedCoil(coil.basis(), currents, direction, settings.get(MeasurementKeys.SIZE));
  }

  /**
   * At most so many indices, in order. They are random, since every n-th of a grid may be one
   * plane.
   */
  private static int[] some(int count, int most) {
    return count <= most
        ? IntStream.range(0, count).toArray()
        : new SplittableRandom(1).ints(0, count).distinct().limit(most).sorted().toArray();
  }

  static double[] select(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }
}
