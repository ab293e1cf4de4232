package org.coilsmith.iron;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Body;
import org.coilsmith.magnet.Layout;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.Surroundings;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** The table [magnet.poles]: flat pole faces, by mirror images. */
@ServiceProviders({
  @ServiceProvider(service = DesignKeys.class, position = 600),
  @ServiceProvider(service = Surroundings.class, position = 100)
})
public final class FlatPoles implements DesignKeys, Surroundings {
  /** With these, the last two images are far enough away to stand for all the others. */
  private static final int FEWEST_ORDERS = 4;

  /** Each order costs two more evaluations of every field. */
  private static final int MOST_ORDERS = 50;

  /** Of the disc that is drawn for a face. */
  private static final int RIM_POINTS = 64;

  /** Images are kept out to so many widths of the coil, from where it looks like a dipole. */
  private static final int WIDTHS_REACHED = 2;

  /** That disc's radius over the coil's width or the gap, so that it shows beyond the coil. */
  private static final double DRAWN_RADIUS = 0.6;

  private static final Parameter<Double> GAP =
      Parameter.length("gap", "The distance between the two faces.").withExample("340 mm");
  private static final Parameter<Double> CENTRE =
      Parameter.physical("centre", "mm", Range.ANY, "Where the middle of the gap lies along B0.")
          .withDefault("0 mm");
  private static final Parameter<String> FACES =
      Parameter.choice(
              "faces",
              List.of("both", "upper", "lower"),
              "Both faces, or one for a single-sided magnet.")
          .withDefault("both");
  private static final Parameter<Integer> ORDERS =
      Parameter.whole(
              "orders",
              1,
              MOST_ORDERS,
              "Reflections kept each way; by default enough to reach twice the coil's width.")
          .optional();
  static final Parameter<Settings> POLES =
      Parameter.table(
              "poles",
              List.of(GAP, IronBodies.PERMEABILITY, CENTRE, FACES, ORDERS),
              "Flat iron poles across B0, much wider than the coil. Quicker than [[iron]].")
          .optional();

  @Override
  public String id() {
    return "flat-poles";
  }

  @Override
  public String description() {
    return "Flat, unbounded iron poles, by mirror images.";
  }

  @Override
  public String section() {
    return "magnet";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(POLES);
  }

  @Override
  public Optional<UnaryOperator<CurrentBasis>> response(Job job) {
    // Mirrors are equal when their values are, so operators are reused without a cache.
    return mirrors(job).map(mirrors -> mirrors);
  }

  @Override
  public List<Body> bodies(Job job) {
    Optional<PoleImages> given = mirrors(job);
    if (given.isEmpty()) {
      return List.of();
    }
    PoleImages mirrors = given.get();
    Settings poles = job.design().magnet().get(POLES);
    Points current = Layout.current(job);
    String remedy = "widen the gap, and check the units";
    Layout.refuse(
        Layout.where(current, point -> !mirrors.inGap(point)),
        poles.place(GAP),
        "the coil reaches into a pole",
        remedy);
    for (Target target : Layout.targets(job)) {
      Layout.refuse(
          Layout.where(target.points(), point -> !mirrors.inGap(point)),
          poles.place(GAP),
          "the region of " + target.key() + " reaches into a pole",
          remedy);
    }
    double radius = DRAWN_RADIUS * Math.max(width(current), poles.get(GAP));
    Vec3 centre = current.bounds().centre();
    List<Mesh> faces =
        DoubleStream.of(mirrors.lower(), mirrors.upper())
            .filter(Double::isFinite)
            .mapToObj(at -> disc(mirrors.axis(), centre, at, radius))
            .toList();
    return List.of(Body.of("Flat poles", Mesh.concat(faces)));
  }

  /** The poles, if the design has any. */
  static Optional<PoleImages> mirrors(Job job) {
    return job.design().magnet().find(POLES).map(poles -> mirrors(poles, job));
  }

  private static PoleImages mirrors(Settings poles, Job job) {
    if (!IronBodies.tables(job).isEmpty()) {
      throw poles.error(
          "flat poles and [[iron]] cannot be mixed; give the poles as [[iron]] too, with shape = \"pole\"");
    }
    double gap = poles.get(GAP);
    double reach = Math.ceil(WIDTHS_REACHED * width(Layout.current(job)) / gap);
    return new PoleImages(
        job.design().axis(),
        poles.get(FACES).equals("upper") ? Double.NEGATIVE_INFINITY : poles.get(CENTRE) - gap / 2,
        poles.get(FACES).equals("lower") ? Double.POSITIVE_INFINITY : poles.get(CENTRE) + gap / 2,
        poles.get(IronBodies.PERMEABILITY),
        poles.find(ORDERS).orElse((int) Math.max(FEWEST_ORDERS, Math.min(MOST_ORDERS, reach))));
  }

  private static double width(Points current) {
    Vec3 size = current.bounds().size();
    return Math.max(size.x(), Math.max(size.y(), size.z()));
  }

  private static Mesh disc(Axis axis, Vec3 through, double at, double radius) {
    Vec3 centre = through.plus(at - through.dot(axis.unit()), axis.unit());
    Vec3 u = axis.unit().perpendicular();
    Vec3 v = axis.unit().cross(u);
    Points rim =
        Points.generate(
            RIM_POINTS,
            k -> {
              double angle = 2 * Math.PI * k / RIM_POINTS;
              return centre.plus(radius * Math.cos(angle), u).plus(radius * Math.sin(angle), v);
            });
    return new Mesh(
        Points.concat(List.of(rim, Points.of(centre))),
        IntStream.range(0, RIM_POINTS)
            .flatMap(k -> IntStream.of(RIM_POINTS, k, (k + 1) % RIM_POINTS))
            .toArray());
  }
}
