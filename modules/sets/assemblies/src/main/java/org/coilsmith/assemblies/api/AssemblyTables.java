package org.coilsmith.assemblies.api;

import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.units.Units;
import org.coilsmith.assemblies.SetSheet;
import org.coilsmith.pictures.api.TextTable;
import org.coilsmith.spi.Provisional;

/**
 * A finished assembly as tables for people, the same on the command line, in the IDE and in
 * reports.
 */
@Provisional
public final class AssemblyTables {
  private AssemblyTables() {}

  /** Self inductances on the diagonal, mutual ones above it and their couplings below. */
  public static TextTable matrix(AssemblyRun run) {
    List<String> headings = new ArrayList<>(List.of(""));
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < run.members().size(); i++) {
      headings.add(run.members().get(i).name());
      List<String> row = new ArrayList<>(List.of(run.members().get(i).name()));
      for (int j = 0; j < run.members().size(); j++) {
        row.add(
            j < i
                ? Units.format(run.coupling(i, j), "%")
                : Units.format(run.inductance().get(i, j), "H"));
      }
      rows.add(row);
    }
    return new TextTable(headings, rows);
  }

  /** What to wind, and what each coil should measure: a column for each member. */
  public static TextTable buildSheet(AssemblyRun run) {
    return SetSheet.of(run);
  }
}
