package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Region;
import org.coilsmith.spi.TargetKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A design means the same however it was put together, and whatever the engine solved before. */
class VariantsTest {
  private static final String COIL =
      """
      surface = [{ shape = "cylinder", diameter = "400 mm", length = "800 mm", element-size = "80 mm" }]
      target = [{ region = { shape = "sphere", diameter = "160 mm" }, field = "x", strength = "10 mT/m", tolerance = "5 %" }]
      objective = [{ kind = "power" }]
      solver = { judge = "sheet" }
      winding = { contours = 8 }
      """;
  private static final String TUBE =
      "region = { shape = \"cylinder\", diameter = \"160 mm\", length = \"160 mm\" }";

  @Test
  void aStoredVariantHoldsTheDesignThatWasSolved(@TempDir Path folder) {
    Design original =
        Designs.parse(
            COIL,
            folder.resolve("coil.toml"),
            Map.of("target.1.tolerance", "4 %", "winding.contours", "6"));
    Map<String, Object> target =
        Map.of(
            "region",
            Map.of("shape", "sphere", "diameter", "150 mm", "points", 100),
            "field",
            "z",
            "strength",
            "10 mT/m",
            "tolerance",
            "6 %");
    String name = "Z \"bore\" \\ 1\t2";
    Design variant =
        original.with(
            Settings.of(Schema.parameters(), Map.of("name", name, "target", List.of(target))));
    Run solved = new Engine().solve(variant, Progress.NONE);
    Runs.write(solved, folder.resolve("run"), Progress.NONE);

    Run stored = Runs.read(folder.resolve("run"));
    assertThat(stored.inputs())
        .containsEntry("target.1.field", "z")
        .containsEntry("target.1.tolerance", "6 %")
        .containsEntry("winding.contours", "6");
    assertThat(stored.design().name()).isEqualTo(name);
    assertThat(stored.design().targets()).isEqualTo(variant.targets());
    assertThat(new Engine().solve(stored.design(), Progress.NONE).value("wires.inductance_H"))
        .isCloseTo(solved.value("wires.inductance_H"), withinPercentage(1e-6));
  }

  @Test
  void aCylinderIsTheSameInAUsedEngineAsInANewOne() {
    Design asTarget =
        Designs.parse("target = [{ " + TUBE + ", field = \"x\", strength = \"1 mT/m\" }]");
    Design asShield = Designs.parse("shield = [{ " + TUBE + " }]");
    Engine used = new Engine();
    Points solid = points(used, asTarget);
    Points wall = points(used, asShield);
    assertThat(wall.coordinates()).isEqualTo(points(new Engine(), asShield).coordinates());
    assertThat(wall.stream()).allMatch(point -> Math.hypot(point.x(), point.y()) > 0.0799);
    assertThat(solid.stream()).anyMatch(point -> Math.hypot(point.x(), point.y()) < 0.01);
  }

  @Test
  void aShieldInACurrentSetIsAWallToo() {
    Design design = Designs.parse("current-set = [{ shield = [{ " + TUBE + " }] }]");
    Settings set =
        design.root().get(Parameter.list("current-set", new ValueType.Table(List.of()), "")).get(0);
    assertThat(points(new Engine(), design.with(set)).stream())
        .allMatch(point -> Math.hypot(point.x(), point.y()) > 0.0799);
  }

  private static Points points(Engine engine, Design design) {
    Job job = engine.job(design, Progress.NONE);
    Settings table =
        design.targets().isEmpty()
            ? design.shields().get(0).settings()
            : design.targets().get(0).settings();
    return job.sample(table.get(TargetKind.REGION), Region.Sampling.SURFACE).points();
  }
}
