package org.coilsmith.meshimport.repair;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;

/** Counts the repairs made to one mesh, and words them. */
final class RepairLog {
  private static final int MOST_MARKERS = 10;

  /** What can be repaired, or at least pointed out. */
  enum Kind {
    FLAT("Zero-area face", "removed %s of zero area", "face"),
    DOUBLED("Doubled face", "removed %s", "doubled face"),
    CRACK("Closed crack", "closed cracks at %s", "point"),
    SLIT(
        "Open gap",
        "a gap too wide to close as a crack stays open at %s, and no current crosses it",
        "point"),
    FLIPPED("Flipped face", "turned %s over to agree with the rest", "face"),
    INSIDE_OUT("Inside-out solid", "turned %s that the file has inside out", "solid"),
    PINCH("Pinch", "parted faces that touched only at %s", "point");

    private final String label;
    private final String sentence;
    private final String noun;

    Kind(String label, String sentence, String noun) {
      this.label = label;
      this.sentence = sentence;
      this.noun = noun;
    }
  }

  private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
  private final Map<Kind, Set<Vec3>> places = new EnumMap<>(Kind.class);

  void add(Kind kind, Vec3 place) {
    if (counts.merge(kind, 1, Integer::sum) <= MOST_MARKERS) {
      places.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(place);
    }
  }

  /** A note for each kind of repair, and markers at the first few places. */
  List<Finding> findings(String file) {
    List<Finding> findings = new ArrayList<>();
    places.forEach(
        (kind, where) -> {
          int count = counts.getOrDefault(kind, 0);
          String what =
              kind.sentence.replace("%s", count + " " + kind.noun + (count == 1 ? "" : "s"));
          findings.add(
              new Note(
                  kind == Kind.SLIT,
                  file
                      + ": "
                      + what
                      + (count == 1 ? ", at " : ", the first at ")
                      + Units.format(where.iterator().next())));
          where.forEach(place -> findings.add(new Marker(kind.label, place, false)));
        });
    return findings;
  }
}
