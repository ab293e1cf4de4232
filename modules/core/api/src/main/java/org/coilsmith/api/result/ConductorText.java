package org.coilsmith.api.result;

import java.util.Optional;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.units.Units;

/** Words for a run's conductors. They need no design, which a stored run may be unable to read. */
final class ConductorText {
  private ConductorText() {}

  static Optional<String> of(Run run, String block) {
    return switch (block) {
      case "sheet" -> Optional.of(sheet(run));
      case "wires" -> Optional.of(loops(run.wires().winding()));
      case "winding" -> run.joined().map(coil -> "one path of " + wire(coil.winding().wire()));
      default ->
          run.fabricated().stream()
              .filter(one -> one.block().equals(block))
              .findFirst()
              .map(
                  one ->
                      one.name()
                          + " with its links and return, taken as "
                          + wire(one.coil().winding().wire()));
    };
  }

  private static String sheet(Run run) {
    return run.figure("sheet.thickness_m")
        .map(thickness -> "a solid sheet, " + thickness.text() + " thick")
        .orElse(run.sheet().isPresent() ? "a solid sheet" : "the currents as they were solved");
  }

  private static String loops(Winding winding) {
    int count = winding.paths().size();
    return count + (count == 1 ? " loop of " : " loops of ") + wire(winding.wire());
  }

  private static String wire(WireSection wire) {
    String width = Units.format(wire.width(), "m");
    return wire.round()
        ? width + " round wire"
        : width + " by " + Units.format(wire.height(), "m") + " strip";
  }
}
