package org.coilsmith.ide.editor.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Scene;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.TomlText;

/** Sizes a new surface or shield from what a design has, so that it stands clear around that. */
public final class Additions {
  public static final KeyPath SURFACE = KeyPath.of("surface");
  public static final KeyPath SHIELD = KeyPath.of("shield");

  /** The gap to the next layer, as a share of the radius. Nearer screens cost much efficiency. */
  private static final double GAP = 1 / 3.0;

  private static final double FLAT = 0.75;
  private static final double TUBULAR = 0.35;
  private static final String LEAKAGE = "5 %";

  private final TomlText toml;
  private final Scene scene;
  private final boolean flat;
  private final Envelope coil;

  /** What a new layer should stay inside: shields and iron. */
  private final Points beyond;

  /** The edited text, and what was added in a sentence. */
  public record Added(TomlText toml, String summary) {}

  private Additions(TomlText toml, Scene scene, Axis b0, boolean aroundShields) {
    this.toml = toml;
    this.scene = scene;
    Optional<Axis> normal = axisWhere(b0, facing -> facing > FLAT);
    flat = normal.isPresent();
    Axis axis = normal.or(() -> axisWhere(b0, facing -> facing < TUBULAR)).orElse(b0);
    List<Points> inner = new ArrayList<>(scene.lines());
    List<Points> outer = new ArrayList<>();
    scene.surface().ifPresent(mesh -> inner.add(mesh.vertices()));
    for (Target target : scene.targets()) {
      (target.shield() && !aroundShields ? outer : inner).add(target.points());
    }
    for (Finding finding : scene.findings()) {
      if (finding instanceof Body body) {
        outer.add(body.mesh().vertices());
      }
    }
    coil = Envelope.of(Points.concat(inner), axis);
    beyond = Points.concat(outer);
  }

  /**
   * A surface of a shape: inside any shield if it fits there, and otherwise around that too. Empty
   * if there is nothing to go by, or the shape has no sizes to set.
   *
   * @param preview gives a text's geometry, or throws {@link InputException}
   */
  public static Optional<Added> surface(
      TomlText toml, String shape, Axis b0, Function<TomlText, Scene> preview) {
    Scene scene = preview.apply(toml);
    if (isEmpty(scene)) {
      return Optional.empty();
    }
    Optional<Added> inside = new Additions(toml, scene, b0, false).surface(shape);
    try {
      inside.map(Added::toml).ifPresent(text -> Objects.requireNonNull(preview.apply(text)));
      return inside;
    } catch (InputException collides) {
      return new Additions(toml, scene, b0, true).surface(shape);
    }
  }

  /**
   * A region outside the coil. One layer of wire cannot cancel its own field there, so a coil that
   * has only one gets a second as its screen.
   */
  public static Optional<Added> shield(TomlText toml, Axis b0, Function<TomlText, Scene> preview) {
    Scene scene = preview.apply(toml);
    if (isEmpty(scene)) {
      return Optional.empty();
    }
    Additions bare = new Additions(toml, scene, b0, true);
    if (toml.has(SHIELD) || !bare.hasOneLayer()) {
      return Optional.of(new Added(bare.region(), "Added a shield around the coil."));
    }
    TomlText screened = bare.surface(bare.screenShape()).orElseThrow().toml();
    return Optional.of(
        new Added(
            new Additions(screened, preview.apply(screened), b0, true).region(),
            "Added a shield around the coil, and a second surface to cancel the field there."));
  }

  private static boolean isEmpty(Scene scene) {
    return scene.surface().isEmpty() && scene.targets().isEmpty() && scene.lines().isEmpty();
  }

  private Optional<Axis> axisWhere(Axis first, DoublePredicate facing) {
    return scene
        .surface()
        .flatMap(
            mesh ->
                Stream.concat(Stream.of(first), Stream.of(Axis.values()))
                    .filter(axis -> facing.test(Envelope.facing(mesh, axis)))
                    .findFirst());
  }

  /** Whether all parts of the surface reach about as far from the target as each other. */
  private boolean hasOneLayer() {
    if (scene.surface().isEmpty()) {
      return false;
    }
    Mesh mesh = scene.surface().get();
    double[] reach = new double[mesh.topology().componentCount()];
    double middle = coil.along(middleOfTargets());
    for (int corner : mesh.corners()) {
      Vec3 point = mesh.vertices().get(corner);
      int part = mesh.topology().componentOf(corner);
      reach[part] =
          Math.max(reach[part], flat ? Math.abs(coil.along(point) - middle) : coil.across(point));
    }
    DoubleSummaryStatistics all = Arrays.stream(reach).summaryStatistics();
    return all.getMax() < 1.05 * all.getMin();
  }

  private Vec3 middleOfTargets() {
    return scene.targets().stream()
        .filter(target -> !target.shield())
        .findFirst()
        .map(target -> target.points().bounds().centre())
        .orElse(coil.centre());
  }

  /** The side of the target on which all of the surface lies, as 1 or -1; or else 0. */
  private int side() {
    double middle = coil.along(middleOfTargets());
    DoubleSummaryStatistics along =
        scene.surface().stream()
            .flatMap(mesh -> mesh.vertices().stream())
            .mapToDouble(point -> coil.along(point) - middle)
            .summaryStatistics();
    return along.getMax() < 0 ? -1 : along.getMin() > 0 ? 1 : 0;
  }

  private String screenShape() {
    return !flat ? "cylinder" : side() == 0 ? "biplanar" : "plate";
  }

  /** The usual gap, or this share of the way to whatever lies further out if that is less. */
  private double gap(double usual, double reach, ToDoubleFunction<Vec3> distance, double share) {
    return beyond.stream()
        .mapToDouble(point -> distance.applyAsDouble(point) - reach)
        .filter(room -> room > 0.02 * reach)
        .map(room -> share * room)
        .reduce(usual, Math::min);
  }

  private double radialGap(double usual, double share) {
    return gap(usual, coil.radius(), coil::across, share);
  }

  private double axialGap(double usual, double share) {
    return gap(usual, coil.length() / 2, point -> Math.abs(coil.along(point)), share);
  }

  /** A first surface stands well off its target, and reaches far beyond it. */
  private Optional<Added> surface(String shape) {
    boolean first = scene.surface().isEmpty() && scene.lines().isEmpty();
    boolean plates = List.of("biplanar", "plate", "disc", "annulus").contains(shape);
    double usual = coil.radius() * (first ? 0.9 : plates ? GAP / 2 : GAP);
    double gap = plates ? axialGap(usual, 0.5) : radialGap(usual, 0.5);
    Sizes sizes = new Sizes(gap);
    double across = 2 * (coil.radius() + gap);
    double length = first ? 2 * across : coil.length() + 2 * gap;
    double width = first ? 8 * coil.radius() : width() + 2 * gap;
    Vec3 centre = coil.centre();
    Vec3 behind =
        centre.plus((side() > 0 ? 1 : -1) * (coil.length() / 2 + gap), coil.axis().unit());
    sizes.word("shape", shape);
    switch (shape) {
      case "cylinder" -> sizes.length("diameter", across).length("length", length);
      case "cone" ->
          sizes
              .length("diameter", across + gap)
              .length("top-diameter", across)
              .length("length", length);
      case "revolve" -> sizes.profile(across / 2, length / 2);
      case "sphere" ->
          sizes.length("diameter", 2 * (Math.hypot(coil.radius(), coil.length() / 2) + gap));
      case "dome" -> {
        sizes.length("diameter", across).length("skirt", coil.length() + gap);
        centre = centre.plus(coil.length() / 2, coil.axis().unit());
      }
      case "biplanar" -> sizes.length("gap", coil.length() + 2 * gap).length("width", width);
      case "plate" -> sizes.length("width", width);
      case "disc" -> sizes.length("diameter", width);
      case "annulus" -> sizes.length("diameter", width).length("inner-diameter", width / 4);
      default -> {
        return Optional.empty();
      }
    }
    sizes.place(coil.axis(), "move", plates && !shape.equals("biplanar") ? behind : centre);
    // A design that is kept coarse, to be quick, stays so.
    elementSize()
        .ifPresent(
            size ->
                sizes.word(
                    "element-size",
                    Units.number(size * 1e3 * across / (2 * coil.radius()), 2) + " mm"));
    return Optional.of(
        new Added(toml.append(SURFACE, sizes.pairs), "Added a surface around what is there."));
  }

  private Optional<Double> elementSize() {
    try {
      return Optional.of(toml.value(SURFACE.item(toml.keys(SURFACE).size()).child("element-size")))
          .filter(text -> !text.isEmpty())
          .map(text -> Quantity.parse(text).value());
    } catch (IllegalArgumentException notALength) {
      return Optional.empty();
    }
  }

  /** The longer side of the coil across its axis. */
  private double width() {
    Vec3 size = scene.surface().map(mesh -> mesh.vertices().bounds().size()).orElse(Vec3.ZERO);
    double longest =
        Stream.of(Axis.values())
            .filter(axis -> axis != coil.axis())
            .mapToDouble(axis -> size.get(axis.ordinal()))
            .max()
            .orElseThrow();
    return longest > 0 ? longest : 2 * coil.radius();
  }

  /** The wall of a bore around a tube, or the faces of the poles behind plates. */
  private TomlText region() {
    double usual = 0.9 * GAP * coil.radius() * (flat ? 0.5 : 1);
    double gap = flat ? axialGap(usual, 0.9) : radialGap(usual, 0.9);
    Sizes sizes = new Sizes(gap).word("shape", screenShape());
    String region;
    if (flat) {
      if (side() == 0) {
        sizes.length("gap", coil.length() + 2 * gap);
      }
      sizes.length("width", width());
      sizes.place(
          coil.axis(),
          "move",
          coil.centre().plus(side() * (coil.length() / 2 + gap), coil.axis().unit()));
      region = "{ shape = \"surface\", surface = " + TomlLiterals.table(sizes.pairs) + " }";
    } else {
      sizes.length("diameter", 2 * (coil.radius() + gap)).length("length", coil.length() + 2 * gap);
      sizes.place(coil.axis(), "centre", coil.centre());
      region = TomlLiterals.table(sizes.pairs);
    }
    Map<String, String> pairs = new LinkedHashMap<>();
    pairs.put("region", region);
    pairs.put("tolerance", TomlLiterals.quote(LEAKAGE));
    return toml.append(SHIELD, pairs);
  }

  /** Keys and literals, with lengths as round as the gap allows. */
  private static final class Sizes {
    final Map<String, String> pairs = new LinkedHashMap<>();
    private final double step;

    Sizes(double gap) {
      step = Math.pow(10, Math.floor(Math.log10(gap / 3)));
    }

    Sizes word(String key, String text) {
      pairs.put(key, TomlLiterals.quote(text));
      return this;
    }

    Sizes length(String key, double metres) {
      return word(key, millimetres(metres) + " mm");
    }

    void profile(double radius, double half) {
      String r = millimetres(radius);
      pairs.put(
          "profile",
          "[[" + r + ", " + millimetres(-half) + "], [" + r + ", " + millimetres(half) + "]]");
      word("units", "mm");
    }

    void place(Axis axis, String key, Vec3 centre) {
      if (axis != Axis.Z) {
        word("axis", axis.id());
      }
      List<String> xyz =
          IntStream.range(0, 3)
              .mapToObj(
                  k -> Units.number(Math.rint(centre.get(k) * 10 / step) * step * 100, 9) + " mm")
              .toList();
      if (!xyz.stream().allMatch("0 mm"::equals)) {
        pairs.put(key, TomlLiterals.of(xyz));
      }
    }

    private String millimetres(double metres) {
      return Units.number(Math.rint(metres / step) * step * 1e3, 9);
    }
  }
}
