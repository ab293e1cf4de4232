package org.coilsmith.wireimport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Check;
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
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of wires as people save them give the coil that was meant, or a note. */
class WireTablesTest {
  /** Of a polygon of 48 sides and a radius of 100 mm. */
  private static final double PERIMETER = 9.6 * Math.sin(Math.PI / 48);

  @TempDir Path folder;

  /** The corners from one to before another, each through a format that takes two coordinates. */
  private static String corners(String format, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(
            k ->
                String.format(
                    Locale.ROOT,
                    format + "\n",
                    100 * Math.cos(k * Math.PI / 24),
                    100 * Math.sin(k * Math.PI / 24)))
        .collect(Collectors.joining());
  }

  private static String loop(String format) {
    return corners(format, 0, 48);
  }

  private Run solve(String keys) {
    String design = "[winding]\nwire-diameter = '1 mm'\n[[coil]]\nunits = 'mm'\nclose = true\n";
    return new Engine()
        .solve(Designs.parse(design + keys, folder.resolve("d.toml"), Map.of()), Progress.NONE);
  }

  private Run analyse(String table) throws IOException {
    Files.writeString(folder.resolve("w.csv"), table);
    return solve("file = 'w.csv'");
  }

  private static String notes(Run run) {
    return run.findings(Note.class).stream().map(Note::text).collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", ",,\n", "# upper loop\n", "NaN,NaN,NaN\n"})
  void aBreakPartsTheLoopsOfAHelmholtzPair(String gap) throws IOException {
    Run run = analyse(loop("%f,%f,-50") + gap + loop("%f,%f,50"));
    assertThat(run.value("wires.length_m")).isCloseTo(2 * PERIMETER, withinPercentage(1e-4));
    assertThat(run.value("centre.field_T_per_A")).isCloseTo(8.997e-6, withinPercentage(0.01));
    // FastHenry's value.
    assertThat(run.value("wires.inductance_H")).isCloseTo(1.506e-6, withinPercentage(1));
    assertThat(notes(run)).contains("w.csv, line 50: a new path starts");
  }

  @Test
  void turnsThatLieCloseArePartedToo() throws IOException {
    Run run = analyse(loop("%f,%f,0") + "\n" + loop("%f,%f,2"));
    assertThat(run.wires().winding().paths()).hasSize(2);
  }

  @Test
  void anEmptyLineWithinAWirePartsNothing() throws IOException {
    Run slip = analyse(corners("%f,%f,0", 0, 20) + "\n" + corners("%f,%f,0", 20, 48));
    assertThat(slip.value("wires.length_m")).isCloseTo(PERIMETER, withinPercentage(1e-4));
    assertThat(notes(slip)).contains("line 22: the wire is taken to run on");
    Run spaced = analyse(loop("%f,%f,0\n"));
    assertThat(spaced.value("wires.length_m")).isCloseTo(PERIMETER, withinPercentage(1e-4));
    assertThat(notes(spaced)).doesNotContain("w.csv");
  }

  @Test
  void warnsOfWireThatTheTableMayNotMean() throws IOException {
    assertThat(notes(analyse(loop("%f,%f,-50") + loop("%f,%f,50"))))
        .contains("line 49: the wire jumps");
    assertThat(notes(analyse(loop("1,%f,%f,0") + loop("2,%f,%f,30") + loop("1,%f,%f,60"))))
        .contains("line 97: a path's name comes back");
    assertThat(notes(analyse("radius,z,trns\n50,0,20\n"))).contains("the column \"trns\"");
  }

  @Test
  void fourColumnsWithNoHeaderAreToldByTheirContents() throws IOException {
    Run current = analyse(loop("30.0000,%f,%f,2.0000"));
    assertThat(current.wires().winding().paths().get(0).points().stream())
        .allMatch(point -> point.x() == 0.03);
    assertThat(current.wires().currents()).containsExactly(2);
    assertThat(notes(current)).contains("taken as \"x, y, z, current\"");
    Run paths = analyse(loop("1.0,%f,%f,30") + loop("2.0,%f,%f,60"));
    assertThat(paths.wires().winding().paths()).hasSize(2);
    assertThat(notes(paths)).contains("taken as \"path, x, y, z\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1, | 2, | 1 |",
        "1,\"#1\" | 2,Lower | 2 |",
        "#1,A | #2,A | 1 | start of a label",
        "1,\"a \"\"q\"\"~b\" | 2,\"a \"\"q\"\"~b\" | 1 |",
        "1, | 2,A | 2 | line 2: no channel is named here"
      })
  void everyLabelKeepsItsWire(String first, String second, int channels, String note)
      throws IOException {
    Run run =
        analyse(
            ("path,channel,x,y,z\n" + loop(first + ",%f,%f,50") + loop(second + ",%f,%f,-50"))
                .replace('~', '\n'));
    assertThat(run.value("wires.length_m")).isCloseTo(2 * PERIMETER, withinPercentage(1e-4));
    assertThat(run.wires().winding().channelCount()).isEqualTo(channels);
    assertThat(notes(run)).contains(note == null ? "" : note);
  }

  @Test
  void aChannelInMergedCellsHoldsForItsWire() throws IOException {
    Run run = analyse("channel,x,y,z\nA" + loop(",%f,%f,50") + "B" + loop(",%f,%f,-50"));
    assertThat(run.wires().winding().channelCount()).isEqualTo(2);
    assertThat(run.value("wires.length_m")).isCloseTo(2 * PERIMETER, withinPercentage(1e-4));
  }

  @Test
  void anAccentIsTheSameHoweverItIsEncoded() throws IOException {
    Run run =
        analyse(
            "path,x,y,z\n" + corners("\u00e9,%f,%f,0", 0, 20) + corners("e\u0301,%f,%f,0", 20, 48));
    assertThat(run.wires().winding().paths()).hasSize(1);
  }

  @Test
  void comsolsStreamlinesAreWires() throws IOException {
    Run run =
        analyse(
            "% Length unit: mm\n% x y z Streamline\n" + loop("%f %f -50 0") + loop("%f %f 50 1"));
    assertThat(run.value("centre.field_T_per_A")).isCloseTo(8.997e-6, withinPercentage(0.01));
    assertThat(notes(run)).doesNotContain("w.csv");
  }

  @Test
  void rowsInNoOrderAreDoubted() throws IOException {
    List<String> rows = new ArrayList<>(loop("%f,%f,0").lines().toList());
    Collections.shuffle(rows, new Random(1));
    assertThat(notes(analyse(String.join("\n", rows)))).contains("may not be in the order");
  }

  /**
   * A Helmholtz pair whose elements are shuffled, have their own ends, and partly run clockwise.
   */
  private static String sectionwise(double clockwise, boolean withCurrent) {
    Random random = new Random(2);
    List<String> points = new ArrayList<>();
    List<String> elements = new ArrayList<>();
    for (int k = 0; k < 96; k++) {
      points.addAll(corners("%f %f " + (k < 48 ? -50 : 50), k, k + 2).lines().toList());
      boolean back = random.nextDouble() < clockwise;
      elements.add((2 * k + (back ? 2 : 1)) + " " + (2 * k + (back ? 1 : 2)));
    }
    Collections.shuffle(elements, random);
    StringBuilder text =
        new StringBuilder(
            "% Version: COMSOL 6\n% Elements: 96\n% Length unit: mm\n% Coordinates\n");
    text.append(String.join("\n", points)).append("\n% Elements (lines)\n");
    text.append(String.join("\n", elements)).append('\n');
    for (int axis = 0; withCurrent && axis < 3; axis++) {
      text.append("% Data (J").append("xyz".charAt(axis)).append(")\n");
      for (String point : points) {
        double[] at = Stream.of(point.split(" ")).mapToDouble(Double::parseDouble).toArray();
        text.append(new double[] {-at[1], at[0], 0}[axis]).append('\n');
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, false, 1, nothing says",
    "0.8, false, -1, nothing says",
    "0.8, true, 1, along the vector"
  })
  void comsolsLineElementsAreChained(double clockwise, boolean withCurrent, int sign, String note)
      throws IOException {
    Run run = analyse(sectionwise(clockwise, withCurrent));
    assertThat(run.wires().winding().paths()).hasSize(2);
    assertThat(run.value("wires.length_m")).isCloseTo(2 * PERIMETER, withinPercentage(1e-4));
    assertThat(run.value("centre.field_T_per_A")).isCloseTo(sign * 8.997e-6, within(1e-9));
    assertThat(notes(run)).contains(note);
  }

  @ParameterizedTest
  @CsvSource({
    "unit: mm, unit: cm, another unit",
    "(lines), (lines)~1 99, branches",
    "(lines), (lines)~1 2 3, not a line",
    "(lines), (lines)~1 193, does not exist",
    "(Jz), (Jz)~0, one row for each"
  })
  void lineElementsThatMakeNoWireAreRefused(String text, String change, String cause) {
    assertThatThrownBy(() -> analyse(sectionwise(0, true).replace(text, change.replace('~', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aDoubledWireIsCalledSo() throws IOException {
    Run run = analyse(loop("1,%f,%f,0") + loop("2,%f,%f,0"));
    assertThat(run.findings(Check.class))
        .anyMatch(check -> !check.met() && check.advice().startsWith("Two wires coincide"));
  }

  @Test
  void aPatternReadsManyFilesInOrderAndTheRunKeepsThem() throws IOException {
    Path wires = Files.createDirectory(folder.resolve("wires"));
    for (int k = 1; k <= 11; k++) {
      Files.writeString(wires.resolve("loop" + k + ".txt"), corners("1 %f %f " + 10 * k, 0, 3));
    }
    assertThat(solve("files = ['wires/*.txt']").wires().winding().channelCount()).isEqualTo(1);
    Run run = solve("files = ['wires/*.txt']\nconnect = 'by-file'");
    assertThat(notes(run))
        .contains("loop1.txt to loop11.txt", "loop1.txt and 10 more: with no header");
    Runs.write(run, folder.resolve("out"), Progress.NONE);
    Files.delete(wires.resolve("loop2.txt"));
    Run again = new Engine().solve(Runs.read(folder.resolve("out")).design(), Progress.NONE);
    assertThat(again.wires().winding().paths())
        .hasSize(11)
        .allSatisfy(
            path ->
                assertThat(path.points().get(0).z())
                    .isCloseTo(0.01 * (path.channel() + 1), within(1e-12)));
    assertThatThrownBy(() -> solve("files = ['wires/*.txt', 'wires/loop3.txt']"))
        .hasMessageContaining("loop3.txt is named twice");
  }
}
