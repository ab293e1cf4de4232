package org.coilsmith.tableformats.arrays;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;

/** What a file holds: the arrays that can be read, and the names of the rest. */
public final class Workspace {
  private static final int MOST_VARIABLES = 100_000;
  private static final int MOST_LISTED = 12;

  final List<Variable> variables = new ArrayList<>();
  final List<String> unread = new ArrayList<>();

  /** Whether the file's language lists an array with its first index running fastest. */
  final boolean firstFastest;

  private final Path file;

  Workspace(Path file, boolean firstFastest) {
    this.file = file;
    this.firstFastest = firstFastest;
  }

  void add(Variable variable) {
    if (variable.shape().contains(0)) {
      pass(variable.name(), "empty");
    } else {
      variables.add(variable);
      checkCount();
    }
  }

  /** Records something that cannot be a column, and what it is. */
  void pass(String name, String what) {
    unread.add(name + " (" + what + ")");
    checkCount();
  }

  private void checkCount() {
    Limits.check(
        Place.of(file),
        variables.size() + unread.size(),
        MOST_VARIABLES,
        "arrays",
        "save only what is needed");
  }

  /** The first few, for a message. */
  static String listed(List<?> things) {
    return things.stream()
            .limit(MOST_LISTED)
            .map(thing -> thing.toString().replaceAll("\\p{Cntrl}", " "))
            .collect(Collectors.joining(", "))
        + (things.size() > MOST_LISTED ? " and " + (things.size() - MOST_LISTED) + " more" : "");
  }

  @Override
  public String toString() {
    List<?> all = Stream.concat(variables.stream(), unread.stream()).toList();
    return all.isEmpty() ? "nothing" : listed(all);
  }
}
