package org.coilsmith.loops;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.WireBasis;

/** Solves the manual's examples. */
public final class Examples {
  private static final Engine ENGINE = new Engine();

  private Examples() {}

  /** With changes, each KEY=VALUE. */
  public static Run solve(String name, String... changes) {
    Map<String, String> overrides = new LinkedHashMap<>();
    for (String change : changes) {
      overrides.put(
          change.substring(0, change.indexOf('=')), change.substring(change.indexOf('=') + 1));
    }
    return ENGINE.solve(
        Designs.read(Path.of("../../../docs/examples", name + ".toml"), overrides), Progress.NONE);
  }

  public static DataTable table(Run run, String id) {
    return run.findings(DataTable.class).stream()
        .filter(table -> table.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /**
   * The greatest deviation of dBz/dz in a cylinder about the origin, from the straight pieces of
   * the wires.
   */
  public static double deviation(Winding winding, double radius, double length) {
    List<Vec3> points = new ArrayList<>(List.of(Vec3.ZERO));
    for (int i = 0; i <= 10; i++) {
      for (int k = -40; k <= 40; k++) {
        points.add(new Vec3(0.06 * i * radius, 0.08 * i * radius, length * k / 80));
      }
    }
    Vec3 z = Axis.Z.unit();
    double[] gradients =
        new WireBasis(winding)
            .fieldDerivative(Points.of(points), z, z, Progress.NONE)
            .times(winding.currents(1));
    return Arrays.stream(gradients)
        .map(gradient -> Math.abs(gradient / gradients[0] - 1))
        .max()
        .orElseThrow();
  }
}
