package org.coilsmith.api.design;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Constraint;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Geometry;
import org.coilsmith.spi.Objective;
import org.coilsmith.spi.Provisional;
import org.coilsmith.spi.ShieldKind;
import org.coilsmith.spi.Solver;
import org.coilsmith.spi.TargetKind;
import org.coilsmith.spi.WireJoiner;

/** A design file whose every value has been checked against the {@link Schema}. */
public final class Design {
  private final Path file;
  private final String text;
  private final Map<String, String> overrides;
  private final Settings root;

  /**
   * Wraps checked values; designs usually come from the engine's reader.
   *
   * @param overrides values that replace the text's, by dotted key, as --set takes them
   */
  public Design(Path file, String text, Map<String, String> overrides, Settings root) {
    this.file = file;
    this.text = text;
    this.overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
    this.root = root;
  }

  /**
   * A variant for {@link Job#attempt}, in which the sections written in a table replace this
   * design's. They become overrides of the text, so a stored run holds the variant.
   *
   * @param sections a table of {@link Schema#problemSections}
   */
  public Design with(Settings sections) {
    Map<String, String> changed = new LinkedHashMap<>(overrides);
    for (Parameter<?> section : Schema.parameters()) {
      Object written = sections.written().get(section.key());
      if (written != null) {
        changed.keySet().removeIf(key -> (key + ".").startsWith(section.key() + "."));
        changed.put(section.key(), TomlLiterals.of(written));
      }
    }
    return new Design(file, text, changed, root.overlaid(sections));
  }

  public Path file() {
    return file;
  }

  /** The TOML as it was read. */
  public String text() {
    return text;
  }

  public Map<String, String> overrides() {
    return overrides;
  }

  /** The top-level table, which holds the sections that plug-ins add. */
  public Settings root() {
    return root;
  }

  public String name() {
    return root.find(Keys.NAME)
        .filter(name -> !name.isBlank())
        .orElseGet(() -> String.valueOf(file.getFileName()).replaceFirst("\\.toml$", ""));
  }

  public Settings magnet() {
    return root.get(Schema.magnet());
  }

  public Settings conductor() {
    return root.get(Schema.conductor());
  }

  public Settings winding() {
    return root.get(Schema.winding());
  }

  public List<Configured<Geometry>> surfaces() {
    return root.get(Schema.surfaces());
  }

  public List<Configured<TargetKind>> targets() {
    return root.get(Schema.targets());
  }

  /** Whether limits must hold all over each region, and not only at its sample points. */
  @Provisional
  public boolean checksRegions() {
    return solver().settings().get(Keys.CHECK).equals("region");
  }

  /** Whether winding.contours asks for the least count that meets everything. */
  @Provisional
  public boolean wantsFewestContours() {
    return winding().says(Keys.CONTOURS, "fewest");
  }

  /** The table that makes the {@link Target#primary primary target}, if there is any. */
  @Provisional
  public Optional<Configured<TargetKind>> primaryTarget() {
    return targets().stream().findFirst();
  }

  public List<Configured<ShieldKind>> shields() {
    return root.get(Schema.shields());
  }

  public List<Configured<Objective>> objectives() {
    return root.get(Schema.objectives());
  }

  public List<Configured<Constraint>> constraints() {
    return root.get(Schema.constraints());
  }

  public Configured<Solver> solver() {
    return root.get(Schema.solver());
  }

  /** The kind of current that solver.current-kind names; empty for "auto". */
  @Provisional
  public Optional<CurrentKind> currentKind() {
    return Extensions.find(CurrentKind.class, solver().settings().get(Schema.currentKind()));
  }

  /** The joiner that winding.joiner names; empty for "auto". */
  @Provisional
  public Optional<WireJoiner> joiner() {
    return Extensions.find(WireJoiner.class, winding().get(Schema.joiner()));
  }

  /** Whether the design names an extension, or writes a key that the extension adds to it. */
  @Provisional
  public boolean mentions(Extension extension) {
    return Mentions.of(extension, this);
  }

  /** The ids of the exporters asked for. */
  public List<String> formats() {
    return root.get(Schema.export()).get(Schema.formats());
  }

  /** An exporter with the options given under [export.ID], or else its defaults. */
  public Configured<Exporter> configure(Exporter exporter) {
    return new Configured<>(
        exporter,
        root.get(Schema.export())
            .find(Schema.options(exporter))
            .orElseGet(
                () -> Settings.of(exporter.parameters(), Map.of(), new Source(file, Map.of()))));
  }

  /** The direction of B0, and so the field component that is designed. */
  public Axis axis() {
    return Axis.of(magnet().get(Keys.AXIS));
  }

  /** The sheet's resistance per square, in ohms. */
  public double sheetResistance() {
    return 1 / (conductor().get(Keys.CONDUCTIVITY) * conductor().get(Keys.THICKNESS));
  }

  /** Whether tolerances apply to the wires, not to the continuous current. */
  public boolean judgesWires() {
    return solver().settings().get(Keys.JUDGE).equals("wires");
  }

  /**
   * The conductor as given; empty when it is left to fit the winding. A hollow one is the solid one
   * whose poorer metal gives it the same resistance.
   */
  public Optional<WireSection> wire() {
    Optional<WireSection> solid = solidWire();
    Optional<Double> bore = winding().find(Keys.WIRE_BORE);
    if (bore.isEmpty()) {
      return solid;
    }
    WireSection wire =
        solid.orElseThrow(
            () ->
                winding()
                    .error(
                        Keys.WIRE_BORE,
                        "a hollow conductor needs wire-diameter or wire-width too"));
    if (bore.get() >= Math.min(wire.width(), wire.height())) {
      throw winding()
          .error(
              Keys.WIRE_BORE,
              "the bore leaves no wall; it must be less than the conductor's width and height");
    }
    double metal = 1 - Math.PI / 4 * bore.get() * bore.get() / wire.area();
    return Optional.of(
        new WireSection(wire.round(), wire.width(), wire.height(), metal * wire.conductivity()));
  }

  private Optional<WireSection> solidWire() {
    Settings winding = winding();
    double conductivity = conductor().get(Keys.CONDUCTIVITY);
    Optional<Double> diameter = winding.get(Keys.WIRE_DIAMETER);
    Optional<Double> width = winding.find(Keys.WIRE_WIDTH);
    if (width.isPresent() && diameter.isPresent()) {
      throw winding.error(Keys.WIRE_WIDTH, "give either wire-diameter or wire-width, not both");
    }
    if (width.isEmpty() && winding.isWritten(Keys.WIRE_HEIGHT)) {
      throw winding.error(Keys.WIRE_HEIGHT, "a rectangular conductor needs wire-width too");
    }
    double height = winding.find(Keys.WIRE_HEIGHT).orElse(conductor().get(Keys.THICKNESS));
    return width
        .map(w -> new WireSection(false, w, height, conductivity))
        .or(() -> diameter.map(d -> WireSection.round(d, conductivity)));
  }

  /** The least distance between centre lines that the conductor and its gap need, in metres. */
  public double pitch() {
    return wire().map(WireSection::width).orElse(0.0) + winding().get(Keys.GAP);
  }
}
