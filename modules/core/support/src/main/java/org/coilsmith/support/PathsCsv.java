package org.coilsmith.support;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvWriter;

/** Centre lines as a table, as in wires.csv. */
public final class PathsCsv {
  private PathsCsv() {}

  /** The columns are path, x, y and z, and the channel if there are several. */
  public static void write(Winding winding, Writer out) throws IOException {
    int columns = winding.channelCount() > 1 ? 5 : 4;
    CsvWriter csv =
        new CsvWriter(out, List.of("path", "x", "y", "z", "channel").subList(0, columns));
    for (int p = 0; p < winding.paths().size(); p++) {
      WirePath path = winding.paths().get(p);
      for (int i = 0; i < path.points().size(); i++) {
        Vec3 point = path.points().get(i);
        csv.row(
            Arrays.copyOf(
                new Object[] {p + 1, point.x(), point.y(), point.z(), path.channel() + 1},
                columns));
      }
    }
  }
}
