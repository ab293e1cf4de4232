package org.coilsmith.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Vec3;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

class FlagsTest {
  private static final Parameter<Vec3> CENTRE = Parameter.position("centre", "Where.").optional();
  private static final List<Parameter<?>> ALL =
      List.of(
          CENTRE,
          Parameter.flag("grid", false, "Off at first."),
          Parameter.flag("fit", true, "On 100 % at first."),
          Parameter.text("account", "A text.").optional(),
          Parameter.list("weights", new ValueType.Real(Range.ANY), "Numbers."));

  @Test
  void aSwitchTakesOnlyTrueOrFalseAsItsValue() {
    assertThat(written("--grid", "run", "--fit")).isEqualTo(Map.of("grid", true, "fit", true));
    assertThat(written("--fit", "false", "--grid=true", "run"))
        .isEqualTo(Map.of("grid", true, "fit", false));
  }

  @Test
  void textsAreReadByTheirParametersType() {
    Map<String, Object> written =
        written(
            "--account",
            "007",
            "--weights",
            "1, 2",
            "--weights",
            ".5",
            "--centre",
            "-1,0,2 m",
            "run");

    assertThat(written)
        .containsEntry("account", "007")
        .containsEntry("weights", List.of(1.0, 2.0, 0.5));
    assertThat(Settings.of(ALL, written).get(CENTRE)).isEqualTo(new Vec3(-1, 0, 2));
  }

  private static Map<String, Object> written(String... words) {
    CommandSpec spec = CommandSpec.create();
    spec.addPositional(PositionalParamSpec.builder().type(String.class).required(true).build());
    Flags.add(spec, ALL);
    new CommandLine(spec).parseArgs(words);
    return Flags.written(spec, ALL);
  }
}
