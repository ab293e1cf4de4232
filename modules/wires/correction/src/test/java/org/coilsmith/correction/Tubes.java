package org.coilsmith.correction;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Progress;

/** A coarse X gradient under one constraint, designed or given as wires. */
final class Tubes {
  static final String SURFACE =
      "surface = [{ shape = 'cylinder', diameter = '400 mm', length = '800 mm', element-size = '70 mm' }]\n";
  static final String TARGET =
      "target = [{ region = { shape = 'sphere', diameter = '160 mm', points = 60 }, field = 'x', strength = '10 mT/m', tolerance = '5 %' }]\n";

  private static final Engine ENGINE = new Engine();

  static final Lazy<Run> FREE = Lazy.of(() -> designed("", ""));

  private Tubes() {}

  static Run solve(String design) {
    return ENGINE.solve(Coils.design(design), Progress.NONE);
  }

  /** The rest follows the keys of [winding]. */
  static Run designed(String constraint, String rest) {
    return solve(
        SURFACE
            + TARGET
            + table(constraint)
            + "[winding]\ncontours = 12\nwire-diameter = '2 mm'\n"
            + rest);
  }

  /** Another run's loops, read back from a file. */
  static Run given(Run source, String target, String constraint, Path folder) throws IOException {
    List<String> lines = new ArrayList<>(List.of("path,x,y,z"));
    List<WirePath> paths = source.wires().winding().paths();
    for (int k = 0; k < paths.size(); k++) {
      for (Vec3 point : paths.get(k).points().stream().toList()) {
        lines.add((k + 1) + "," + point.x() + "," + point.y() + "," + point.z());
      }
    }
    Path file = Files.write(folder.resolve("wires.csv"), lines);
    return solve(
        "coil = [{ file = '"
            + file
            + "', units = 'm' }]\n"
            + target
            + table(constraint)
            + "[winding]\nwire-diameter = '2 mm'\n");
  }

  static List<String> misses(Run run) {
    return run.findings(Check.class).stream()
        .filter(check -> !check.met())
        .map(Check::summary)
        .toList();
  }

  /** The current over the least distance between the points of two loops, in A/m. */
  static double density(Run run) {
    List<WirePath> paths = run.wires().winding().paths();
    double least = Double.POSITIVE_INFINITY;
    for (WirePath one : paths) {
      for (WirePath other : paths) {
        for (int i = 1; one != other && i < one.points().size(); i++) {
          Vec3 middle = one.points().get(i - 1).towards(one.points().get(i), 0.5);
          for (int j = 1; j < other.points().size(); j++) {
            Vec3 from = other.points().get(j - 1);
            Vec3 step = other.points().get(j).minus(from);
            double share = Math.max(0, Math.min(1, middle.minus(from).dot(step) / step.dot(step)));
            least = Math.min(least, from.plus(share, step).distance(middle));
          }
        }
      }
    }
    return Math.abs(run.wires().drive().current()) / least;
  }

  private static String table(String constraint) {
    return constraint.isEmpty() ? "" : "constraint = [{ " + constraint + " }]\n";
  }
}
