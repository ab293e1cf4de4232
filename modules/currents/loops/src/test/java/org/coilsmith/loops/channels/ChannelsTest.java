package org.coilsmith.loops.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.loops.Examples;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ChannelsTest {
  private static final Lazy<Run> ROMERO =
      Lazy.of(
          () ->
              Examples.solve(
                  "romero-multi",
                  "current-set.1.target.1.region.points=50",
                  "current-set.2.target.1.region.points=50",
                  "current-set.3.target.1.region.points=50"));
  private static final String THIN = "coil.1.turns=[1]";
  private static final String SPARSE = "target.1.region.points=50";

  @Test
  void reproducesRomerosCurrents() {
    Run run = ROMERO.get();
    assertThat(run.met()).isTrue();
    assertThat(run.wires().currents())
        .containsExactly(
            new double[] {3.68, 2.12, -0.69, 0.90, 0.46, 0.36, 0.26, 0.15, 0.05}, within(0.1));
    assertThat(run.wires().winding().paths().get(0).points().get(0).z())
        .isCloseTo(0.045, within(1e-3));
    assertThat(run.value("wires.uniform_radius_m")).isGreaterThan(0.0185);
    assertThat(Examples.deviation(run.wires().winding(), 0.0185, 0.04)).isLessThan(0.025);
  }

  @Test
  void currentSetsTradeRegionForEfficiency() {
    Run run = ROMERO.get();
    double[][] regions = {{0.019, 0.04}, {0.019, 0.012}, {0.0055, 0.009}};
    for (int k = 0; k < regions.length; k++) {
      List<Double> currents =
          Arrays.stream(Examples.table(run, "current-sets").columns().get(k + 1).values())
              .boxed()
              .toList();
      Winding winding =
          new Winding(run.wires().winding().paths(), run.wires().winding().wire(), currents);
      assertThat(Examples.deviation(winding, regions[k][0], regions[k][1])).isBetween(0.024, 0.025);
    }
    assertThat(Stream.of(1, 2, 3).map(k -> run.value("set_" + k + ".power_W")).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  /** The figures are FastHenry's for this example's coil.inp; see docs/validation.md. */
  @Test
  void inductanceMatrixIsFastHenrys() {
    double[] outermost = {
      11.2361, 5.10757, 3.09330, 2.04143, 1.38186, 0.929767, 0.596678, 0.333630, 0.107317
    };
    double[] selves = {
      11.2361, 11.2027, 11.1512, 11.0682, 10.9273, 10.6738, 10.1851, 9.13837, 6.11356
    };
    List<DataTable.Column> matrix = Examples.table(ROMERO.get(), "inductance-matrix").columns();
    for (int k = 0; k < selves.length; k++) {
      assertThat(1e6 * matrix.get(k + 1).values()[0])
          .isCloseTo(outermost[k], withinPercentage(0.5));
      assertThat(1e6 * matrix.get(k + 1).values()[k]).isCloseTo(selves[k], withinPercentage(0.5));
    }
  }

  @Test
  void filesKeepTheChannels(@TempDir Path folder) throws IOException {
    Runs.write(ROMERO.get(), folder, Progress.NONE);
    assertThat(Files.readAllLines(folder.resolve("wires.csv")).get(0))
        .isEqualTo("path,x,y,z,channel");
    assertThat(
            Files.readAllLines(folder.resolve("coil.inp")).stream()
                .filter(line -> line.startsWith(".external")))
        .hasSize(9);
    assertThat(Runs.read(folder).wires().currents())
        .containsExactly(ROMERO.get().wires().currents(), within(1e-12));
  }

  @Test
  void searchStopsAtTheFirstCountThatMeets() {
    String loose = "constraint=[{ kind = 'uniformity', tolerance = '25 %' }]";
    Run run = Examples.solve("fewest-channels", THIN, SPARSE, loose);
    int count = 2 * run.wires().winding().channelCount();
    assertThat(run.met()).isTrue();
    assertThat(
            Examples.solve("fewest-channels", THIN, SPARSE, loose, "coil.1.count=" + (count - 2))
                .met())
        .isFalse();
  }

  /**
   * The solver would rather lose a little strength than raise a current, and the fitted drive takes
   * that back.
   */
  @Test
  void currentLimitHoldsAtTheFittedDrive() {
    String limit = "constraint=[{ kind = 'channel-current', max = '7.8 A' }]";
    Run free = Examples.solve("fewest-channels", THIN, SPARSE, "coil.1.count=18", "constraint=[]");
    Run limited = Examples.solve("fewest-channels", THIN, SPARSE, "coil.1.count=18", limit);
    assertThat(Vectors.maxAbs(free.wires().currents())).isGreaterThan(8);
    assertThat(limited.met()).isTrue();
    assertThat(Vectors.maxAbs(limited.wires().currents())).isBetween(7.6, 7.8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "coil.1.count=17 | pairs need an even count",
        "coil.1.count=80 | this length holds at most 38",
        "coil.1.turns=[] | at least one layer",
        "coil.1.currents=['1 A', '2 A'] | 2 currents for",
        "coil.1.currents=['0 A'] | every current is zero",
        "coil.1.currents=['1 A'] | searched for only with",
        "winding.wire-diameter=auto | give a wire-diameter",
        "winding.join=true | cannot be joined",
        "constraint.2.channels=[30] | the coil has only",
        "target.1.region.diameter=60 mm | touches the coil"
      })
  void explainsBadInput(String change, String message) {
    assertThatThrownBy(() -> Examples.solve("fewest-channels", change))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void loopsBesideChannelsAreRefused() {
    String loops = "loops=[{ diameter = \"200 mm\", length = \"400 mm\", count = 10 }]";
    assertThatThrownBy(() -> Examples.solve("fewest-channels", loops))
        .hasMessageContaining("neither [[surface]] nor [[loops]]");
    assertThatThrownBy(() -> Examples.solve("romero-single", "current-set=[{}]"))
        .hasMessageContaining("a current set is for the channels");
  }

  /** Both limits have the same label, and the wires break only the first. */
  @Test
  void theLimitThatTheFittedDriveBreaksIsTightened() {
    Function<Boolean, Run> solve =
        correct ->
            Examples.solve(
                "fewest-channels",
                THIN,
                SPARSE,
                "coil.1.count=8",
                "target.1.tolerance=40 %",
                "winding.correct=" + correct,
                "constraint=[{ kind = 'channel-current', max = '11.23 A' }, { kind = 'channel-current', max = '50 A', channels = [1] }]");
    assertThat(Vectors.maxAbs(solve.apply(false).wires().currents())).isGreaterThan(12);
    Run corrected = solve.apply(true);
    assertThat(corrected.met()).isTrue();
    assertThat(Vectors.maxAbs(corrected.wires().currents())).isBetween(11.0, 11.23);
  }

  @Test
  void aSetHasTheFiguresOfItsConstraints() {
    Run run =
        Examples.solve(
            "fewest-channels",
            THIN,
            SPARSE,
            "coil.1.count=8",
            "constraint=[]",
            "current-set=[{ constraint = [{ kind = 'uniformity', tolerance = '20 %' }] }]");
    assertThat(run.value("set_1.uniformity")).isBetween(0.0, 0.2);
    assertThat(run.figure("wires.uniformity")).isEmpty();
  }

  @Test
  void aSetKeepsItsCaveats() {
    Run run =
        Examples.solve(
            "fewest-channels",
            THIN,
            SPARSE,
            "coil.1.count=8",
            "constraint=[]",
            "current-set=[{ name = 'Rough', solver = { check = 'points' } }]");

    assertThat(run.caveats())
        .singleElement()
        .asString()
        .startsWith("Rough: the wires are judged only at the sample points");
  }
}
