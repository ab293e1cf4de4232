package org.coilsmith.assemblies;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.io.InputError;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;

/**
 * A member as the assembly file asks for it.
 *
 * @param design with the overrides that the file writes, before it is stacked or decoupled
 * @param places where each override is written
 * @param finished the run that is taken as it is, if there is one
 */
record MemberPlan(
    Settings table, Design design, Map<String, Place> places, Optional<Run> finished) {
  String name() {
    return table.get(AssemblyKeys.MEMBER_NAME);
  }

  Optional<Axis> axis() {
    return table.find(AssemblyKeys.AXIS).map(Axis::of);
  }

  /** Whether the assembly may move its wires' surface, and has one to move. */
  boolean isOnSurface() {
    return finished.isEmpty() && !design.surfaces().isEmpty();
  }

  /** Its design with further values. */
  Design with(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(design.overrides());
    all.keySet().removeAll(more.keySet());
    all.putAll(more);
    return more.isEmpty()
        ? design
        : blaming(() -> Designs.parse(design.text(), design.file(), all));
  }

  /** Does some work on its design, so that an error names the member and the line at fault. */
  <T> T blaming(Supplier<T> work) {
    return blaming(table, places, work);
  }

  static <T> T blaming(Settings table, Map<String, Place> places, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      InputException blamed =
          new InputException(
              e.errors().stream().map(error -> located(error, table, places)).toList());
      // A study tells by the cause whether the machine or the design was at fault.
      blamed.initCause(e.getCause());
      throw blamed;
    }
  }

  /** The engine blames --set for any override; this blames the line that gave it. */
  private static InputError located(InputError error, Settings table, Map<String, Place> places) {
    Place place = error.place();
    if (place.file().equals(AssemblyReader.FLAG)) {
      String key = place.key();
      Place written =
          places.entrySet().stream()
              .filter(
                  named ->
                      (key + ".").startsWith(named.getKey() + ".")
                          || named.getKey().startsWith(key + "."))
              .map(Map.Entry::getValue)
              .reduce((earlier, later) -> later)
              .orElse(table.place());
      place = new Place(written.file(), written.line(), written.column(), key);
    }
    return new InputError(
        place,
        "in member " + table.get(AssemblyKeys.MEMBER_NAME) + ", " + error.cause(),
        error.spots());
  }
}
