package com.example.strayfield;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.testkit.api.TestKit;
import org.junit.jupiter.api.Test;

class StrayFieldTest {
  private static final String COIL =
      """
      surface = [{ shape = "cylinder", diameter = "400 mm", length = "800 mm", element-size = "70 mm" }]
      target = [{ region = { shape = "sphere", diameter = "160 mm" }, field = "x", strength = "10 mT/m", tolerance = "5 %" }]
      winding = { contours = 12, wire-diameter = "2 mm" }
      """;
  private static final String LIMIT =
      """
      constraint = [{ kind = "stray-field", at = ["300 mm", "50 mm", "100 mm"], max = "0.3 mT" }]
      """;

  private static double strayField(Run run) {
    Coil coil = run.built();
    return coil.basis()
        .fieldOf(coil.currents(), Points.of(new Vec3(0.3, 0.05, 0.1)), Progress.NONE)
        .get(0)
        .norm();
  }

  @Test
  void hasOneSoundTerm() {
    Map<String, ?> values = Map.of("at", List.of("300 mm", "0 mm", "0 mm"), "max", "1 mT");

    assertEquals(1, TestKit.onCylinder().checkConstraint(new StrayField(), values).size());
  }

  @Test
  void holdsForTheWires() {
    Engine engine = new Engine();
    Run limited = engine.solve(Designs.parse(COIL + LIMIT), Progress.NONE);

    assertTrue(strayField(engine.solve(Designs.parse(COIL), Progress.NONE)) > 0.4e-3);
    assertTrue(limited.met());
    assertEquals(List.of(), limited.caveats());
    assertTrue(strayField(limited) <= 0.3e-3);
  }
}
