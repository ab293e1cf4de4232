package org.coilsmith.magnet;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.Constants;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Surroundings;

/** Designs and wires for the tests. */
public final class Coils {
  public static final Vec3 Z = Axis.Z.unit();
  public static final WireSection WIRE = WireSection.round(3e-3, 5.998e7);

  /** A coarse biplanar X gradient coil, to which tests add their own tables. */
  public static final String PLANAR =
      """
      [[surface]]
      shape = "biplanar"
      gap = "300 mm"
      diameter = "540 mm"
      element-size = "45 mm"
      [[target]]
      region = { shape = "sphere", diameter = "160 mm", points = 60 }
      field = "x"
      strength = "40 mT/m"
      tolerance = "5 %"
      """;

  private Coils() {}

  public static Design design(String text) {
    return Designs.parse(text, Path.of("test.toml"), Map.of());
  }

  public static Job job(String text) {
    return new Engine().job(design(text), Progress.NONE);
  }

  public static Run solve(String text) {
    return new Engine().solve(design(text), Progress.NONE);
  }

  /** The currents in whatever iron the design describes. */
  public static CurrentBasis in(Job job, CurrentBasis free) {
    return Extensions.all(Surroundings.class).stream()
        .flatMap(surroundings -> surroundings.response(job).stream())
        .findFirst()
        .map(response -> response.apply(free))
        .orElse(free);
  }

  /** A circle about the z axis, anticlockwise for a sense of 1. */
  public static WirePath loop(double radius, double z, int sense) {
    int count = 128;
    // The polygon has the circle's area.
    double corner = radius / Math.sqrt(count * Math.sin(2 * Math.PI / count) / (2 * Math.PI));
    return new WirePath(
        Points.generate(
            count + 1,
            k -> {
              double angle = sense * 2 * Math.PI * (k % count) / count;
              return new Vec3(corner * Math.cos(angle), corner * Math.sin(angle), z);
            }),
        0,
        sense);
  }

  public static WireBasis wires(WirePath... paths) {
    return new WireBasis(Winding.inSeries(List.of(paths), WIRE));
  }

  /** A Helmholtz pair, large enough for its field to be uniform over 0.2 m. */
  public static WireBasis uniform() {
    return wires(loop(2, 1, 1), loop(2, -1, 1));
  }

  /** Table 3 of Sanchez Lopez et al., with the sense of its six inner loops corrected. */
  public static WireBasis table3() {
    CsvTable table = CsvTable.read(Path.of("../../testdata/planar_z_loops.csv"));
    double[] radii = table.required("radius").numbers();
    double[] heights = table.required("z").numbers();
    double[] senses = table.required("sense").numbers();
    return wires(
        IntStream.range(0, radii.length)
            .mapToObj(k -> loop(radii[k], heights[k], (int) senses[k]))
            .toArray(WirePath[]::new));
  }

  /** For one ampere, in T. */
  public static Vec3 field(CurrentBasis wires, Vec3 point) {
    return wires.fieldOf(new double[] {1}, Points.of(point), Progress.NONE).get(0);
  }

  public static double inductance(CurrentBasis wires) {
    return wires.inductance(Progress.NONE).value(new double[] {1});
  }

  /** Maxwell's mutual inductance of two equal coaxial circles, by the arithmetic-geometric mean. */
  public static double mutual(double radius, double distance) {
    double squared = 4 * radius * radius / (4 * radius * radius + distance * distance);
    double a = 1;
    double b = Math.sqrt(1 - squared);
    double sum = squared / 2;
    for (int n = 0; n < 10; n++) {
      sum += Math.pow(2, n) * Math.pow((a - b) / 2, 2);
      double mean = (a + b) / 2;
      b = Math.sqrt(a * b);
      a = mean;
    }
    double first = Math.PI / (2 * a);
    double k = Math.sqrt(squared);
    return Constants.MU0 * radius * ((2 / k - k) * first - 2 / k * first * (1 - sum));
  }
}
