package org.coilsmith.regions;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Region;
import org.coilsmith.support.Counts;
import org.openide.util.lookup.ServiceProvider;

/** An exact lattice of points. */
@ServiceProvider(service = Region.class, position = 600)
public final class GridRegion implements Region {
  private static final Parameter<Vec3> SIZE =
      Parameter.of(
              "size",
              new ValueType.Triple(new ValueType.Physical("mm", Range.between(0, 1e3))),
              "From the first point to the last, along x, y and z.")
          .withExample(List.of("100 mm", "100 mm", "0 mm"));
  private static final Parameter<Vec3> COUNT =
      Counts.parameter("The number of points along x, y and z.").withExample(List.of(11, 11, 1));

  @Override
  public String id() {
    return "grid";
  }

  @Override
  public String description() {
    return "A lattice of points that reaches the faces of a box; with a count of 1 it is a plane or a line.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SIZE, COUNT, SampledRegion.CENTRE);
  }

  @Override
  public Sample sample(Settings settings, Sampling usual, Job job) {
    Vec3 size = settings.get(SIZE);
    int[] counts = Counts.read(settings, COUNT, 1);
    for (Axis axis : Axis.values()) {
      if ((counts[axis.ordinal()] == 1) != (size.get(axis.ordinal()) == 0)) {
        throw settings.error(
            COUNT,
            "along "
                + axis.id()
                + ", a count of 1 goes with a size of \"0 mm\", and a greater count with a greater size");
      }
    }
    int[] cells = IntStream.of(counts).map(count -> count - 1).toArray();
    Points points =
        Points.generate(
            counts[0] * counts[1] * counts[2],
            n ->
                site(
                    size,
                    cells,
                    n % counts[0],
                    n / counts[0] % counts[1],
                    n / counts[0] / counts[1]));
    Vec3 centre = settings.get(SampledRegion.CENTRE);
    boolean solid = IntStream.of(cells).allMatch(count -> count > 0);
    return new Sample(
        points.map(centre::plus),
        Vectors.filled(points.size(), 1),
        Optional.of(Outlines.box(size).map(centre::plus)).filter(box -> solid),
        // It has an outline to draw, but its limits hold only at its points.
        new Continuum(List.of(), p -> solid && inBox(size).test(p.minus(centre))));
  }

  /** A site of the lattice with so many cells that fills a box about the origin. */
  static Vec3 site(Vec3 size, int[] cells, int... index) {
    return Points.ofCoordinates(
            IntStream.range(0, 3)
                .mapToDouble(
                    axis ->
                        size.get(axis)
                            * (index[axis] - cells[axis] / 2.0)
                            / Math.max(1, cells[axis]))
                .toArray())
        .get(0);
  }

  static Predicate<Vec3> inBox(Vec3 size) {
    return p -> IntStream.range(0, 3).allMatch(axis -> Math.abs(p.get(axis)) <= size.get(axis) / 2);
  }
}
