package org.coilsmith.targets;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.Region;
import org.coilsmith.spi.TargetKind;
import org.coilsmith.support.Counts;
import org.openide.util.lookup.ServiceProvider;

/** Uniform fields that step from each copy of a region to the next, as in MAMBA imaging. */
@ServiceProvider(service = TargetKind.class, position = 1300)
public final class StepsTarget implements TargetKind {
  private static final Parameter<Vec3> COUNT =
      Counts.parameter(
              "The number of copies along x, y and z. The field steps along x first, then y, then z.")
          .withExample(List.of(4, 4, 1));
  private static final Parameter<Vec3> PITCH =
      Parameter.position(
              "pitch",
              "From each copy to the next, along x, y and z. The array is centred on the region.")
          .withExample(List.of("60 mm", "60 mm", "0 mm"));
  private static final Parameter<Double> FIRST =
      Parameter.physical("first", "mT", Range.ANY, "The field in the first copy.")
          .withExample("-7 mT");
  private static final Parameter<Double> STEP =
      Parameter.physical("step", "mT", Range.ANY, "What each further copy adds.")
          .withExample("1 mT");

  @Override
  public String id() {
    return "steps";
  }

  @Override
  public String description() {
    return "An array of copies of a region, each with a uniform field one step above the one before.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        REGION, COUNT, PITCH, FIRST, STEP, Wanted.COMPONENT, TOLERANCE, WEIGHT, FREE_OFFSET);
  }

  @Override
  public List<Target> targets(Settings settings, Job job) {
    Sample cell = job.sample(settings.get(REGION), Region.Sampling.SURFACE);
    int each = cell.points().size();
    List<Vec3> shifts =
        shifts(settings, Counts.read(settings, COUNT, each), cell.points().bounds().size());
    int total = each * shifts.size();
    Sample all =
        new Sample(
            Points.generate(total, n -> cell.points().get(n % each).plus(shifts.get(n / each))),
            IntStream.range(0, total).mapToDouble(n -> cell.weights()[n % each]).toArray(),
            cell.outline()
                .filter(outline -> (double) outline.faceCount() * shifts.size() <= Limits.FACES)
                .map(
                    outline ->
                        Mesh.concat(
                            shifts.stream().map(shift -> outline.map(shift::plus)).toList())),
            new Continuum(
                boundary(cell, shifts),
                point ->
                    shifts.stream().anyMatch(shift -> cell.contains().test(point.minus(shift)))));
    double[] wanted =
        IntStream.range(0, total)
            .map(n -> n / each)
            .mapToDouble(copy -> settings.get(FIRST) + copy * settings.get(STEP))
            .toArray();
    Vec3 middle = cell.points().bounds().centre();
    BoxTree copies = BoxTree.spanning(Points.of(shifts));
    ToIntFunction<Vec3> copyAt =
        point ->
            copies.nearest(
                point.minus(middle),
                Double.POSITIVE_INFINITY,
                k -> shifts.get(k).distance(point.minus(middle)));
    return Wanted.judged(
        settings,
        List.of(
            Target.of(settings.place().key(), all, Wanted.direction(settings, job), wanted)
                .withField(
                    point -> settings.get(FIRST) + copyAt.applyAsInt(point) * settings.get(STEP))));
  }

  private static List<Continuum.Patch> boundary(Sample cell, List<Vec3> shifts) {
    return cell.continuum().stream()
        .flatMap(whole -> whole.boundary().stream())
        .flatMap(
            patch -> shifts.stream().map(shift -> patch.moved(shift::plus, p -> p.minus(shift))))
        .toList();
  }

  private static List<Vec3> shifts(Settings settings, int[] counts, Vec3 cellSize) {
    List<Vec3> shifts = List.of(Vec3.ZERO);
    for (Axis axis : Axis.values()) {
      int count = counts[axis.ordinal()];
      double pitch = settings.get(PITCH).get(axis.ordinal());
      if (count > 1 && Math.abs(pitch) <= cellSize.get(axis.ordinal())) {
        throw settings.error(
            PITCH,
            "the copies overlap along "
                + axis.id()
                + "; the pitch must be more than the region's "
                + Units.format(cellSize.get(axis.ordinal()), "m"));
      }
      List<Vec3> row = shifts;
      shifts =
          IntStream.range(0, count)
              .boxed()
              .flatMap(
                  k ->
                      row.stream()
                          .map(shift -> shift.plus((k - (count - 1) / 2.0) * pitch, axis.unit())))
              .toList();
    }
    return shifts;
  }
}
