package org.coilsmith.eddy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.io.CsvWriter;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Note;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.spi.AssemblyAnalysis;
import org.coilsmith.assemblies.spi.AssemblyJob;
import org.openide.util.lookup.ServiceProvider;

/** Gathers the members' pre-emphases in one file for the console. */
@ServiceProvider(service = AssemblyAnalysis.class, position = 250)
public final class SetEmphasis implements AssemblyAnalysis {
  private static final String FILE = "pre-emphasis.csv";

  @Override
  public String id() {
    return "pre-emphasis";
  }

  @Override
  public String description() {
    return "The pre-emphasis of every member that has conducting surfaces near it.";
  }

  @Override
  public List<String> files(Assembly assembly) {
    return List.of(FILE);
  }

  @Override
  public void analyse(AssemblyJob job) throws IOException {
    List<Object[]> rows = new ArrayList<>();
    for (Member member : job.members()) {
      for (DataTable table : member.run().findings(DataTable.class)) {
        for (int term = 0; table.id().equals("pre-emphasis") && term < table.rowCount(); term++) {
          rows.add(
              new Object[] {
                member.name(),
                member.axis().map(Axis::id).orElse(""),
                table.columns().get(0).values()[term],
                table.columns().get(1).values()[term]
              });
        }
      }
    }
    if (!rows.isEmpty()) {
      job.files()
          .writeText(
              FILE,
              out -> {
                CsvWriter csv =
                    new CsvWriter(out, List.of("member", "axis", "amplitude", "time_constant_s"));
                for (Object[] row : rows) {
                  csv.row(row);
                }
              });
      job.playback()
          .ifPresent(
              played ->
                  job.report(
                      Note.info(
                          "The drive is that of the waveform as it is written, without pre-emphasis or eddy currents.")));
    }
  }
}
