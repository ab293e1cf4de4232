package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which mirror planes a design's wires keep, measured on the wires alone. */
class SymmetryTest {
  private static final Engine ENGINE = new Engine();

  private static final String COIL =
      """
      surface = [{ shape = "cylinder", diameter = "300 mm", length = "500 mm", element-size = "40 mm" }]
      target = [{ region = { shape = "sphere", diameter = "140 mm", points = 60 }, field = "x", strength = "10 mT/m", tolerance = "4 %" }]
      winding = { contours = 10, wire-diameter = "2 mm" }
      """;

  private static Run solve(String changes) {
    Map<String, String> pairs = new LinkedHashMap<>();
    Stream.of(changes.split(";"))
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> pairs.put(pair[0], pair[1]));
    return ENGINE.solve(Designs.parse(COIL, Path.of("coil.toml"), pairs), Progress.NONE);
  }

  /** The furthest that the image of any corner is from a wire. */
  private static double asymmetry(Run run, Axis axis) {
    List<Points> loops = run.wires().winding().paths().stream().map(WirePath::points).toList();
    return loops.stream()
        .flatMap(Points::stream)
        .map(point -> point.plus(-2 * point.get(axis.ordinal()), axis.unit()))
        .mapToDouble(
            image -> loops.stream().mapToDouble(loop -> distance(image, loop)).min().orElseThrow())
        .max()
        .orElseThrow();
  }

  private static double distance(Vec3 point, Points line) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < line.size(); i++) {
      Vec3 from = line.get(i - 1);
      Vec3 to = line.get(i);
      least =
          Math.min(
              least, from.towards(to, Segments.nearestFraction(from, to, point)).distance(point));
    }
    return least;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "winding.join=true | xyz",
        "solver.method=least-squares;target.1.field=z | xyz",
        "target.1.field=1;target.1.strength=1 mT;winding.contours=11 | xyz",
        "target.1.region.centre=['0 mm', '0 mm', '40 mm'];constraint.1={ kind = 'torque' } | xy",
        "target.1.field=x + y/5 | z",
        "surface.1.cut=[{ shape = 'box', size = ['400 mm', '90 mm', '160 mm'], centre = ['0 mm', '0 mm', '250 mm'] }];surface.1.element-size=28 mm | xy"
      })
  void theWiresHaveTheDesignsPlanesAndNoOthers(String changes, String planes) {
    Run run = solve(changes);

    assertThat(run.misses()).isEmpty();
    for (Axis axis : Axis.values()) {
      if (planes.contains(axis.id())) {
        assertThat(asymmetry(run, axis)).as(axis.id()).isLessThan(1e-9);
      } else {
        assertThat(asymmetry(run, axis)).as(axis.id()).isGreaterThan(1e-3);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "constraint.1={ kind = 'torque' }",
        "target.1.free-offset=true",
        "shield.1={ region = { shape = 'sphere', diameter = '60 mm', centre = ['0 mm', '220 mm', '60 mm'], points = 40 }, tolerance = '5 %' }"
      })
  void keepingThemCostsNoEnergy(String changes) {
    String sheet = changes + ";solver.judge=sheet";

    assertThat(solve(sheet).value("sheet.energy_J"))
        .isCloseTo(
            solve(sheet + ";solver.symmetry=false").value("sheet.energy_J"), withinPercentage(0.3));
  }
}
