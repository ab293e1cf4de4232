package org.coilsmith.assemblies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.units.Units;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.pictures.api.FigureGroup;
import org.coilsmith.pictures.api.Measure;
import org.coilsmith.pictures.api.TextTable;

/**
 * The build sheet of a whole assembly: a column for each member, and a row for each thing to know.
 */
public final class SetSheet {
  private final AssemblyRun run;
  private final List<List<String>> rows = new ArrayList<>();

  private SetSheet(AssemblyRun run) {
    this.run = run;
  }

  public static TextTable of(AssemblyRun run) {
    return new SetSheet(run).table();
  }

  private TextTable table() {
    row("Status", member -> member.run().status());
    row("Scanner's axis", member -> member.axis().map(Axis::id).orElse(""));
    for (String layer : List.of("", "shield_")) {
      String of = layer.isEmpty() ? "" : "Shield: ";
      figure(of + "Former, inside", "stack.#." + layer + "inside_m");
      figure(of + "Diameter at the wire", "stack.#." + layer + "diameter_m");
      figure(of + "Gap at the wire", "stack.#." + layer + "gap_m");
      figure(of + "Former, outside", "stack.#." + layer + "outside_m");
    }
    row("Conductor", member -> section(member.coil().winding().wire()));
    row("Separate paths", member -> Integer.toString(member.coil().winding().paths().size()));
    row("Length, with leads", member -> Units.format(member.coil().winding().length(), "m"));
    figure("Mass", "#.build.mass_kg");
    row("Lead, current in", member -> lead(member, true));
    row("Lead, current out", member -> lead(member, false));
    row("Resistance, at DC", member -> Units.format(member.coil().resistance(), "Ω"));
    row(
        "Inductance",
        member -> Units.format(run.inductance().get(index(member), index(member)), "H"));
    row("Efficiency over the region", SetSheet::efficiency);
    figure("Gradient at the isocentre", "scanner.#.sensitivity_T_per_m_per_A");
    row(
        "Current at the requested strength",
        member -> Units.format(member.coil().drive().current(), "A"));
    for (Member other : run.members()) {
      row(
          "Mutual inductance with " + other.name(),
          member ->
              index(member) == index(other)
                  ? ""
                  : Units.format(run.inductance().get(index(member), index(other)), "H"));
    }
    return new TextTable(
        Stream.concat(Stream.of("Member"), run.members().stream().map(Member::name)).toList(),
        List.copyOf(rows));
  }

  private int index(Member member) {
    return run.members().stream().map(Member::name).toList().indexOf(member.name());
  }

  /** With the member's name in place of the key's #. */
  private void figure(String label, String key) {
    row(
        label,
        member -> run.figure(key.replace("#", member.name())).map(FigureGroup::text).orElse(""));
  }

  private void row(String label, Function<Member, String> cell) {
    List<String> cells = run.members().stream().map(cell).toList();
    if (!cells.stream().allMatch(String::isEmpty)) {
      rows.add(Stream.concat(Stream.of(label), cells.stream()).toList());
    }
  }

  private static String section(WireSection wire) {
    return Units.format(wire.width(), "m")
        + (wire.round() ? " round" : " by " + Units.format(wire.height(), "m"));
  }

  private static String lead(Member member, boolean in) {
    List<WirePath> paths = member.coil().winding().paths();
    Points points = paths.get(0).points();
    return paths.size() > 1 || paths.get(0).closed()
        ? ""
        : Units.format(points.get(in ? 0 : points.size() - 1));
  }

  private static String efficiency(Member member) {
    return member.run().findings(Figure.class).stream()
        .filter(figure -> figure.key().startsWith("wires.efficiency_T"))
        .findFirst()
        .map(figure -> new Measure("", figure.unit()).text(member.coil().drive().efficiency()))
        .orElse("");
  }
}
