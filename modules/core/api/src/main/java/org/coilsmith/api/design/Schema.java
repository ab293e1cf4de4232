package org.coilsmith.api.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.problem.Job;
import org.coilsmith.schema.Section;
import org.coilsmith.spi.Constraint;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.Objective;
import org.coilsmith.spi.Region;
import org.coilsmith.spi.ShieldKind;
import org.coilsmith.spi.Solver;
import org.coilsmith.spi.SurfaceModifier;
import org.coilsmith.spi.TargetKind;
import org.coilsmith.spi.WireJoiner;

/** The whole design file as parameters, from {@link Keys} and the installed extensions. */
public final class Schema {
  private static final String AUTO = "auto";

  private Schema() {}

  /** The top-level keys, in the order that a file usually has them. */
  public static List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(Section.TOP.fixed());
    all.addAll(List.of(magnet(), surfaces(), targets(), shields(), objectives(), constraints()));
    all.addAll(added(Section.TOP));
    all.addAll(List.of(conductor(), winding(), solver(), export()));
    return List.copyOf(all);
  }

  /** The sections that say what is asked and how it is solved; see {@link Design#with}. */
  public static List<Parameter<?>> problemSections() {
    return List.of(targets(), shields(), objectives(), constraints(), solver());
  }

  /** A table that chooses a region, for an extension's own parameters. */
  public static ValueType<Configured<Region>> regionType() {
    return new ValueType.Choosing<>(Region.class, "shape", Optional.empty(), List.of());
  }

  /**
   * A table like a [[surface]], for an extension's own parameters; see {@link Job#mesh}.
   *
   * @param further keys beside those of the shape and the surface modifiers
   */
  public static ValueType<Configured<Geometry>> surfaceType(List<Parameter<?>> further) {
    List<Parameter<?>> shared = new ArrayList<>(further);
    Extensions.all(SurfaceModifier.class).forEach(modifier -> shared.addAll(modifier.parameters()));
    return new ValueType.Choosing<>(
        Geometry.class, Section.SHAPE, Optional.empty(), List.copyOf(shared));
  }

  static Parameter<Settings> magnet() {
    return section(Section.MAGNET, "The main magnet.");
  }

  static Parameter<List<Configured<Geometry>>> surfaces() {
    return Parameter.list(
        Section.SURFACE.key(), surfaceType(added(Section.SURFACE)), "Where current may flow.");
  }

  static Parameter<List<Configured<TargetKind>>> targets() {
    return Parameter.list(
        Section.TARGET.key(),
        new ValueType.Choosing<>(
            TargetKind.class, Section.KIND, Optional.of("field"), added(Section.TARGET)),
        "A region and the field wanted in it.");
  }

  static Parameter<List<Configured<ShieldKind>>> shields() {
    return Parameter.list(
        Section.SHIELD.key(),
        new ValueType.Choosing<>(
            ShieldKind.class, Section.KIND, Optional.of("field"), added(Section.SHIELD)),
        "A region to be kept free of field.");
  }

  static Parameter<List<Configured<Objective>>> objectives() {
    return Parameter.list(
        Section.OBJECTIVE.key(),
        new ValueType.Choosing<>(
            Objective.class, Section.KIND, Optional.empty(), List.of(Objective.WEIGHT)),
        "What to make least; the stored energy if none is given.");
  }

  static Parameter<List<Configured<Constraint>>> constraints() {
    return Parameter.list(
        Section.CONSTRAINT.key(),
        new ValueType.Choosing<>(Constraint.class, Section.KIND, Optional.empty(), List.of()),
        "A further limit to keep.");
  }

  static Parameter<Settings> conductor() {
    return section(Section.CONDUCTOR, "The conducting sheet.");
  }

  static Parameter<Settings> winding() {
    return section(Section.WINDING, "How the current becomes wires.", joiner());
  }

  static Parameter<String> joiner() {
    return nameOf(
        WireJoiner.class,
        Section.JOINER,
        "What makes the one path; \"auto\" takes the one whose keys are written, or else the usual one.");
  }

  static Parameter<String> currentKind() {
    return nameOf(
        CurrentKind.class,
        Section.CURRENT_KIND,
        "The kind of current to solve for; \"auto\" takes the one that the design describes.");
  }

  static Parameter<Configured<Solver>> solver() {
    List<Parameter<?>> shared = new ArrayList<>(Section.SOLVER.fixed());
    shared.add(currentKind());
    shared.addAll(added(Section.SOLVER));
    return Parameter.of(
            Section.SOLVER.key(),
            new ValueType.Choosing<>(Solver.class, Section.METHOD, Optional.of("auto"), shared),
            "How the design is solved.")
        .withDefault(Map.of());
  }

  static Parameter<Settings> export() {
    List<Parameter<?>> keys = new ArrayList<>(List.of(formats()));
    Extensions.all(Exporter.class).stream()
        .filter(exporter -> !exporter.parameters().isEmpty())
        .forEach(exporter -> keys.add(options(exporter)));
    return Parameter.table(Section.EXPORT.key(), keys, "Files beyond those always written.")
        .withDefault(Map.of());
  }

  static Parameter<List<String>> formats() {
    List<String> ids = Extensions.all(Exporter.class).stream().map(Extension::id).toList();
    return Parameter.list("formats", new ValueType.Choice(ids), "The exporters to run.");
  }

  static Parameter<Settings> options(Exporter exporter) {
    return Parameter.table(exporter.id(), exporter.parameters(), exporter.description()).optional();
  }

  /** A key that names an installed extension, or is "auto". */
  private static Parameter<String> nameOf(
      Class<? extends Extension> point, String key, String help) {
    List<String> names = new ArrayList<>(List.of(AUTO));
    Extensions.all(point).stream().map(Extension::id).sorted().forEach(names::add);
    return Parameter.choice(key, List.copyOf(names), help).withDefault(AUTO);
  }

  private static Parameter<Settings> section(
      Section section, String help, Parameter<?>... further) {
    List<Parameter<?>> all = new ArrayList<>(section.fixed());
    all.addAll(List.of(further));
    all.addAll(added(section));
    return Parameter.table(section.key(), List.copyOf(all), help).withDefault(Map.of());
  }

  private static List<Parameter<?>> added(Section section) {
    List<Parameter<?>> added = new ArrayList<>();
    Extensions.all(DesignKeys.class).stream()
        .filter(keys -> keys.section().equals(section.key()))
        .forEach(keys -> added.addAll(keys.parameters()));
    return List.copyOf(added);
  }
}
