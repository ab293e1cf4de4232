package org.coilsmith.ide.core.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class InputChangesTest {
  private static List<String> between(Map<String, String> then, Map<String, String> now) {
    return InputChanges.between(then, now, Set.of());
  }

  @Test
  void aChangeIsSaidInTheFormsWords() {
    assertThat(
            between(
                Map.of("surface.1.element-size", "28 mm", "winding.join", "true"),
                Map.of("surface.1.element-size", "35 mm")))
        .containsExactly("Surface 1 element size is now 35 mm", "Winding join is no longer given");
  }

  @Test
  void aFileCountsByItsContentAndNotItsName() {
    Map<String, String> then = Map.of("surface.1.file", "a.stl", "surface.1.file.sha256", "12");
    assertThat(between(then, Map.of("surface.1.file", "b.stl", "surface.1.file.sha256", "12")))
        .isEmpty();
    assertThat(between(then, Map.of("surface.1.file", "a.stl", "surface.1.file.sha256", "13")))
        .containsExactly("Surface 1 file has changed");
  }

  @Test
  void anExportersOptionsCountOnlyIfTheRunUsesIt() {
    Map<String, String> then = Map.of("export.formats", "[report, pcb]");
    assertThat(
            between(
                then,
                Map.of(
                    "export.formats", "[report, pcb]",
                    "export.pcb.gap", "1 mm",
                    "export.copper-sheet.gap", "2 mm")))
        .containsExactly("Export pcb gap is now 1 mm");
  }

  @Test
  void whatAStudyVariesIsNoChange() {
    assertThat(
            InputChanges.between(
                Map.of("surface.1.move", "[0, 0, 1]", "surface.10.length", "1", "a.b", "1"),
                Map.of("surface.1.move", "[0, 0, 2]", "surface.10.length", "2", "a.b", "2"),
                Set.of("surface.1.move.3", "surface.1", "a")))
        .containsExactly("Surface 10 length is now 2");
  }
}
