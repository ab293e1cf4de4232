package com.example.lorentzload;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.Cost;
import org.coilsmith.testkit.api.TestKit;
import org.junit.jupiter.api.Test;

class LorentzLoadTest {
  @Test
  void countsOnlyTheCurrentAcrossTheMainField() {
    TestKit kit = TestKit.onCylinder();
    Cost load = kit.checkObjective(new LorentzLoad(), Map.of());
    double[] x = kit.outcome().solution().x();
    CurrentElements elements = kit.outcome().problem().basis().elements();
    Points j = elements.densityOf(x);
    // B0 is 1 T along z.
    double expected =
        IntStream.range(0, j.size())
            .mapToDouble(
                e -> elements.areas()[e] * (Math.pow(j.get(e).x(), 2) + Math.pow(j.get(e).y(), 2)))
            .sum();
    assertEquals(expected, load.value(x), 1e-9 * expected);
  }
}
