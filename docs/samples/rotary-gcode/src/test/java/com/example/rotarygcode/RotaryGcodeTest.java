package com.example.rotarygcode;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.testkit.api.TestKit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RotaryGcodeTest {
  private static final Pattern MOVE = Pattern.compile("G([01]) X(\\S+) A(\\S+)");

  @Test
  void cutsAsFarAsTheWiresAreLong(@TempDir Path folder) throws IOException {
    TestKit kit = TestKit.onCylinder();
    String program =
        Files.readString(kit.checkExporter(new RotaryGcode(), Map.of(), folder).get(0));
    double cut = 0;
    Vec3 last = Vec3.ZERO;
    for (Matcher move = MOVE.matcher(program); move.find(); ) {
      // On the unrolled cylinder, whose radius is 0.2 m.
      Vec3 to =
          new Vec3(
              Double.parseDouble(move.group(2)) / 1e3,
              0.2 * Math.toRadians(Double.parseDouble(move.group(3))),
              0);
      cut += move.group(1).equals("1") ? to.distance(last) : 0;
      last = to;
    }
    double length = kit.outcome().wires().winding().length();
    assertEquals(length, cut, 0.01 * length);
  }
}
