package org.coilsmith.assemblies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.units.Units;
import org.coilsmith.assemblies.api.ScannerFrame;
import org.coilsmith.assemblies.spi.AssemblyAnalysis;
import org.coilsmith.spi.Extensions;
import org.coilsmith.waveforms.api.Waveforms;

/** The keys of an assembly file. */
public final class AssemblyKeys {
  static final Parameter<String> NAME =
      Parameter.text("name", "The assembly's title; by default the file's name.").optional();
  static final Parameter<Double> CLEARANCE =
      Parameter.physical(
              "clearance",
              "mm",
              Range.NOT_NEGATIVE,
              "Least clear space between the conductors of different members.")
          .withDefault("0 mm");
  static final Parameter<Double> MAX_COUPLING =
      Parameter.physical(
              "max-coupling",
              "%",
              Range.above(0, 1),
              "Greatest |M| / sqrt(L1 L2) of any pair of members; by default any.")
          .optional()
          .withExample("0.5 %");

  /** Its keys are those of a design, so the reader takes them out before the rest is checked. */
  static final Parameter<Settings> SET =
      Parameter.table(
              "set",
              List.of(),
              "Values that replace the design's, by dotted key, as in { \"target.1.field\" = \"y\" }.")
          .optional();

  static final Parameter<String> MEMBER_NAME =
      Parameter.text(
              "name", "Also the name of its folder: letters, digits, dashes and underscores.")
          .withExample("gx");
  static final Parameter<InputFile> DESIGN =
      Parameter.file("design", List.of("toml"), "Its design.").optional();
  static final Parameter<InputFile> RUN =
      Parameter.file(
              "run",
              List.of("json"),
              "In place of a design, a finished run that is taken as it is: its folder, or the run.json there.")
          .optional();
  static final Parameter<String> AXIS =
      Parameter.axis("axis", "The scanner's gradient that it is.").optional();
  static final Parameter<Boolean> DECOUPLE =
      Parameter.flag(
          "decouple",
          true,
          "Let it be designed again, to cancel its coupling with another member.");
  static final Parameter<Boolean> STACKED =
      Parameter.flag("stacked", true, "Let [stack] size its surfaces.");
  static final Parameter<List<Settings>> MEMBERS =
      Parameter.list(
          "member",
          new ValueType.Table(List.of(MEMBER_NAME, DESIGN, RUN, AXIS, SET, DECOUPLE, STACKED)),
          "A coil. Members are stacked outwards in this order.");

  static final Parameter<Vec3> CENTRE =
      Parameter.position("centre", "The isocentre.").withDefault(List.of("0 mm", "0 mm", "0 mm"));
  static final List<String> DIRECTIONS = List.of("x", "y", "z", "-x", "-y", "-z", "+x", "+y", "+z");
  static final Parameter<List<String>> AXES =
      Parameter.list(
              "axes",
              new ValueType.Choice(DIRECTIONS),
              "The directions of the scanner's x, y and z in the designs' axes.")
          .withDefault(List.of("x", "y", "z"));
  static final Parameter<Settings> SCANNER =
      Parameter.table("scanner", List.of(CENTRE, AXES), "How the scanner's axes lie.")
          .withDefault(Map.of());

  private AssemblyKeys() {}

  public static List<Parameter<?>> all() {
    List<Parameter<?>> all =
        new ArrayList<>(
            List.of(
                Keys.FORMAT,
                NAME,
                CLEARANCE,
                MAX_COUPLING,
                SET,
                MEMBERS,
                LayerStack.KEY,
                LeadEnd.KEY,
                SCANNER,
                Waveforms.key()));
    Extensions.all(AssemblyAnalysis.class).stream()
        .flatMap(analysis -> analysis.parameters().stream())
        .filter(key -> all.stream().noneMatch(taken -> taken.key().equals(key.key())))
        .forEachOrdered(all::add);
    return List.copyOf(all);
  }

  /** The unit vector of one of the {@link #DIRECTIONS}. */
  static Vec3 direction(String name) {
    return Vec3.ZERO.plus(
        name.startsWith("-") ? -1 : 1, Axis.of(name.substring(name.length() - 1)).unit());
  }

  static ScannerFrame scanner(Settings root) {
    Settings table = root.get(SCANNER);
    List<Vec3> axes = table.get(AXES).stream().map(AssemblyKeys::direction).toList();
    if (axes.size() != 3 || axes.get(0).cross(axes.get(1)).dot(axes.get(2)) == 0) {
      throw table.error(AXES, "name each of x, y and z once, as in [\"-x\", \"y\", \"-z\"]");
    }
    return new ScannerFrame(table.get(CENTRE), axes);
  }

  /** A length as an override of a design, to a micrometre. */
  static String literal(double metres) {
    return TomlLiterals.quote(Units.number(Math.rint(metres * 1e6) / 1e3, 9) + " mm");
  }
}
