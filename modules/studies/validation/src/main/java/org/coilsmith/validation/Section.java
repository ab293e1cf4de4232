package org.coilsmith.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;

/** One section of the validation page, as its data file declares it. */
record Section(Settings settings) {
  private static final Parameter<String> TITLE = Parameter.text("title", "The section's heading.");
  private static final Parameter<String> TEXT =
      Parameter.text("text", "Markdown that stands above.").withDefault("");
  private static final Parameter<List<Settings>> TABLES =
      Parameter.list(
          "table", new ValueType.Table(Comparison.PARAMETERS), "Designs beside published figures.");

  static Section read(Path file) {
    return new Section(Designs.settings(file, List.of(TITLE, TEXT, TABLES)));
  }

  /**
   * The section as Markdown; tells the consumer of each figure that is outside its allowance or off
   * its pin.
   */
  String markdown(Function<Design, Run> solver, Pins pins, Consumer<String> outside) {
    List<String> blocks = new ArrayList<>(List.of("## " + settings.get(TITLE), settings.get(TEXT)));
    for (Settings table : settings.get(TABLES)) {
      blocks.addAll(new Comparison(table).markdown(solver, pins, outside));
    }
    return blocks.stream()
        .map(String::strip)
        .filter(block -> !block.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }
}
