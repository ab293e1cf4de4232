package org.coilsmith.ide.core.api;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file or folder that has been renamed. Both paths are absolute. */
public record Move(Path from, Path to) {
  private static final Pattern DESIGN_NAME =
      Pattern.compile("\"([^\"\\\\\\n]+\\.toml)\"|'([^'\\n]+\\.toml)'");

  /** Where a path is now. */
  public Path applyTo(Path path) {
    return path.startsWith(from) ? to.resolve(from.relativize(path)) : path;
  }

  /** The text of a study or an assembly in a file, naming its designs as they are called now. */
  public String applyTo(String text, Path file) {
    Path folder = Objects.requireNonNull(file.getParent());
    return DESIGN_NAME
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    renamed(Objects.requireNonNullElse(match.group(1), match.group(2)), folder)
                        .map(name -> '"' + name + '"')
                        .orElse(match.group())));
  }

  private Optional<String> renamed(String name, Path folder) {
    try {
      Path named = folder.resolve(name).normalize();
      Path now = applyTo(named);
      return now.equals(named)
          ? Optional.empty()
          : Optional.of(
              (Path.of(name).isAbsolute() ? now : folder.relativize(now))
                  .toString()
                  .replace('\\', '/'));
    } catch (InvalidPathException noName) {
      return Optional.empty();
    }
  }
}
