package org.coilsmith.wireimport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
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

class ImportTest {
  private static final String WIRE = "\n[winding]\nwire-diameter = '1 mm'\n";
  private static final String SQUARE =
      """
      * square
      .Units mm
      .default w = 1 h=2 z=0 rho=2e-5
      N1 x=-50 y=-50
      N2 x=50 y=-50
      N3 x=50
      + y=50
      N4 x=-50 y=50
      N5 x=-50 y=-50
      E3 N3 N4
      E1 N1 N2
      E2 n3 n2
      E4 N4 N5
      .equiv N5 end
      .external N1 end
      .end
      """;

  @TempDir Path folder;

  private Run analyse(String name, String content, String keys) throws IOException {
    Files.writeString(folder.resolve(name), content);
    return solve("[[coil]]\nfile = '" + name + "'\n" + keys);
  }

  private Run solve(String design) {
    return new Engine()
        .solve(Designs.parse(design, folder.resolve("design.toml"), Map.of()), Progress.NONE);
  }

  private static Run example(String name) {
    return example(name, Map.of());
  }

  private static Run example(String name, Map<String, String> changes) {
    return new Engine()
        .solve(
            Designs.read(Path.of("../../../docs/examples", name + ".toml"), changes),
            Progress.NONE);
  }

  @Test
  void readsFastHenryWithItsOwnConductor() throws IOException {
    Run run = analyse("square.inp", SQUARE, "");
    assertThat(run.value("centre.field_T_per_A"))
        .isCloseTo(2 * Math.sqrt(2) * 4e-7 / 0.1, withinPercentage(1e-6));
    assertThat(run.value("wires.resistance_ohm"))
        .isCloseTo(2e-8 * 0.4 / 2e-6, withinPercentage(1e-6));
    // Grover's formula for a square of side s: 2 mu0 s / pi (ln(s / g) - 0.774).
    assertThat(run.value("wires.inductance_H"))
        .isCloseTo(8e-7 * 0.1 * (Math.log(0.1 / (0.2235 * 3e-3)) - 0.774), withinPercentage(0.5));
    Runs.write(run, folder.resolve("out"), Progress.NONE);
    assertThat(
            Runs.read(folder.resolve("out")).targets().get(0).sample().contains().test(Vec3.ZERO))
        .isTrue();
  }

  @Test
  void fastHenryKnowsKeywordsByThreeLetters() throws IOException {
    String brief =
        SQUARE
            .replaceAll("(?m)^(\\.\\w{3})\\w+", "$1")
            .replace(".end", ".fre fmin=1 fmax=1\n.ends");
    assertThat(analyse("brief.inp", brief, "").value("wires.inductance_H"))
        .isEqualTo(analyse("square.inp", SQUARE, "").value("wires.inductance_H"));
    assertThatThrownBy(() -> analyse("slip.inp", SQUARE.replace(" mm", " millimeters"), ""))
        .hasMessageContaining("as mils");
  }

  @Test
  void eachFastHenrySegmentCountsWithItsOwnSection() throws IOException {
    Run run = analyse("mixed.inp", SQUARE.replace("E1 N1 N2", "E1 N1 N2 w=6 h=4 rho=1e-4"), "");
    assertThat(run.value("wires.resistance_ohm"))
        .isCloseTo(2e-8 * 0.3 / 2e-6 + 1e-7 * 0.1 / 24e-6, withinPercentage(1e-6));
    // As FastHenry gives at 1 Hz. The commonest section throughout gives 339 nH.
    assertThat(run.value("wires.inductance_H")).isCloseTo(315.36e-9, withinPercentage(0.5));
  }

  @Test
  void portsOfDifferentConductorsAreToldTheirOwnFigures() throws IOException {
    String second = "N6 x=0 y=0 z=20\nN7 x=100 y=0 z=20\nE5 N6 N7 w=4 h=5\n.ext N6 N7\n.end";
    assertThat(analyse("two.inp", SQUARE.replace(".end", second), "").findings().toString())
        .contains("port 1 has 4 mΩ", "port 2 has 100 µΩ");
  }

  @Test
  void readsBackWhatItWrites() {
    Run drawn = example("mutual-pickup");
    Runs.write(drawn, folder, Progress.NONE);
    for (String source : List.of("file = 'wires.csv'\nunits = 'm'" + WIRE, "file = 'coil.inp'")) {
      Run read = solve("[[coil]]\n" + source);
      for (String key :
          List.of(
              "channels.inductance_1_H",
              "channels.inductance_2_H",
              "channels.mutual_1_2_H",
              "wires.length_m")) {
        assertThat(read.value(key)).as(key).isCloseTo(drawn.value(key), withinPercentage(0.5));
      }
    }
  }

  @Test
  void golayCoilHasItsTextbookEfficiency() {
    Run run = example("imported-golay");
    assertThat(run.met()).isTrue();
    assertThat(run.value("wires.efficiency_T_per_m_per_A"))
        .isCloseTo(9.2e-7 / 0.01, withinPercentage(1));
  }

  @Test
  void tableOfLoopsMakesAHelmholtzPair() throws IOException {
    Run run =
        analyse("loops.csv", "Diameter;z;turns\ncm;cm;-\n20;5,0;1\n", "pairs = 'helmholtz'" + WIRE);
    assertThat(run.value("centre.field_T_per_A"))
        .isCloseTo(Math.pow(0.8, 1.5) * 4e-7 * Math.PI / 0.1, withinPercentage(1e-3));
    assertThat(run.value("centre.gradient_z_T_per_m_per_A")).isZero();
  }

  @Test
  void currentsOfOneSizeAreOneChannel() throws IOException {
    String maxwell = "radius,z,current\n100,-86.6,-3\n100,86.6,3\n";
    Run run = analyse("loops.csv", maxwell, "units = 'mm'" + WIRE);
    assertThat(run.wires().currents()).containsExactly(3);
    assertThat(run.value("centre.gradient_z_T_per_m_per_A"))
        .isCloseTo(8.058e-7 / 0.01, withinPercentage(0.05));
    assertThat(
            analyse("loops.csv", maxwell.replace("-3", "-1"), "units = 'mm'" + WIRE)
                .wires()
                .currents())
        .containsExactly(new double[] {-1, 3}, within(1e-12));
  }

  @Test
  void barePointsSplitWhereTheyReturn() throws IOException {
    String triangles = "0 0 0\n90 0 0\n90 0 0\n0 90 0\n0 0 0\n0 0 20\n90 0 20\n0 90 20\n";
    Run open = analyse("points.txt", triangles, "units = 'mm'" + WIRE);
    assertThat(open.wires().winding().paths())
        .extracting(WirePath::closed)
        .containsExactly(true, false);
    assertThat(open.findings(Note.class))
        .anyMatch(note -> note.warning() && note.text().contains("open"));
    Run closed =
        analyse("points.txt", triangles, "units = 'mm'\nclose = true\nconnect = 'separate'" + WIRE);
    assertThat(closed.value("channels.inductance_2_H"))
        .isCloseTo(closed.value("channels.inductance_1_H"), withinPercentage(0.01));
  }

  @Test
  void importedChannelsShim() {
    Run run =
        example("multi-coil-shim", Map.of("target.1.region.points", "50", "current-set", "[]"));
    assertThat(run.met()).isTrue();
    assertThat(run.wires().winding().channelCount()).isEqualTo(32);
    Points point = Points.of(Vec3.ZERO, new Vec3(0, 0, 0.05));
    double[] field =
        run.wires()
            .basis()
            .fieldOf(run.wires().currents(), point, Progress.NONE)
            .along(Axis.Z.unit());
    assertThat(field[1] - field[0]).isCloseTo(0.5e-3 * 0.0025, withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "E4 N4 N5 | E4 N4 N6 | square.inp:13: the node \"n6\" is not defined",
        "E4 N4 N5 | * none | square.inp:15: no wire leads",
        ".equiv N5 end | E5 N2 N4;.equiv N5 end | parallel branch",
        ".external N1 end | .external N1 end;.external N2 N3 | two ports",
        ".external N1 end | * none | no .external",
        ".end | * cut | no .end",
        "* square | ; | as a title",
        ".Units mm | .units millimeters | square.inp:2: expected one of",
        "h=2 | h=2,5 | decimal point",
        "h=2 | h=0 | must be positive",
        "z=0 | nwinc=2 | square.inp:4: z is given neither",
        "N4 x | N3 x | defined twice",
        "E1 N1 N2 | G1 x1=0 | ground plane"
      })
  void explainsBadFastHenry(String old, String replacement, String message) {
    assertThatThrownBy(
            () -> analyse("square.inp", SQUARE.replace(old, replacement.replace(';', '\n')), ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "path,x,y,z;1,0,0,0;1,0,0,0 | coil.csv:2: this path has only one point",
        "path,x,y,z;1,0,0,0;,9,0,0 | coil.csv:3: column \"path\" has no value",
        "x,y,z,current;0,0,0,1;9,0,0,2 | coil.csv:3: the current changes",
        "radius,z;50,0;-5,9 | coil.csv:3: the radius",
        "radius,z,turns;50,0,1.5 | whole number",
        "radius,turns;50,1 | no position",
        "radius,z,turns;50,0,1e9 | more than the limit",
        "radius,z,channel,current;50,0,A,1;50,9,A,2 | coil.csv:3: this is in series with line 2"
      })
  void explainsBadTables(String table, String message) {
    assertThatThrownBy(() -> analyse("coil.csv", table.replace(';', '\n'), "units = 'mm'" + WIRE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
