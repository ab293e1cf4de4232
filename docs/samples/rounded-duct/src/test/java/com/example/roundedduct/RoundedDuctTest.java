package com.example.roundedduct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.io.InputException;
import org.coilsmith.testkit.api.TestKit;
import org.junit.jupiter.api.Test;

class RoundedDuctTest {
  private static Mesh duct(String radius) {
    return TestKit.onCylinder()
        .checkGeometry(
            new RoundedDuct(),
            Map.of(
                "width", "0.5 m", "height", "0.3 m", "length", "0.8 m", "corner-radius", radius));
  }

  @Test
  void isAnOpenTubeOfTheRightAreaThatFacesOut() {
    Mesh mesh = duct("0.1 m");
    double perimeter = 2 * (0.5 + 0.3) - 8 * 0.1 + 2 * Math.PI * 0.1;
    assertEquals(0.8 * perimeter, mesh.area(), 0.002);
    assertEquals(2, mesh.topology().boundaryLoops().size());
    assertTrue(mesh.normal(0).dot(mesh.centroid(0)) > 0);
  }

  @Test
  void refusesCornersThatMeet() {
    assertThrows(InputException.class, () -> duct("0.15 m"));
  }
}
