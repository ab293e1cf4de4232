package org.coilsmith.export.core;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.support.FastHenryModel;
import org.openide.util.lookup.ServiceProvider;

/** coil.inp: the coil that would be built, with one port for each channel. */
@ServiceProvider(service = Exporter.class, position = 130)
public final class FastHenryExporter implements Exporter {
  @Override
  public String id() {
    return "fasthenry";
  }

  @Override
  public String title() {
    return "FastHenry model";
  }

  @Override
  public String description() {
    return "A FastHenry model of the wires, in metres.";
  }

  @Override
  public boolean always() {
    return true;
  }

  @Override
  public List<String> files(Design design) {
    return List.of("coil.inp");
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    folder.writeText("coil.inp", out -> write(run, out));
    return List.of();
  }

  private static void write(Run run, Writer out) throws IOException {
    Winding winding = run.built().winding();
    FastHenryModel model = new FastHenryModel(run.name(), out);
    model.add(
        winding,
        run.sheet().map(Sheet::mesh),
        "",
        channel -> winding.channelCount() == 1 ? "coil" : "channel" + (channel + 1));
    model.end();
  }
}
