package org.coilsmith.api.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputError;
import org.coilsmith.api.io.InputException;
import org.junit.jupiter.api.Test;

class SettingsTest {
  @Test
  void aRangeIsDescribedAtItsTrueSize() {
    assertThat(Range.between(1e-3, 10).describe("mm")).isEqualTo("at least 1 mm and at most 10 m");
    assertThat(Range.above(0, 2).describe("mT/m")).isEqualTo("more than 0 and at most 2000 mT/m");
    assertThat(Range.atLeast(0.05).describe("%")).isEqualTo("at least 5 %");
  }

  private static final Parameter<Double> GAP = Parameter.length("gap", "Between the plates.");
  private static final Parameter<Integer> TURNS =
      Parameter.whole("turns", 1, 9, "Turns.").withDefault(3);
  private static final Parameter<Vec3> CENTRE = Parameter.position("centre", "Centre.").optional();
  private static final List<Parameter<?>> ALL = List.of(GAP, TURNS, CENTRE);

  @Test
  void givesValuesInSiUnitsAndDefaults() {
    Settings settings =
        Settings.of(ALL, Map.of("gap", "40 mm", "centre", List.of("1 m", "0 m", "-5 cm")));
    assertThat(settings.get(GAP)).isCloseTo(0.04, within(1e-15));
    assertThat(settings.get(TURNS)).isEqualTo(3);
    assertThat(settings.isWritten(TURNS)).isFalse();
    assertThat(settings.find(CENTRE)).contains(new Vec3(1, 0, -0.05));
  }

  @Test
  void equalValuesAreOneCacheKey() {
    assertThat(Settings.of(ALL, Map.of("gap", "1 m")))
        .isEqualTo(Settings.of(ALL, Map.of("gap", "100 cm", "turns", 3L)))
        .isNotEqualTo(Settings.of(ALL, Map.of("gap", "2 m")));
  }

  @Test
  void collectsEveryErrorWithTheTypoFirst() {
    assertThatThrownBy(
            () ->
                Settings.of(
                    ALL, Map.of("gpa", "1 mm", "turns", 12L, "centre", List.of(1L, 2L, 3L))))
        .isInstanceOfSatisfying(
            InputException.class,
            e ->
                assertThat(e.errors().stream().map(InputError::cause))
                    .containsExactly(
                        "unknown key \"gpa\"; did you mean \"gap\"?",
                        "the key \"gap\" is missing. Between the plates.",
                        "the value must be at least 1 and at most 9",
                        "the unit is missing; write it in quotes, such as \"1 mm\", or \"1000 mm\" if 1 is in metres"));
  }
}
