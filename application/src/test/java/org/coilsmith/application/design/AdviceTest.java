package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.result.Advice;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search for the number of turns, and the advice for a miss, on a coarse X gradient. */
class AdviceTest {
  private static final Engine ENGINE = new Engine();
  private static final String COIL =
      """
      surface = [{ shape = "cylinder", diameter = "300 mm", length = "500 mm", element-size = "45 mm" }]
      target = [{ region = { shape = "sphere", diameter = "140 mm", points = 60 }, field = "x", strength = "10 mT/m", tolerance = "4 %" }]
      winding = { contours = 12, wire-diameter = "2 mm" }
      """;

  @TempDir Path folder;

  private Design design(Map<String, String> changes) {
    return Designs.parse(COIL, folder.resolve("coil.toml"), changes);
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    Stream.of(text.split(";"))
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> pairs.put(pair[0], pair[1]));
    return pairs;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "winding.wire-diameter=14 mm;winding.contours=20 | winding.contours | winding.wire-diameter",
        "winding.contours=2;winding.correct=false;target.1.tolerance=8 % | winding.contours | target.1.tolerance",
        "constraint.1={ kind = 'inductance', max = '1 uH' };solver.judge=sheet | constraint.1.max | constraint.1.max"
      })
  void everyEntryGivesAMetRun(String fault, String first, String last) {
    Run missed = ENGINE.solveAndAdvise(design(pairs(fault)), Progress.NONE);

    assertThat(missed.met()).isFalse();
    assertThat(missed.advice().get(0).set()).containsKey(first);
    assertThat(missed.advice().get(missed.advice().size() - 1).set()).containsKey(last);
    for (Advice advice : missed.advice()) {
      Map<String, String> changes = pairs(fault);
      changes.putAll(advice.set());
      assertThat(new Engine().solve(design(changes), Progress.NONE).misses())
          .as(advice.text())
          .isEmpty();
    }
  }

  @Test
  void aVectorWithDivergenceGetsOneToleranceWhichIsStored() throws IOException {
    Run missed =
        ENGINE.solveAndAdvise(
            design(
                pairs(
                    "target.1={ kind = 'vector', region = { shape = 'sphere', diameter = '100 mm', points = 30 }, field-x = 'x', field-y = '0', field-z = '0', strength = '1 mT/m', tolerance = '5 %' };solver.judge=sheet")),
            Progress.NONE);
    Runs.write(missed, folder.resolve("out"), Progress.NONE);

    assertThat(missed.misses()).hasSize(2).anyMatch(miss -> miss.contains(" component, is"));
    assertThat(missed.advice())
        .singleElement()
        .satisfies(advice -> assertThat(advice.set()).containsOnlyKeys("target.1.tolerance"));
    assertThat(Runs.read(folder.resolve("out")).advice()).isEqualTo(missed.advice());
    assertThat(
            new ObjectMapper()
                .readTree(folder.resolve("out/result.json").toFile())
                .at("/advice/0/set/target.1.tolerance")
                .asText())
        .isEqualTo(missed.advice().get(0).set().get("target.1.tolerance"));
  }

  @Test
  void fewestIsTheLeastCountWithinTheCurrentLimit() {
    Map<String, String> changes =
        pairs("constraint.1={ kind = 'current', max = '30 A' };winding.contours=Fewest");
    Run run = ENGINE.solve(design(changes), Progress.NONE);
    double count = run.value("wires.contours");

    assertThat(run.misses()).isEmpty();
    assertThat(run.value("wires.current_A") * count / (count - 2)).isGreaterThan(30);
  }

  @Test
  void aMissedRunIsHandedOverBeforeTheSearchThatIsStopped() {
    List<Run> kept = new CopyOnWriteArrayList<>();
    Progress stopped =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return !kept.isEmpty();
          }
        };
    Design design = design(pairs("winding.contours=2;winding.correct=false"));
    assertThatThrownBy(() -> ENGINE.solveAndAdvise(design, stopped, kept::add))
        .isInstanceOf(CancellationException.class);
    Runs.write(kept.get(0), folder, Progress.NONE);
    assertThat(Runs.read(folder).misses())
        .isNotEmpty()
        .isEqualTo(ENGINE.solve(design, Progress.NONE).misses());
    assertThat(Runs.read(folder).advice()).isEmpty();
  }
}
