package org.coilsmith.measure.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.cli.Main;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasureCommandTest {
  private static final double SCALE = 1.04;

  private final Engine engine = new Engine();

  @TempDir Path folder;

  @Test
  void theCommandAndTheDesignFileAgree() throws IOException {
    Path map = probe(solve(""), -2);
    Run declared = solve("\n[[measurement]]\nfile = 'map.csv'\ncurrent = '-2 A'\n");
    Runs.write(declared, folder.resolve("run"), Progress.NONE);
    assertThat(folder.resolve("run/measurement-residual.csv")).exists();
    StringWriter text = new StringWriter();

    int code =
        Main.run(
            new Terminal(new PrintWriter(text), new PrintWriter(text), false),
            "measure",
            folder.resolve("run").toString(),
            "--file",
            map.toString(),
            "--current",
            "1 A",
            "--current",
            "-2 A",
            "--fit-shift",
            "--tolerance",
            "0.01%",
            "--out",
            folder.resolve("out").toString());

    assertThat(code).as(text.toString()).isEqualTo(Terminal.MISSED);
    var json = new ObjectMapper().readTree(folder.resolve("out/measurement.json").toFile());
    assertThat(json.get("scale").asDouble())
        .isCloseTo(declared.value("measurement.scale"), within(1e-9))
        .isCloseTo(SCALE, within(0.003));
    assertThat(Files.readAllLines(folder.resolve("out/measurement.csv"))).hasSize(344);
  }

  private Run solve(String more) {
    return engine.solve(
        Designs.parse(Coils.TUBE + more, folder.resolve("coil.toml"), Map.of()), Progress.NONE);
  }

  /** A noisy map on a cube of 7 points a side, of a coil that is a little too strong. */
  private Path probe(Run run, double amperes) throws IOException {
    Points points =
        Points.generate(343, i -> new Vec3(i % 7 - 3, i / 7 % 7 - 3, i / 49 - 3).times(0.015));
    double[] field = run.built().fieldPerAmpere(points, Progress.NONE).along(Axis.Z.unit());
    Random random = new Random(5);
    StringBuilder csv = new StringBuilder("x_m,y_m,z_m,B_T\n");
    for (int i = 0; i < field.length; i++) {
      Vec3 at = points.get(i);
      double read = amperes * SCALE * field[i] + 1e-7 * random.nextGaussian();
      csv.append(at.x() + "," + at.y() + "," + at.z() + "," + read + "\n");
    }
    return Files.writeString(folder.resolve("map.csv"), csv);
  }
}
