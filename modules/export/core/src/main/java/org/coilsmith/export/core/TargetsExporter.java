package org.coilsmith.export.core;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvWriter;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.openide.util.lookup.ServiceProvider;

/** targets.csv. */
@ServiceProvider(service = Exporter.class, position = 110)
public final class TargetsExporter implements Exporter {
  @Override
  public String id() {
    return "targets";
  }

  @Override
  public String title() {
    return "Target points (CSV)";
  }

  @Override
  public String description() {
    return "The target and shield points with the wanted field, as CSV.";
  }

  @Override
  public boolean always() {
    return true;
  }

  @Override
  public List<String> files(Design design) {
    return List.of("targets.csv");
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    folder.writeText("targets.csv", out -> write(run.targets(), out));
    return List.of();
  }

  private static void write(List<Target> targets, Writer out) throws IOException {
    // The direction of the component is given only where it differs between points.
    int columns = targets.stream().map(Target::direction).distinct().count() > 1 ? 8 : 5;
    CsvWriter csv =
        new CsvWriter(
            out, List.of("x", "y", "z", "role", "target", "nx", "ny", "nz").subList(0, columns));
    for (Target target : targets) {
      Vec3 n = target.direction();
      for (int i = 0; i < target.points().size(); i++) {
        Vec3 p = target.points().get(i);
        Object[] cells = {
          p.x(),
          p.y(),
          p.z(),
          target.shield() ? "shield" : "target",
          target.wanted()[i],
          n.x(),
          n.y(),
          n.z()
        };
        csv.row(Arrays.copyOf(cells, columns));
      }
    }
  }
}
