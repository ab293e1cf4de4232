package org.coilsmith.application.verdict;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;

/**
 * An everyday design drawn from a seed, with its regions and its field in closed form.
 *
 * @param shield the boundary of the shield's region; empty without one
 * @param clearance the least distance between the shield's region and a surface, in metres
 */
record Invented(
    String text,
    String summary,
    Axis axis,
    List<Patch> target,
    ToDoubleFunction<Vec3> wanted,
    double tolerance,
    double step,
    List<Patch> shield,
    double leakage,
    double clearance) {

  private record Field(String formula, String strength, ToDoubleFunction<Vec3> value) {}

  private record Region(String name, String keys, List<Patch> boundary) {}

  private static final List<Field> FIELDS =
      List.of(
          new Field("x", "10 mT/m", p -> 0.01 * p.x()),
          new Field("y", "10 mT/m", p -> 0.01 * p.y()),
          new Field("z", "10 mT/m", p -> 0.01 * p.z()),
          new Field("x", "25 mT/m", p -> 0.025 * p.x()),
          new Field("z", "25 mT/m", p -> 0.025 * p.z()),
          new Field("1", "0.2 mT", p -> 2e-4),
          new Field("z*x", "5 mT/m^2", p -> 0.005 * p.z() * p.x()),
          new Field("x*y", "5 mT/m^2", p -> 0.005 * p.x() * p.y()),
          new Field(
              "z^2-(x^2+y^2)/2",
              "5 mT/m^2",
              p -> 0.005 * (p.z() * p.z() - (p.x() * p.x() + p.y() * p.y()) / 2)));

  /**
   * The design of a seed.
   *
   * @param elements across the bore; 0 for a design that leaves the mesh, the method and the count
   *     to us, and is joined
   */
  static Invented of(int seed, int elements) {
    SplittableRandom random = new SplittableRandom(seed);
    double bore = rounded(0.05 * Math.pow(14, random.nextDouble()));
    String shape =
        pick(
            random,
            "tube",
            "tube",
            "shielded tube",
            "shielded tube",
            "oval",
            "cone",
            "plates",
            "discs",
            "shielded discs");
    boolean flat = shape.endsWith("plates") || shape.endsWith("discs");
    Axis axis = shape.equals("tube") && random.nextInt(3) == 0 ? Axis.X : Axis.Z;
    double length = rounded(bore * random.nextDouble(1.6, 2.3));
    String mesh = elements == 0 ? "" : "element-size = " + mm(bore / elements) + "\n";
    StringBuilder text = new StringBuilder("[magnet]\naxis = \"" + axis.id() + "\"\n");
    text.append("[[surface]]\n").append(surface(shape, bore, length)).append(mesh);

    List<Patch> shield = List.of();
    double leakage = pick(random, 3, 4, 5, 8);
    double clearance = rounded(bore * random.nextDouble(0.12, 0.2));
    if (shape.startsWith("shielded")) {
      double outer = rounded(bore * random.nextDouble(1.25, 1.45));
      double longer = rounded(1.15 * length);
      double wall = rounded(outer + 2 * clearance);
      text.append("[[surface]]\n").append(surface(shape, outer, longer)).append(mesh);
      text.append("[[shield]]\ntolerance = \"" + leakage + " %\"\nregion = ");
      if (flat) {
        text.append(
            "{ shape = \"surface\", surface = { shape = \"biplanar\", gap = "
                + mm(wall)
                + ", diameter = "
                + mm(longer)
                + " } }\n");
        shield = List.of(Patch.disc(longer, wall / 2), Patch.disc(longer, -wall / 2));
      } else {
        text.append(
            "{ shape = \"cylinder\", diameter = "
                + mm(wall)
                + ", length = "
                + mm(1.1 * longer)
                + " }\n");
        shield = List.of(Patch.wall(wall, rounded(1.1 * longer)));
      }
    }

    Region region = region(random, rounded(bore * random.nextDouble(0.35, 0.55)));
    Vec3 centre = new Vec3(0, 0, !flat && random.nextInt(4) == 0 ? rounded(0.15 * bore) : 0);
    Field field = FIELDS.get(random.nextInt(shield.isEmpty() ? FIELDS.size() : 5));
    double tolerance = pick(random, 1, 2, 3, 5, 5, 8);
    text.append(
            "[[target]]\nregion = { "
                + region.keys.replace("HEIGHT", mm(centre.z()))
                + ", centre = [\"0 mm\", \"0 mm\", "
                + mm(centre.z())
                + "] }\n")
        .append("field = \"" + field.formula + "\"\nstrength = \"" + field.strength + "\"\n")
        .append("tolerance = \"" + tolerance + " %\"\n");
    String objective = pick(random, "energy", "energy", "power");
    text.append("[[objective]]\nkind = \"" + objective + "\"\n");
    text.append(random.nextInt(4) == 0 ? "[[constraint]]\nkind = \"torque\"\n" : "");
    String method = pick(random, "auto", "auto", "auto", "least-squares");
    method = elements == 0 ? "auto" : method;
    text.append("[solver]\nmethod = \"" + method + "\"\n");
    int count = shield.isEmpty() ? pick(random, 12, 16, 20, 24) : pick(random, 20, 24, 32);
    String contours = elements == 0 ? "\"auto\"" : String.valueOf(count);
    boolean join = random.nextInt(4) == 0 || elements == 0;
    text.append("[winding]\ncontours = " + contours + "\njoin = " + join + "\n")
        .append("wire-diameter = " + mm(bore / 200) + "\n");
    return new Invented(
        text.toString(),
        String.join(
            ", ",
            shape,
            region.name,
            field.formula,
            objective,
            method,
            contours + (join ? " joined" : "")),
        axis,
        region.boundary.stream().map(patch -> patch.moved(centre)).toList(),
        field.value,
        tolerance / 100,
        bore / 50,
        shield,
        leakage / 100,
        clearance);
  }

  private static String surface(String shape, double bore, double length) {
    return switch (shape) {
      case "plates" -> "shape = \"biplanar\"\ngap = " + mm(bore) + "\nwidth = " + mm(length) + "\n";
      case "discs", "shielded discs" ->
          "shape = \"biplanar\"\ngap = " + mm(bore) + "\ndiameter = " + mm(length) + "\n";
      case "oval" ->
          "shape = \"cylinder\"\ndiameters = ["
              + mm(bore)
              + ", "
              + mm(1.2 * bore)
              + "]\nlength = "
              + mm(length)
              + "\n";
      case "cone" ->
          "shape = \"cone\"\ndiameter = "
              + mm(1.25 * bore)
              + "\ntop-diameter = "
              + mm(0.9 * bore)
              + "\nlength = "
              + mm(length)
              + "\n";
      default -> "shape = \"cylinder\"\ndiameter = " + mm(bore) + "\nlength = " + mm(length) + "\n";
    };
  }

  private static Region region(SplittableRandom random, double width) {
    Vec3 ball = new Vec3(width, width, width);
    Vec3 size = new Vec3(rounded(0.8 * width), rounded(0.7 * width), rounded(0.85 * width));
    String sides = "size = [" + mm(size.x()) + ", " + mm(size.y()) + ", " + mm(size.z()) + "]";
    String name =
        pick(
            random,
            "sphere",
            "sphere",
            "ellipsoid",
            "cylinder",
            "box",
            "superellipsoid",
            "half sphere");
    String sphere = "shape = \"sphere\", diameter = " + mm(width);
    String shape = "shape = \"" + name + "\", ";
    return switch (name) {
      case "sphere" -> new Region(name, sphere, List.of(Patch.round(ball, 2, 0, Math.PI)));
      case "ellipsoid" ->
          new Region(name, shape + sides, List.of(Patch.round(size, 2, 0, Math.PI)));
      case "superellipsoid" ->
          new Region(
              name, shape + sides + ", exponent = 4", List.of(Patch.round(size, 4, 0, Math.PI)));
      case "box" -> new Region(name, shape + sides, Patch.box(size));
      case "cylinder" ->
          new Region(
              name,
              shape + "diameter = " + mm(size.x()) + ", length = " + mm(size.z()),
              List.of(
                  Patch.wall(size.x(), size.z()),
                  Patch.disc(size.x(), size.z() / 2),
                  Patch.disc(size.x(), -size.z() / 2)));
      default ->
          new Region(
              name,
              sphere + ", clip = [{ normal = [0, 0, -1], at = [\"0 mm\", \"0 mm\", HEIGHT] }]",
              List.of(Patch.round(ball, 2, 0, Math.PI / 2), Patch.disc(width, 0)));
    };
  }

  @SafeVarargs
  private static <T> T pick(SplittableRandom random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** To what {@link #mm} writes. */
  private static double rounded(double metres) {
    return Math.rint(metres * 1e5) / 1e5;
  }

  private static String mm(double metres) {
    return String.format(Locale.ROOT, "\"%.2f mm\"", 1e3 * rounded(metres));
  }
}
