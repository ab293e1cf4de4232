package org.coilsmith.joining;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.physics.api.WireGaps;

/** Surfaces, and loops on them that no designer would choose. */
final class Samples {
  static final String TUBE =
      "shape = 'cylinder'\ndiameter = '300 mm'\nlength = '400 mm'\nelement-size = '25 mm'\n";
  static final String PLATES =
      "shape = 'biplanar'\ngap = '200 mm'\nwidth = '400 mm'\nelement-size = '30 mm'\n";
  static final Map<String, String> SURFACES =
      Map.of(
          "tube",
          TUBE,
          "plates",
          PLATES,
          "two tubes",
          TUBE + "[[surface]]\n" + TUBE.replace("300", "380").replace("400", "460"),
          "sphere",
          "shape = 'sphere'\ndiameter = '300 mm'\nelement-size = '25 mm'\n",
          "can",
          TUBE + "closed = true\n",
          "ring",
          "shape = 'annulus'\ndiameter = '400 mm'\ninner-diameter = '120 mm'\nelement-size = '20 mm'\n");

  private Samples() {}

  /** A joined gradient on a surface, with further lines for [winding]. */
  static Design design(String surface, String field, String winding) {
    return Designs.parse(
        "[[surface]]\n"
            + surface
            + "[[target]]\nregion = { shape = 'sphere', diameter = '100 mm', points = 60 }\nfield = '"
            + field
            + "'\nstrength = '10 mT/m'\ntolerance = '5 %'\n[solver]\nmethod = 'least-squares'\n[winding]\njoin = true\ncontours = 12\n"
            + winding,
        Path.of("coil.toml"),
        Map.of());
  }

  static Mesh mesh(String name) {
    Design design = design(SURFACES.get(name), "x", "");
    Job job = new Engine().job(design, Progress.NONE);
    return Mesh.concat(design.surfaces().stream().map(job::mesh).toList());
  }

  /**
   * Contours of random waves, with saddles and with loops round holes, in wire that nearly fills
   * them.
   */
  static Winding randomLoops(Mesh mesh, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] psi = new double[mesh.vertexCount()];
    for (int wave = 0; wave < 4; wave++) {
      Vec3 k =
          new Vec3(
              random.nextDouble(-20, 20), random.nextDouble(-20, 20), random.nextDouble(-20, 20));
      double phase = random.nextDouble(2 * Math.PI);
      Arrays.setAll(psi, v -> psi[v] + Math.sin(k.dot(mesh.vertices().get(v)) + phase));
    }
    for (int[] boundary : mesh.topology().boundaryLoops()) {
      double level = random.nextDouble(-1, 1);
      for (int v = 0; v < psi.length; v++) {
        Vec3 point = mesh.vertices().get(v);
        double distance =
            mesh.vertices().select(boundary).stream()
                .mapToDouble(point::distance)
                .min()
                .orElseThrow();
        if (mesh.topology().componentOf(v) == mesh.topology().componentOf(boundary[0])) {
          psi[v] = level + (psi[v] - level) * Math.min(1, distance / 0.06);
        }
      }
    }
    Winding hair =
        Winding.inSeries(
            Contours.of(new Sheet(mesh, psi), random.nextInt(4, 16), 0.01),
            WireSection.round(1e-4, 6e7));
    double width =
        Math.min(
            0.004,
            random.nextDouble(0.5, 0.95) * WireGaps.betweenPaths(hair).orElseThrow().length());
    return hair.withWire(WireSection.round(width, 6e7));
  }

  static JoinPlan plan(Mesh mesh, Winding loops) {
    double size = loops.wire().width();
    return JoinPlan.of(
        new Carrier(mesh, size),
        loops.paths(),
        new JoinRules(size, size, true, 2 * size, Optional.empty(), 15 * size),
        Progress.NONE);
  }

  /** The least radius of a circle through three points of the wire, this far apart along it. */
  static double leastRadius(Winding joined, double step) {
    Polyline line = Polyline.of(joined.paths().get(0).points());
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < line.size(); i++) {
      Vec3 a = line.at(line.along(i) - step).minus(line.point(i));
      Vec3 b = line.at(line.along(i) + step).minus(line.point(i));
      if (line.along(i) > step && line.along(i) < line.length() - step) {
        least = Math.min(least, a.norm() * b.norm() * a.distance(b) / (2 * a.cross(b).norm()));
      }
    }
    return least;
  }
}
