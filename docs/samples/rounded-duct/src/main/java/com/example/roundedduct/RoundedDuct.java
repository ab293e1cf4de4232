package com.example.roundedduct;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Geometry;
import org.openide.util.lookup.ServiceProvider;

/** A rectangular tube along z with rounded corners, as in the bore of an open or a flat magnet. */
@ServiceProvider(service = Geometry.class)
public final class RoundedDuct implements Geometry {
  private static final Parameter<Double> WIDTH =
      Parameter.length("width", "Outside, along x.").withExample("500 mm");
  private static final Parameter<Double> HEIGHT =
      Parameter.length("height", "Outside, along y.").withExample("300 mm");
  private static final Parameter<Double> LENGTH =
      Parameter.length("length", "Along z.").withExample("800 mm");
  private static final Parameter<Double> RADIUS =
      Parameter.length("corner-radius", "Of the four long edges.").withDefault("50 mm");
  private static final Parameter<Double> SIZE =
      Parameter.length("element-size", "The length of a triangle's side.").withDefault("30 mm");

  @Override
  public String id() {
    return "rounded-duct";
  }

  @Override
  public String description() {
    return "A rectangular tube along z, with rounded corners.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(WIDTH, HEIGHT, LENGTH, RADIUS, SIZE);
  }

  @Override
  public Mesh build(Settings settings, Job job) {
    if (2 * settings.get(RADIUS) >= Math.min(settings.get(WIDTH), settings.get(HEIGHT))) {
      throw settings.error(
          RADIUS, "the corners meet; the radius must be under half the width and the height");
    }
    double length = settings.get(LENGTH);
    double size = settings.get(SIZE);
    double faces =
        4
            * (settings.get(WIDTH) + settings.get(HEIGHT) + 8 * size)
            * (length + 2 * size)
            / (size * size);
    Limits.check(settings.place(SIZE), faces, Limits.FACES, "faces", "give a larger element-size");
    List<Vec3> ring = ring(settings);
    int around = ring.size();
    int along = Math.max(2, (int) Math.ceil(length / size));
    Points vertices =
        Points.generate(
            around * (along + 1),
            i ->
                ring.get(i % around)
                    .plus(length * (i / around) / along - length / 2, Axis.Z.unit()));
    IntStream.Builder corners = IntStream.builder();
    for (int row = 0; row < along; row++) {
      job.progress().checkCancelled();
      for (int i = 0; i < around; i++) {
        int a = row * around + i;
        int b = row * around + (i + 1) % around;
        corners.add(a).add(b).add(b + around);
        corners.add(a).add(b + around).add(a + around);
      }
    }
    return new Mesh(vertices, corners.build().toArray());
  }

  /** The cross-section, anticlockwise: each corner, and then the side that follows it. */
  private static List<Vec3> ring(Settings settings) {
    double radius = settings.get(RADIUS);
    double x = settings.get(WIDTH) / 2 - radius;
    double y = settings.get(HEIGHT) / 2 - radius;
    List<Vec3> centres =
        List.of(new Vec3(x, y, 0), new Vec3(-x, y, 0), new Vec3(-x, -y, 0), new Vec3(x, -y, 0));
    int arcSteps = Math.max(2, (int) Math.ceil(Math.PI / 2 * radius / settings.get(SIZE)));
    List<Vec3> ring = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      for (int step = 0; step < arcSteps; step++) {
        ring.add(centres.get(corner).plus(radius, outward(corner + (double) step / arcSteps)));
      }
      Vec3 from = centres.get(corner).plus(radius, outward(corner + 1));
      Vec3 to = centres.get((corner + 1) % 4).plus(radius, outward(corner + 1));
      int steps = (int) Math.ceil(from.distance(to) / settings.get(SIZE));
      for (int step = 0; step < steps; step++) {
        ring.add(from.towards(to, (double) step / steps));
      }
    }
    return ring;
  }

  private static Vec3 outward(double quarterTurns) {
    return new Vec3(Math.cos(quarterTurns * Math.PI / 2), Math.sin(quarterTurns * Math.PI / 2), 0);
  }
}
