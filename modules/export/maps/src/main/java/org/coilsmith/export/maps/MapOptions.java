package org.coilsmith.export.maps;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.mapping.api.CoilField;
import org.coilsmith.mapping.api.FieldMap;
import org.coilsmith.mapping.api.Grid;
import org.coilsmith.mapping.api.Harmonics;
import org.coilsmith.mapping.api.MapQuantity;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.pictures.api.Images;

/** The options of a map, declared once for the command line and for the exporters. */
final class MapOptions {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 560;

  static final Parameter<String> QUANTITY =
      Parameter.choice(
              "quantity",
              Arrays.stream(MapQuantity.values()).map(MapQuantity::id).toList(),
              "What the picture shows. CSV and VTK hold every quantity.")
          .withDefault("field");
  static final Parameter<String> TARGET =
      Parameter.text(
              "target",
              "The target or shield to map, such as target.2 or shield.1; by default the first.")
          .optional();
  static final Parameter<String> PLANE =
      Parameter.choice(
              "plane",
              List.of("xy", "xz", "yz"),
              "A plane through the centre; by default that of the field and its gradient.")
          .optional();
  static final Parameter<Vec3> NORMAL =
      Parameter.of(
              "normal",
              new ValueType.Triple(new ValueType.Real(Range.ANY)),
              "Any other plane, by its normal.")
          .optional();
  static final Parameter<String> LINE =
      Parameter.axis("line", "A line through the centre, along this axis.").optional();
  static final Parameter<Vec3> FROM =
      Parameter.position("from", "Any other line: its start.").optional();
  static final Parameter<Vec3> TO = Parameter.position("to", "Any other line: its end.").optional();
  static final Parameter<Boolean> GRID =
      Parameter.flag("grid", false, "A cube of points about the centre.");
  static final Parameter<Vec3> CENTRE =
      Parameter.position("centre", "The middle; by default that of the region.").optional();
  static final Parameter<Double> SIZE =
      Parameter.length("size", "The length of each side; by default 1.5 times the region's.")
          .optional();
  static final Parameter<Integer> POINTS =
      Parameter.whole(
              "points",
              2,
              100_000,
              "Points along each side; by default 201 on a line, 101 on a plane and 31 in a cube.")
          .optional();
  static final Parameter<Double> BOUNDARY =
      Parameter.physical(
              "boundary", "%", Range.above(0, 1), "The error at which the boundary is drawn.")
          .withDefault("5 %");
  static final Parameter<Boolean> PER_AMPERE =
      Parameter.flag(
          "per-ampere", false, "Fields for 1 A, not at the current that delivers the target.");
  static final Parameter<Boolean> LOOPS =
      Parameter.flag("loops", false, "Map the closed loops even if they were joined.");
  static final Parameter<Integer> ORDER =
      Parameter.whole("order", 0, 30, "The highest order of the harmonics.")
          .withDefault(Harmonics.ORDER);
  static final Parameter<Double> RADIUS =
      Parameter.length("radius", "Of the harmonics' sphere; by default it fits in the region.")
          .optional();

  static final List<Parameter<?>> OF_MAPS =
      List.of(
          QUANTITY,
          TARGET,
          PLANE,
          NORMAL,
          LINE,
          FROM,
          TO,
          GRID,
          CENTRE,
          SIZE,
          POINTS,
          BOUNDARY,
          PER_AMPERE,
          LOOPS);
  static final List<Parameter<?>> OF_HARMONICS = List.of(ORDER, RADIUS, CENTRE, TARGET, LOOPS);

  private final Settings settings;
  private final CoilField field;

  MapOptions(Run run, Settings settings) {
    this.settings = settings;
    String key = settings.find(TARGET).orElse(run.primaryTarget().key());
    List<String> keys = run.targets().stream().map(Target::key).toList();
    if (!keys.contains(key)) {
      throw settings.error(
          TARGET, "the run has no \"" + key + "\"; it has " + String.join(", ", keys));
    }
    this.field =
        new CoilField(
            settings.get(LOOPS) ? run.wires() : run.driven(), run.targets().get(keys.indexOf(key)));
  }

  /** The chosen quantity, which can be mapped. */
  MapQuantity quantity() {
    MapQuantity quantity = MapQuantity.valueOf(settings.get(QUANTITY).toUpperCase(Locale.ROOT));
    Optional<String> objection = field.objection(quantity);
    if (objection.isPresent()) {
      throw settings.error(QUANTITY, objection.get() + "; choose another quantity");
    }
    return quantity;
  }

  Grid grid() {
    List<Parameter<?>> shapes =
        Stream.<Parameter<?>>of(PLANE, NORMAL, LINE, FROM, GRID)
            .filter(shape -> shape == GRID ? settings.get(GRID) : settings.find(shape).isPresent())
            .toList();
    if (shapes.size() > 1) {
      throw settings.error(
          shapes.get(1), "give either " + shapes.get(0) + " or " + shapes.get(1) + ", not both");
    }
    if (settings.find(FROM).isPresent() != settings.find(TO).isPresent()) {
      throw settings.error(
          settings.find(FROM).isPresent() ? FROM : TO, "a line needs both from and to");
    }
    checkSize(settings);
    Vec3 centre = settings.find(CENTRE).orElse(field.centre());
    double side = settings.find(SIZE).orElse(field.usualSide());
    if (settings.find(FROM).isPresent()) {
      if (settings.get(FROM).distance(settings.get(TO)) <= 1e-9 * settings.get(TO).norm()) {
        throw settings.error(TO, "the line ends where it starts");
      }
      return Grid.line(settings.get(FROM), settings.get(TO), count(201));
    }
    if (side <= 1e-9 * centre.norm()) {
      throw settings.error(SIZE, "the map is too small for its distance from the origin");
    }
    if (settings.find(LINE).isPresent()) {
      Vec3 half = Axis.of(settings.get(LINE)).unit().times(side / 2);
      return Grid.line(centre.minus(half), centre.plus(half), count(201));
    }
    if (settings.get(GRID)) {
      return Grid.cube(centre, side, count(31));
    }
    Vec3 normal =
        settings
            .find(NORMAL)
            .orElseGet(
                () ->
                    settings
                        .find(PLANE)
                        .map(plane -> Axis.of("xyz".replaceAll("[" + plane + "]", "")))
                        .orElse(field.usualNormal())
                        .unit());
    if (normal.norm() == 0) {
      throw settings.error(NORMAL, "the normal has no direction");
    }
    return Grid.plane(centre, normal, side, count(101));
  }

  /** Refuses more points than can be held. It needs no run, and so can come before a solve. */
  static void checkSize(Settings settings) {
    boolean line = settings.find(LINE).isPresent() || settings.find(FROM).isPresent();
    settings
        .find(POINTS)
        .flatMap(count -> MapLimit.objection(count, settings.get(GRID) ? 3 : line ? 1 : 2))
        .ifPresent(
            objection -> {
              throw settings.error(POINTS, objection);
            });
  }

  FieldMap map(Progress progress) {
    return FieldMap.of(field, grid(), settings.get(PER_AMPERE), progress);
  }

  /** Writes a map on a line or a plane as PNG. */
  void writePng(FieldMap map, OutputStream out) throws IOException {
    double boundary = settings.get(BOUNDARY);
    Images.writePng(
        map.grid().spans().size() == 1
            ? Images.of(map.profile(quantity()), WIDTH, HEIGHT * 3 / 4)
            : Images.of(
                map.picture(quantity(), map.scale(quantity(), boundary), boundary), WIDTH, HEIGHT),
        out);
  }

  Harmonics harmonics(Progress progress) {
    Vec3 centre = settings.find(CENTRE).orElse(field.centre());
    double radius = settings.find(RADIUS).orElse(Harmonics.usualRadius(field, centre));
    double clearance = Harmonics.clearance(field, centre);
    if (!(radius < clearance)) {
      throw settings.error(
          RADIUS,
          "the sphere must hold no wire, and the nearest is "
              + Units.format(clearance, "m")
              + " from its centre");
    }
    return Harmonics.of(field, centre, radius, settings.get(ORDER), progress);
  }

  private int count(int usual) {
    return settings.find(POINTS).orElse(usual);
  }
}
