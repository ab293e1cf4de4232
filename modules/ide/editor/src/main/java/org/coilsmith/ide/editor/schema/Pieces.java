package org.coilsmith.ide.editor.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Scene;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;
import org.coilsmith.ide.core.api.Handle;
import org.coilsmith.ide.core.api.Piece;
import org.coilsmith.ide.editor.toml.Entry;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.TomlText;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.ShieldKind;
import org.coilsmith.spi.TargetKind;

/**
 * The pieces of a design and their handles. A handle is found by changing a length and seeing which
 * face of the piece's box follows, so a plug-in's shapes have them too.
 */
public final class Pieces {
  /** Large enough that a mesh's facets do not matter. */
  private static final double TRIAL = 0.1;

  /** The triangles between the {@linkplain Handle#corners(Bounds) corners of a box}. */
  private static final int[] BOX = {
    0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3,
    5, 3, 7, 5
  };

  private static final List<String> NO_SIZES =
      List.of("move", "centre", "cut", "clip", "element-size");

  private static final KeyPath JOIN = KeyPath.of("winding.join");
  private static final KeyPath LEADS = KeyPath.of(Piece.LEADS);

  /** Before there is a run, the leads are held this share of the coil's size beyond its end. */
  private static final double BEYOND = 0.08;

  private final TomlText toml;
  private final Function<TomlText, Job> jobs;
  private final Optional<Vec3> leads;

  /**
   * The pieces of a text.
   *
   * @param jobs reads a text, and throws {@link InputException} if that is at fault
   * @param leads where those of the design's latest run end
   */
  public Pieces(TomlText toml, Function<TomlText, Job> jobs, Optional<Vec3> leads) {
    this.toml = toml;
    this.jobs = jobs;
    this.leads = leads;
  }

  /** The surfaces and regions, whether or not they collide. */
  public static Scene scene(Job job) {
    Design design = job.design();
    List<Target> targets = new ArrayList<>();
    design.targets().forEach(one -> targets.addAll(one.extension().targets(one.settings(), job)));
    design.shields().forEach(one -> targets.addAll(one.extension().targets(one.settings(), job)));
    return new Scene(
        Optional.of(design.surfaces())
            .filter(surfaces -> !surfaces.isEmpty())
            .map(surfaces -> Mesh.concat(surfaces.stream().map(job::mesh).toList())),
        targets,
        List.of(),
        List.of());
  }

  /** Those that can be built. */
  public List<Piece> all() {
    return builders(toml).entrySet().stream()
        .flatMap(one -> built(one.getValue()).stream())
        .toList();
  }

  private static Optional<Piece> built(Supplier<Piece> builder) {
    try {
      return Optional.of(builder.get());
    } catch (InputException broken) {
      // The form says what is wrong with it.
      return Optional.empty();
    }
  }

  private Map<String, Supplier<Piece>> builders(TomlText text) {
    Job job = jobs.apply(text);
    Map<String, Supplier<Piece>> builders = new LinkedHashMap<>();
    for (Parameter<?> section : Schema.parameters()) {
      if (job.design().root().find(section).orElse(null) instanceof List<?> items) {
        for (int k = 0; k < items.size(); k++) {
          KeyPath path = KeyPath.of(section.key()).item(k + 1);
          if (items.get(k) instanceof Configured<?> table) {
            add(text, path, table, job, builders);
          }
        }
      }
    }
    if (text.value(JOIN).equals("true")) {
      builders.put(
          LEADS.toString(),
          () -> new Piece(LEADS.toString(), Points.of(leadsEnd(job)), Optional.empty()));
    }
    return builders;
  }

  /** To a tenth of a millimetre, since a drag along one axis writes the other two. */
  private Vec3 leadsEnd(Job job) {
    if (toml.has(LEADS)) {
      return vector(k -> length(toml.value(LEADS.item(k + 1))).orElse(0.0));
    }
    Vec3 end =
        leads.orElseGet(
            () -> {
              Scene scene = scene(job);
              Bounds box =
                  scene
                      .surface()
                      .map(Mesh::vertices)
                      .orElseGet(
                          () ->
                              Points.concat(scene.targets().stream().map(Target::points).toList()))
                      .bounds();
              return new Vec3(
                  box.centre().x(), box.max().y(), box.max().z() + BEYOND * box.diagonal());
            });
    return vector(k -> Math.rint(end.get(k) * 1e4) / 1e4);
  }

  private static void add(
      TomlText text, KeyPath path, Configured<?> table, Job job, Map<String, Supplier<Piece>> to) {
    String region = path.child("region").toString();
    if (table.extension() instanceof Geometry shape) {
      to.put(
          path.toString(),
          () -> {
            Mesh mesh = job.mesh(new Configured<>(shape, table.settings()));
            return new Piece(path.toString(), mesh.vertices(), Optional.of(mesh));
          });
      for (String number : text.keys(path.child("cut"))) {
        KeyPath cut = path.child("cut").child(number);
        to.put(cut.toString(), () -> cut(text, cut));
      }
    } else if (table.extension() instanceof TargetKind kind && text.has(KeyPath.of(region))) {
      to.put(region, () -> region(region, kind.targets(table.settings(), job)));
    } else if (table.extension() instanceof ShieldKind kind && text.has(KeyPath.of(region))) {
      to.put(region, () -> region(region, kind.targets(table.settings(), job)));
    }
  }

  private static Piece region(String key, List<Target> targets) {
    List<Mesh> outlines = targets.stream().flatMap(one -> one.sample().outline().stream()).toList();
    Mesh whole = Mesh.concat(outlines);
    return outlines.isEmpty()
        ? new Piece(
            key, Points.concat(targets.stream().map(Target::points).toList()), Optional.empty())
        : new Piece(key, whole.vertices(), Optional.of(whole));
  }

  /** A cut has no mesh of its own, so it is its box; a half-space is a point. */
  private static Piece cut(TomlText text, KeyPath path) {
    ToDoubleFunction<KeyPath> length = key -> length(text.value(key)).orElse(0.0);
    String axis = text.value(path.child("axis"));
    double diameter = length.applyAsDouble(path.child("diameter"));
    IntToDoubleFunction side =
        k ->
            switch (text.value(path.child("shape"))) {
              case "box" -> length.applyAsDouble(path.child("size").item(k + 1));
              case "cylinder" ->
                  Axis.values()[k].id().equals(axis.isEmpty() ? "z" : axis)
                      ? length.applyAsDouble(path.child("length"))
                      : diameter;
              default -> diameter;
            };
    Vec3 half = vector(side).times(0.5);
    Vec3 centre = vector(k -> length.applyAsDouble(path.child("centre").item(k + 1)));
    if (half.norm() == 0) {
      return new Piece(path.toString(), Points.of(centre), Optional.empty());
    }
    Points corners =
        Handle.corners(new Bounds(half.times(-1), half))
            .map(corner -> centre.plus(turned(corner, text, path.child("rotate"), 0)));
    return new Piece(path.toString(), corners, Optional.of(new Mesh(corners, BOX)));
  }

  /** A vector after the rotations of a key about x, y and z, from the one with this index on. */
  private static Vec3 turned(Vec3 vector, TomlText text, KeyPath key, int first) {
    Vec3 turned = vector;
    for (int k = first; k < 3; k++) {
      turned =
          Handle.turned(
              turned,
              Axis.values()[k].unit(),
              quantity(text.value(key.item(k + 1))).map(Quantity::value).orElse(0.0));
    }
    return turned;
  }

  private static Vec3 vector(IntToDoubleFunction part) {
    return new Vec3(part.applyAsDouble(0), part.applyAsDouble(1), part.applyAsDouble(2));
  }

  /**
   * One for each axis to move along or turn about, and one or more for each length that is written.
   */
  public List<Handle> handles(Piece piece) {
    KeyPath path = KeyPath.of(piece.key());
    if (path.equals(LEADS)) {
      return Stream.of(Axis.values())
          .map(axis -> mover(piece, LEADS, piece.points().get(0), axis))
          .toList();
    }
    List<Handle> handles = new ArrayList<>();
    Optional<KeyPath> place =
        Stream.of("move", "centre").map(path::child).filter(this::isDeclared).findFirst();
    if (place.isPresent()) {
      Vec3 origin = vector(k -> length(toml.value(place.get().item(k + 1))).orElse(0.0));
      Stream.of(Axis.values())
          .forEach(axis -> handles.add(mover(piece, place.get(), origin, axis)));
      if (isDeclared(path.child("rotate"))) {
        Stream.of(Axis.values())
            .forEach(axis -> handles.add(turner(path.child("rotate"), origin, axis)));
      }
    }
    for (Entry entry : toml.entries()) {
      KeyPath key = entry.path();
      if (key.startsWith(path)
          && Collections.disjoint(key.parts().subList(path.size(), key.size()), NO_SIZES)) {
        length(toml.value(key))
            .filter(value -> value > 0)
            .ifPresent(value -> handles.addAll(sizers(piece, key, value)));
      }
    }
    return handles;
  }

  private boolean isDeclared(KeyPath key) {
    return Shapes.at(Schema.parameters(), key, toml).isPresent();
  }

  private Handle mover(Piece piece, KeyPath key, Vec3 now, Axis axis) {
    return new Handle(
        Shapes.title(key.last()) + " " + axis.id(),
        Handle.Kind.MOVE,
        axis,
        piece.points().bounds().centre(),
        axis.unit(),
        new Bounds(axis.unit(), axis.unit()),
        now.get(axis.ordinal()),
        unit("mm", key.item(axis.ordinal() + 1)),
        setter(key, axis, k -> Units.number(1e3 * now.get(k), 9) + " mm"));
  }

  /** The later rotations carry an angle's axis along with them. */
  private Handle turner(KeyPath key, Vec3 pivot, Axis axis) {
    KeyPath item = key.item(axis.ordinal() + 1);
    return new Handle(
        Shapes.title(key.last()) + " " + axis.id(),
        Handle.Kind.TURN,
        axis,
        pivot,
        turned(axis.unit(), toml, key, axis.ordinal() + 1),
        new Bounds(Vec3.ZERO, Vec3.ZERO),
        quantity(toml.value(item)).map(Quantity::value).orElse(0.0),
        unit("deg", item),
        setter(key, axis, k -> "0 deg"));
  }

  /** Sets one of three values; if none is written yet, the others are written too. */
  private Function<String, Map<String, String>> setter(
      KeyPath key, Axis axis, IntFunction<String> unwritten) {
    KeyPath item = key.item(axis.ordinal() + 1);
    return text ->
        toml.has(item)
            ? Map.of(item.toString(), TomlLiterals.quote(text))
            : Map.of(
                key.toString(),
                TomlLiterals.of(
                    IntStream.range(0, 3)
                        .mapToObj(k -> k == axis.ordinal() ? text : unwritten.apply(k))
                        .toList()));
  }

  private List<Handle> sizers(Piece piece, KeyPath key, double value) {
    Bounds box = piece.points().bounds();
    Optional<Bounds> found =
        growth(piece, key, value, TRIAL * value)
            .or(() -> growth(piece, key, value, -TRIAL * value));
    if (found.isEmpty()) {
      return List.of();
    }
    Bounds growth = found.get();
    double most = Vectors.maxAbs(Points.of(growth.min(), growth.max()).coordinates());
    String name = key.last().matches("\\d+") ? key.parent().last() + " " + key.last() : key.last();
    List<Handle> handles = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      // Of two faces that follow alike it takes the lower, since the arrows that move point up.
      boolean upper = Math.abs(growth.max().get(k)) > 1.2 * Math.abs(growth.min().get(k));
      double rate = (upper ? growth.max() : growth.min()).get(k);
      Vec3 unit = Axis.values()[k].unit();
      if (Math.abs(rate) > Math.max(0.15, 0.6 * most)) {
        handles.add(
            new Handle(
                Shapes.title(name),
                Handle.Kind.SIZE,
                Axis.values()[k],
                box.centre().plus((upper ? 0.5 : -0.5) * box.size().get(k), unit),
                unit.times(rate),
                growth,
                value,
                unit("mm", key),
                text -> Map.of(key.toString(), TomlLiterals.quote(text))));
      }
    }
    return handles;
  }

  /** Empty if the design does not allow that value. */
  private Optional<Bounds> growth(Piece piece, KeyPath key, double value, double change) {
    TomlText trial = toml.set(key, TomlLiterals.quote(Units.number(value + change, 12) + " m"));
    Bounds before = piece.points().bounds();
    return built(() -> Objects.requireNonNull(builders(trial).get(piece.key())).get())
        .map(changed -> changed.points().bounds())
        .map(
            after ->
                new Bounds(
                    after.min().minus(before.min()).times(1 / change),
                    after.max().minus(before.max()).times(1 / change)));
  }

  private static Optional<Double> length(String text) {
    return quantity(text)
        .filter(quantity -> quantity.dimension().equals(Dimension.LENGTH))
        .map(Quantity::value);
  }

  private static Optional<Quantity> quantity(String text) {
    try {
      return Optional.of(Quantity.parse(text));
    } catch (IllegalArgumentException none) {
      return Optional.empty();
    }
  }

  private String unit(String usual, KeyPath key) {
    return Typing.unit(new ValueType.Physical(usual, Range.ANY), toml.value(key).strip());
  }
}
