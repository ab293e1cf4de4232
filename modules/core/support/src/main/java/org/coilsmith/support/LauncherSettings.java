package org.coilsmith.support;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilsmith.api.io.TextFiles;

/** The installation's etc/coilsmith.conf, whose assignments are also read by a shell. */
public record LauncherSettings(Map<String, String> values) {
  /** A value is in double or single quotes, which may span lines, or else is one word. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?m)^[ \\t]*(\\w+)=(?:\"([^\"]*)\"|'([^']*)'|(\\S*))");

  /** Empty when Coilsmith is used as a library. */
  public static LauncherSettings installed() {
    return parse(
        Optional.ofNullable(System.getProperty("coilsmith.home"))
            .map(home -> Path.of(home, "etc", "coilsmith.conf"))
            .filter(Files::isRegularFile)
            .map(TextFiles::read)
            .orElse(""));
  }

  /** A backslash stands for itself, so that a Windows path can be pasted. */
  public static LauncherSettings parse(String text) {
    Map<String, String> values = new HashMap<>();
    ASSIGNMENT
        .matcher(text)
        .results()
        .forEach(
            found ->
                values.put(
                    found.group(1),
                    Stream.of(found.group(2), found.group(3), found.group(4))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow()));
    return new LauncherSettings(Map.copyOf(values));
  }

  /** Empty also for a value that is blank. */
  public Optional<String> find(String name) {
    return Optional.ofNullable(values.get(name)).filter(value -> !value.isBlank());
  }

  /** The words of a value; none if it is not set. */
  public List<String> words(String name) {
    return find(name).map(value -> List.of(value.strip().split("\\s+"))).orElse(List.of());
  }
}
