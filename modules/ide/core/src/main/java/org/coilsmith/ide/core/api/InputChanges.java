package org.coilsmith.ide.core.api;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says how a design has changed since a run, from the {@link Run#inputs} of both. */
public final class InputChanges {
  private static final String DIGEST = ".sha256";
  private static final Pattern EXPORT_OPTION = Pattern.compile("export\\.([^.]+)\\..*");

  private InputChanges() {}

  /**
   * A phrase for each change that could alter the run, such as "Surface 1 diameter is now 350 mm".
   *
   * @param varied keys that are expected to differ
   */
  public static List<String> between(
      Map<String, String> then, Map<String, String> now, Set<String> varied) {
    return Stream.concat(now.keySet().stream(), then.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(then.get(key), now.get(key)))
        .filter(key -> varied.stream().noneMatch(other -> overlap(key, other)))
        .filter(key -> matters(key, then) || matters(key, now))
        .map(key -> describe(key, now))
        .toList();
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

  private static String describe(String key, Map<String, String> now) {
    if (key.endsWith(DIGEST)) {
      return Labels.key(key.substring(0, key.length() - DIGEST.length())) + " has changed";
    }
    String value = now.get(key);
    return Labels.key(key) + (value == null ? " is no longer given" : " is now " + value);
  }
}
