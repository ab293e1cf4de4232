package org.coilsmith.application.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a design leaves to us: its mesh, room for its wire, and loops that can be joined. */
class FirstTimeTest {
  private static final String COIL =
      """
      surface = [{ shape = "cylinder", diameter = "300 mm", length = "500 mm" }]
      target = [{ region = { shape = "sphere", diameter = "140 mm", points = 60 }, field = "x", strength = "10 mT/m", tolerance = "4 %" }]
      objective = [{ kind = "power" }]
      """;

  private static Run solve(String... changes) {
    Map<String, String> pairs = new LinkedHashMap<>();
    Stream.of(changes).map(pair -> pair.split("=", 2)).forEach(pair -> pairs.put(pair[0], pair[1]));
    return new Engine().solve(Designs.parse(COIL, Path.of("coil.toml"), pairs), Progress.NONE);
  }

  private static int vertices(Run run) {
    return run.sheet().orElseThrow().mesh().vertexCount();
  }

  private static List<String> notes(Run run) {
    return run.findings(Note.class).stream().map(Note::text).toList();
  }

  @Test
  void theEstimatedErrorOfTheMeshIsWhatAFarFinerOneShows() {
    Run usual = solve("solver.judge=sheet");
    Run fine = solve("solver.judge=sheet", "surface.1.element-size=6 mm");

    assertThat(fine.figure("sheet.discretisation_error")).isEmpty();
    // Elements a third as large leave a ninth of the error.
    double shown = Math.abs(usual.value("sheet.power_W") / fine.value("sheet.power_W") - 1) * 9 / 8;
    assertThat(usual.value("sheet.discretisation_error"))
        .isLessThan(0.01)
        .isBetween(shown / 2, 2 * shown);
  }

  @Test
  void manyContoursGetAFinerMeshAndOnlyAStatedOneIsWarnedOf() {
    Run open = solve("solver.judge=sheet", "winding.contours=110");
    Run stated =
        solve("solver.judge=sheet", "winding.contours=110", "surface.1.element-size=18 mm");

    assertThat(vertices(open)).isGreaterThan(3 * vertices(stated) / 2);
    assertThat(notes(open)).noneMatch(note -> note.contains("too coarse"));
    assertThat(notes(stated)).anyMatch(note -> note.contains("too coarse for 110 contours"));
  }

  @Test
  void aSheetThatItsWireDoesNotFitIsSpread() {
    Run thin = solve("surface.1.element-size=30 mm", "winding.wire-diameter=1 mm");
    double room = thin.value("sheet.min_spacing_m");
    Run thick =
        solve("surface.1.element-size=30 mm", "winding.wire-diameter=" + 1.15 * room + " m");

    assertThat(thin.figure("sheet.spreading_cost")).isEmpty();
    assertThat(thick.misses()).isEmpty();
    assertThat(thick.value("sheet.spreading_cost"))
        .isCloseTo(
            thick.value("sheet.power_W") / thin.value("sheet.power_W") - 1, withinPercentage(30));
  }

  @Test
  void everyLoopIsJoinedWhereTheInnerOnesWouldBeTooSmall() {
    String[] changes = {
      "surface.1.element-size=30 mm",
      "winding.wire-diameter=2 mm",
      "winding.contours=24",
      "winding.bend-radius=18 mm",
      "winding.join=true"
    };
    Run joined = solve(changes);
    changes[changes.length - 1] = "winding.join=false";

    assertThat(joined.value("build.turns"))
        .isEqualTo(joined.wires().winding().paths().size())
        .isLessThan(solve(changes).wires().winding().paths().size());
    assertThat(notes(joined)).noneMatch(note -> note.contains("leaves out"));
  }

  @Test
  @Tag("slow")
  void smoothFunctionsOnALargeMeshLoseNextToNoEnergy() {
    String[] changes = {
      "objective.1.kind=energy",
      "solver.judge=sheet",
      "surface.1.element-size=7.4 mm",
      "solver.symmetry=false"
    };
    Run smooth = solve(changes);
    changes[changes.length - 1] = "solver.symmetry=true";
    Run exact = solve(changes);

    assertThat(smooth.value("solver.smooth_functions")).isLessThan(vertices(smooth) / 2.0);
    assertThat(exact.figure("solver.smooth_functions")).isEmpty();
    assertThat(smooth.value("sheet.energy_J"))
        .isCloseTo(exact.value("sheet.energy_J"), withinPercentage(0.2));
  }
}
