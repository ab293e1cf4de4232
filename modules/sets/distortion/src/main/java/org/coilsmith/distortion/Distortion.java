package org.coilsmith.distortion;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.api.ScannerFrame;
import org.coilsmith.assemblies.spi.AssemblyAnalysis;
import org.coilsmith.assemblies.spi.AssemblyJob;
import org.coilsmith.mapping.api.Regions;
import org.coilsmith.numerics.api.Vectors;
import org.openide.util.lookup.ServiceProvider;

/**
 * For an assembly with all three axes: gradients.grad, and the errors of the image over the region.
 */
@ServiceProvider(service = AssemblyAnalysis.class, position = 300)
public final class Distortion implements AssemblyAnalysis {
  private static final Parameter<Double> DIAMETER =
      Parameter.length(
              "diameter",
              "Of a sphere about the isocentre to take as the imaged region; by default the first target of the x gradient.")
          .optional();
  private static final Parameter<Settings> KEY =
      Parameter.table("distortion", List.of(DIAMETER), "Where the image's errors are measured.")
          .withDefault(Map.of());

  /** Each by its two axes. */
  private static final List<String> PLANES = List.of("xy", "xz", "yz");

  /** Of the distance to the nearest wire. Beyond it the series converges too slowly. */
  private static final double REACH = 0.8;

  /** A series that is further than this from the field, in metres, is warned of. */
  private static final double SERIES_ERROR = 5e-5;

  private static final int GRID_LINES = 11;
  private static final int LINE_POINTS = 41;
  private static final int MAP_POINTS = 25;
  private static final int SPHERE_POINTS = 1000;

  /**
   * The imaged region, in the scanner's axes.
   *
   * @param points where its errors are greatest: its boundary, and a lattice within
   */
  private record Imaged(Points points, Predicate<Vec3> inside, double radius) {}

  @Override
  public String id() {
    return "distortion";
  }

  @Override
  public String description() {
    return "The file for unwarping, and the image's shifts, voxel sizes, b-values and concomitant field.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(KEY);
  }

  @Override
  public List<String> files(Assembly assembly) {
    return Stream.concat(
            Stream.of(GradFile.FILE),
            PLANES.stream()
                .flatMap(
                    plane -> Stream.of("grid-" + plane + ".csv", "image-errors-" + plane + ".csv")))
        .toList();
  }

  @Override
  public void analyse(AssemblyJob job) throws IOException {
    List<Member> coils =
        job.members().stream()
            .filter(member -> member.axis().isPresent())
            .sorted(Comparator.comparing(member -> member.axis().orElseThrow()))
            .toList();
    for (Member coil : coils) {
      job.report(
          Figure.of(
              "scanner." + coil.name() + ".sensitivity_T_per_m_per_A",
              coil.name() + ": gradient at the isocentre",
              job.scanner().sensitivity(coil, job.progress()),
              "T/m/A"));
    }
    if (coils.size() < 3) {
      if (job.assembly().settings().isWritten(KEY)) {
        throw job.assembly()
            .settings()
            .error(
                KEY, "an image needs three gradients; give members axis = \"x\", \"y\" and \"z\"");
      }
      return;
    }
    job.progress().stage("Distortion");
    Encoding encoding = new Encoding(coils, job.scanner(), job.progress());
    Imaged region = region(encoding, job);
    writeSeries(encoding, region, job);
    ImageErrors errors = ImageErrors.of(encoding, region.points(), region.radius());
    Stream.of(
            Figure.of(
                "distortion.max_shift_m",
                "Greatest shift in the image",
                Vectors.maxAbs(errors.shift()),
                "m"),
            Figure.of(
                "distortion.max_voxel_error",
                "Greatest error of a voxel's volume",
                Vectors.maxAbs(errors.voxel()),
                "%"),
            Figure.of(
                "distortion.max_b_value_error",
                "Greatest error of a b-value",
                Vectors.maxAbs(errors.bValue()),
                "%"),
            Figure.of(
                "distortion.concomitant_Hz",
                "Concomitant field, all three on",
                Vectors.maxAbs(errors.concomitant()),
                "Hz"))
        .forEach(figure -> job.report(figure.lowerIsBetter()));
    for (int axis = 0; axis < 3; axis++) {
      Member coil = coils.get(axis);

      job.report(
          Figure.of(
                  "distortion." + coil.name() + ".concomitant_Hz",
                  coil.name() + ": concomitant field",
                  errors.alone()[axis],
                  "Hz")
              .lowerIsBetter());
    }
    if (!coils.get(0).run().design().magnet().isWritten(Keys.B0)) {
      job.report(
          Note.info(
              "The concomitant field is for a B0 of 1 T, since the designs give no magnet.b0."));
    }
    for (String plane : PLANES) {
      job.progress().checkCancelled();
      job.report(grid(plane, encoding, region));
      job.report(maps(plane, encoding, region));
    }
  }

  private static Imaged region(Encoding encoding, AssemblyJob job) {
    Settings table = job.assembly().settings().get(KEY);
    if (table.find(DIAMETER).isPresent()) {
      double radius = table.get(DIAMETER) / 2;
      if (radius >= encoding.clearance()) {
        throw table.error(
            DIAMETER,
            "the sphere reaches the wires, which come within "
                + Units.format(encoding.clearance(), "m")
                + " of the isocentre");
      }
      return new Imaged(sphere(radius), point -> point.norm() <= radius, radius);
    }
    ScannerFrame scanner = job.scanner();
    Sample sample = encoding.coil(0).run().primaryTarget().sample();
    Points points =
        Points.concat(
                List.of(sample.points(), sample.outline().map(Mesh::vertices).orElse(Points.EMPTY)))
            .map(scanner::toScanner);
    double radius =
        Math.max(
            1e-3 * encoding.clearance(),
            points.stream().mapToDouble(Vec3::norm).max().orElseThrow());
    // Bare points have no inside, so the sphere around them stands for it.
    Predicate<Vec3> inside =
        sample.outline().isPresent()
            ? point -> sample.contains().test(scanner.toDesign(point))
            : point -> point.norm() <= Math.min(radius, REACH * encoding.clearance());
    return new Imaged(
        Points.concat(List.of(points, Regions.interior(sample, 6).map(scanner::toScanner))),
        inside,
        radius);
  }

  private static void writeSeries(Encoding encoding, Imaged region, AssemblyJob job)
      throws IOException {
    double radius = Math.rint(1e6 * Math.min(region.radius(), REACH * encoding.clearance())) / 1e6;
    GradFile series = new GradFile(encoding, radius);
    job.files().writeText(GradFile.FILE, series::write);
    int stride = 1 + region.points().size() / SPHERE_POINTS;
    Points probes =
        region
            .points()
            .select(
                IntStream.range(0, region.points().size()).filter(i -> i % stride == 0).toArray());
    Points exact = encoding.shifts(probes);
    double error =
        IntStream.range(0, probes.size())
            .mapToDouble(i -> series.shift(probes.get(i)).distance(exact.get(i)))
            .max()
            .orElseThrow();
    job.report(
        Figure.of(
                "distortion.series_error_m",
                "Error of " + GradFile.FILE + " over the region",
                error,
                "m")
            .lowerIsBetter());
    if (error > SERIES_ERROR) {
      job.report(
          Note.warning(
              GradFile.FILE
                  + " is up to "
                  + Units.format(error, "m")
                  + " from the real shifts, since the region comes near the wires. It holds within "
                  + Units.format(radius, "m")
                  + " of the isocentre."));
    }
  }

  /**
   * Straight lines as they are, and then as the image shows them; a gap parts one from the next.
   */
  private static DataTable grid(String plane, Encoding encoding, Imaged region) {
    int across = plane.charAt(0) - 'x';
    int up = plane.charAt(1) - 'x';
    List<List<Vec3>> lines = new ArrayList<>();
    for (int k = 0; k < 2 * GRID_LINES; k++) {
      double fixed = spread(k / 2, GRID_LINES, region);
      boolean level = k % 2 == 0;
      lines.add(
          IntStream.range(0, LINE_POINTS)
              .mapToObj(
                  i ->
                      level
                          ? at(plane, spread(i, LINE_POINTS, region), fixed)
                          : at(plane, fixed, spread(i, LINE_POINTS, region)))
              .filter(region.inside())
              .toList());
    }
    DoubleStream.Builder xs = DoubleStream.builder();
    List<DoubleStream.Builder> ys = List.of(DoubleStream.builder(), DoubleStream.builder());
    for (int seen = 0; seen < 2; seen++) {
      for (List<Vec3> line : lines.stream().filter(points -> points.size() > 1).toList()) {
        Points shifts = encoding.shifts(Points.of(line));
        for (int i = 0; i <= line.size(); i++) {
          int index = Math.min(i, line.size() - 1);
          Vec3 point = line.get(index).plus(seen, shifts.get(index));
          xs.add(point.get(across));
          ys.get(seen).add(i == index ? point.get(up) : Double.NaN);
          ys.get(1 - seen).add(Double.NaN);
        }
      }
    }
    return new DataTable(
        "grid-" + plane,
        "Distortion of a grid, " + plane + " plane",
        DataTable.Style.LINES,
        List.of(
            new DataTable.Column(plane.substring(0, 1), "m", xs.build().toArray()),
            new DataTable.Column("True " + plane.substring(1), "m", ys.get(0).build().toArray()),
            new DataTable.Column(
                "Imaged " + plane.substring(1), "m", ys.get(1).build().toArray())));
  }

  private static DataTable maps(String plane, Encoding encoding, Imaged region) {
    Points points =
        Points.of(
            IntStream.range(0, MAP_POINTS * MAP_POINTS)
                .mapToObj(
                    i ->
                        at(
                            plane,
                            spread(i % MAP_POINTS, MAP_POINTS, region),
                            spread(i / MAP_POINTS, MAP_POINTS, region)))
                .filter(region.inside())
                .toList());
    ImageErrors errors = ImageErrors.of(encoding, points, region.radius());
    return new DataTable(
        "image-errors-" + plane,
        "Errors of the image, " + plane + " plane",
        DataTable.Style.MAP,
        List.of(
            new DataTable.Column(plane.substring(0, 1), "m", points.along(at(plane, 1, 0))),
            new DataTable.Column(plane.substring(1), "m", points.along(at(plane, 0, 1))),
            new DataTable.Column("Shift", "m", errors.shift()),
            new DataTable.Column("Voxel volume", "%", errors.voxel()),
            new DataTable.Column("b-value", "%", errors.bValue()),
            new DataTable.Column("Concomitant field", "Hz", errors.concomitant())));
  }

  private static Vec3 at(String plane, double across, double up) {
    return Axis.of(plane.substring(0, 1))
        .unit()
        .times(across)
        .plus(up, Axis.of(plane.substring(1)).unit());
  }

  private static double spread(int index, int count, Imaged region) {
    return region.radius() * (2.0 * index / (count - 1) - 1);
  }

  /** Evenly over a sphere, along a golden spiral. */
  private static Points sphere(double radius) {
    return Points.generate(
        SPHERE_POINTS,
        i -> {
          double z = 1 - 2.0 * i / (SPHERE_POINTS - 1);
          double phi = i * Math.PI * (3 - Math.sqrt(5));
          return new Vec3(Math.cos(phi), Math.sin(phi), 0)
              .times(Math.sqrt(Math.max(0, 1 - z * z)))
              .plus(z, Axis.Z.unit())
              .times(radius);
        });
  }
}
