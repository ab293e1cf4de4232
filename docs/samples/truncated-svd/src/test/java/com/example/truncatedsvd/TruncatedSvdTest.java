package com.example.truncatedsvd;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.testkit.api.TestKit;
import org.junit.jupiter.api.Test;

class TruncatedSvdTest {
  private final TestKit kit = TestKit.onCylinder();

  @Test
  void meetsTheToleranceAtNoLessThanTheLeastPower() {
    double[] x = kit.checkSolver(new TruncatedSvd(), Map.of()).x();
    Problem problem = kit.outcome().problem();
    assertTrue(problem.judge().assessSheet(x).worst() <= 1);
    QuadraticForm power = problem.basis().resistance();
    double ratio = power.value(x) / power.value(kit.outcome().solution().x());
    assertTrue(ratio >= 1 && ratio < 2, "power over the least: " + ratio);
  }

  @Test
  void reportsAMissWithTooFewModes() {
    double[] x = kit.checkSolver(new TruncatedSvd(), Map.of("max-modes", 1)).x();
    assertTrue(kit.outcome().problem().judge().assessSheet(x).worst() > 1);
  }
}
