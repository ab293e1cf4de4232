package org.coilsmith.wireimport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wide and edge-wound strips. Lengths are in millimetres. */
class StripTest {
  private static final String DECK = "[[coil]]\nfile = 'strip.inp'\n";
  private static final String INDUCTANCE = "wires.inductance_H";

  @TempDir Path folder;

  /** A spiral or helix about z, whose radius and height grow by so much in each turn. */
  private record Spiral(double radius, double outwards, double upwards, int turns, int sides) {
    Vec3 at(double corner) {
      double angle = 2 * Math.PI * corner / sides;
      double r = radius + outwards * corner / sides;
      return new Vec3(r * Math.cos(angle), r * Math.sin(angle), upwards * corner / sides);
    }
  }

  private Run solve(String design) {
    return new Engine()
        .solve(Designs.parse(design, folder.resolve("a.toml"), Map.of()), Progress.NONE);
  }

  private void writeDeck(Spiral spiral, double width, double height, String facing)
      throws IOException {
    int count = spiral.turns * spiral.sides;
    StringBuilder deck =
        new StringBuilder("* strip\n.units mm\n.default w=" + width + " h=" + height + "\n");
    for (int k = 0; k <= count; k++) {
      Vec3 node = spiral.at(k);
      deck.append("N" + k + " x=" + node.x() + " y=" + node.y() + " z=" + node.z() + "\n");
    }
    for (int k = 0; k < count; k++) {
      Vec3 out = spiral.at(k + 0.5);
      deck.append("E" + k + " N" + k + " N" + (k + 1))
          .append(
              switch (facing) {
                case "axial" -> " wx=0 wy=0 wz=1\n";
                case "radial" -> " wx=" + out.x() + " wy=" + out.y() + " wz=0\n";
                default -> "\n";
              });
    }
    Files.writeString(folder.resolve("strip.inp"), deck + ".external N0 N" + count + "\n.end\n");
  }

  /**
   * The references are FastHenry 3.0's at 1 Hz, with 24 × 1 filaments, or 6 × 3 and 3 × 3 for bars.
   */
  @ParameterizedTest
  @CsvSource({
    "50, 1.5, 0, 6, 12, 20, 0.5, axial, 5.3346",
    "50, 0.7, 0, 4, 72, 20, 0.5, axial, 2.4844",
    "30, 0, 1.2, 5, 36, 10, 1, radial, 2.0957",
    "30, 0, 1.2, 5, 36, 1, 10, axial, 2.0957",
    "20, 5.2, 0, 4, 24, 5, 0.1, unsaid, 1.2082",
    "20, 0, 2.1, 5, 24, 2, 1, axial, 1.3449",
    "10, 0, 2.05, 5, 24, 2, 2, axial, 0.45201",
    "200, 0, 0.6, 3, 24, 2, 0.5, radial, 12.485"
  })
  void closeTurnsFitAndHaveFastHenrysInductance(
      double radius,
      double outwards,
      double upwards,
      int turns,
      int sides,
      double width,
      double height,
      String facing,
      double microhenries)
      throws IOException {
    writeDeck(new Spiral(radius, outwards, upwards, turns, sides), width, height, facing);
    Run run = solve(DECK);
    assertThat(run.value(INDUCTANCE)).isCloseTo(1e-6 * microhenries, withinPercentage(1));
    assertThat(run.met()).isTrue();
  }

  @Test
  void aBandAsLongAsItIsWideHasNagaokasInductance() throws IOException {
    Files.writeString(folder.resolve("loop.csv"), "radius,z\n50,0\n");
    Run run =
        solve(
            "[[coil]]\nfile = 'loop.csv'\nunits = 'mm'\n[winding]\nwire-width = '100 mm'\nwire-height = '0.01 mm'");
    double endless = 4e-7 * Math.PI * Math.PI * 0.05 * 0.05 / 0.1;
    assertThat(run.value(INDUCTANCE)).isCloseTo(0.6884 * endless, withinPercentage(0.5));
  }

  @Test
  void turnsThatOverlapEitherWayAreMissed() throws IOException {
    writeDeck(new Spiral(50, 0.4, 0, 3, 24), 20, 0.5, "axial");
    assertThat(solve(DECK).met()).as("face to face").isFalse();
    writeDeck(new Spiral(50, 0, 18, 3, 24), 20, 0.5, "axial");
    assertThat(solve(DECK).met()).as("side by side").isFalse();
    writeDeck(new Spiral(50, 0.7, 5, 3, 24), 20, 0.5, "axial");
    assertThat(solve(DECK).met()).as("lapped").isTrue();
  }

  @Test
  void aStripKeepsItsWayWhenTurnedStoredAndExported() throws IOException {
    writeDeck(new Spiral(50, 1.5, 0, 3, 12), 20, 0.5, "axial");
    Run turned = solve(DECK + "rotate = ['90 deg', '0 deg', '0 deg']");
    assertThat(turned.value(INDUCTANCE))
        .isCloseTo(solve(DECK).value(INDUCTANCE), withinPercentage(0.01));
    assertThat(turned.built().winding().paths().get(0).widths().orElseThrow().stream())
        .allMatch(width -> Math.abs(width.y()) > 0.999);
    Path out = folder.resolve("out");
    Runs.write(turned, out, Progress.NONE);
    assertThat(Runs.read(out).built().winding()).isEqualTo(turned.built().winding());
    assertThat(solve("[[coil]]\nfile = 'out/coil.inp'").value(INDUCTANCE))
        .isCloseTo(turned.value(INDUCTANCE), withinPercentage(1));
  }

  @Test
  void aTableSaysHowItsStripLiesOrGetsAWarning() throws IOException {
    Spiral foil = new Spiral(50, 1.5, 0, 6, 12);
    StringBuilder rows = new StringBuilder();
    for (int k = 0; k <= 72; k++) {
      rows.append(foil.at(k).x() + "," + foil.at(k).y() + ",0,0,0,1\n");
    }
    String design =
        "[[coil]]\nfile = 'foil.csv'\nunits = 'mm'\n[winding]\nwire-width = '20 mm'\nwire-height = '0.5 mm'";
    Files.writeString(folder.resolve("foil.csv"), "x,y,z,wx,wy,wz\n" + rows);
    assertThat(solve(design).value(INDUCTANCE)).isCloseTo(5.3346e-6, withinPercentage(1));
    Files.writeString(
        folder.resolve("foil.csv"), "x,y,z\n" + rows.toString().replace(",0,0,1\n", "\n"));
    assertThat(solve(design).findings(Note.class).toString()).contains("which way the strip faces");
  }
}
