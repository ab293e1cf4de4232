package org.coilsmith.application.release;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.coilsmith.api.io.TextFiles;

/** Names in groups. As text, each line is "group: name | name". */
final class Inventory {
  private final Map<String, Set<String>> groups = new TreeMap<>();

  static Inventory read(Path file) {
    Inventory read = new Inventory();
    for (String line : lines(file)) {
      String[] parts = line.split(": ", 2);
      read.add(parts[0], List.of(parts[1].split(" \\| ")));
    }
    return read;
  }

  /** The lines of a file, without its comments and blank lines. */
  static List<String> lines(Path file) {
    return TextFiles.read(file)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  void add(String group, String name) {
    groups.computeIfAbsent(group, unused -> new TreeSet<>()).add(name);
  }

  void add(String group, Collection<String> names) {
    names.forEach(name -> add(group, name));
  }

  /** Every name, as "group: name". */
  List<String> entries() {
    return groups.entrySet().stream()
        .flatMap(group -> group.getValue().stream().map(name -> group.getKey() + ": " + name))
        .toList();
  }

  /** The entries that the other lacks. */
  List<String> missingFrom(Inventory other) {
    Set<String> present = Set.copyOf(other.entries());
    return entries().stream().filter(entry -> !present.contains(entry)).toList();
  }

  String text() {
    return groups.entrySet().stream()
        .map(group -> group.getKey() + ": " + String.join(" | ", group.getValue()) + "\n")
        .collect(Collectors.joining());
  }
}
