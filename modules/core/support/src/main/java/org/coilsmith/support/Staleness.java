package org.coilsmith.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether a run is still of its design, from the {@link Run#inputs} of both. */
public final class Staleness {
  /** The folder, beside a project's designs, that holds their runs. */
  public static final String RUNS = "runs";

  private static final String DIGEST = ".sha256";
  private static final Pattern EXPORT_OPTION = Pattern.compile("export\\.([^.]+)\\..*");

  private Staleness() {}

  /** The design that a run's folder belongs to; empty for a run that is kept outside a project. */
  public static Optional<Path> designOf(Path run) {
    Path ofDesign = run.getParent();
    Path runs = ofDesign == null ? null : ofDesign.getParent();
    return ofDesign != null && runs != null && runs.endsWith(RUNS)
        ? Optional.of(runs.resolveSibling(ofDesign.getFileName() + ".toml"))
        : Optional.empty();
  }

  /**
   * A phrase for each change that could alter the run, such as "surface.1.diameter is now 350 mm".
   *
   * @param varied keys that are expected to differ
   * @param worded how a dotted key is named
   */
  public static List<String> changes(
      Map<String, String> then,
      Map<String, String> now,
      Set<String> varied,
      UnaryOperator<String> worded) {
    return Stream.concat(now.keySet().stream(), then.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(then.get(key), now.get(key)))
        .filter(key -> varied.stream().noneMatch(other -> overlap(key, other)))
        .filter(key -> matters(key, then) || matters(key, now))
        .map(key -> describe(key, now, worded))
        .toList();
  }

  /** The first of some changes, and how many more there are. */
  public static Optional<String> summary(List<String> changes) {
    return changes.stream()
        .findFirst()
        .map(
            first -> first + (changes.size() > 1 ? ", and " + (changes.size() - 1) + " more" : ""));
  }

  private static boolean overlap(String key, String other) {
    return (key + ".").startsWith(other + ".") || other.startsWith(key + ".");
  }

  /** A file counts by its content, and an exporter's options only if the run uses that exporter. */
  private static boolean matters(String key, Map<String, String> inputs) {
    Matcher option = EXPORT_OPTION.matcher(key);
    return inputs.containsKey(key)
        && !inputs.containsKey(key + DIGEST)
        && (!option.matches()
            || List.of(inputs.getOrDefault("export.formats", "").split("[\\[\\], ]+"))
                .contains(option.group(1)));
  }

  private static String describe(
      String key, Map<String, String> now, UnaryOperator<String> worded) {
    if (key.endsWith(DIGEST)) {
      return worded.apply(key.substring(0, key.length() - DIGEST.length())) + " has changed";
    }
    String value = now.get(key);
    return worded.apply(key) + (value == null ? " is no longer given" : " is now " + value);
  }
}
