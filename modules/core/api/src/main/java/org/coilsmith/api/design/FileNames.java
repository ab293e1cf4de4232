package org.coilsmith.api.design;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Suggestions;

/** Finds the files that a design names. A fault is an IllegalArgumentException for the user. */
final class FileNames {
  private static final int MOST_MATCHES = 2000;
  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

  private FileNames() {}

  static InputFile one(Path designFile, String name) {
    Path path = resolve(designFile, name);
    if (!Files.isRegularFile(path)) {
      throw new IllegalArgumentException(
          "there is no file \"" + path + "\"; " + advice(path, name));
    }
    return read(path);
  }

  /** The files that match a name with * or ?, in the order in which a person would number them. */
  static List<InputFile> matching(Path designFile, String name) {
    String plain = withSlashes(name);
    int wild = plain.replace('?', '*').indexOf('*');
    if (wild < 0) {
      return List.of(one(designFile, name));
    }
    int fixed = plain.lastIndexOf('/', wild) + 1;
    Path folder = resolve(designFile, plain.substring(0, fixed));
    List<Path> found = List.of(folder);
    for (String step : plain.substring(fixed).split("/+", -1)) {
      found =
          found.stream()
              .flatMap(
                  parent ->
                      namesIn(parent).stream().filter(n -> fits(n, step)).map(parent::resolve))
              .limit(MOST_MATCHES + 1)
              .toList();
      if (found.size() > MOST_MATCHES) {
        throw new IllegalArgumentException(
            "\"" + name + "\" matches more than " + MOST_MATCHES + " files; narrow it");
      }
    }
    List<InputFile> files =
        found.stream().filter(Files::isRegularFile).map(FileNames::read).toList();
    if (files.isEmpty()) {
      throw new IllegalArgumentException(
          "no file matches \""
              + plain.substring(fixed)
              + "\" in \""
              + folder.toAbsolutePath()
              + "\"; paths are relative to the design file");
    }
    return files;
  }

  /** Hidden files, such as those that macOS leaves on other disks, are never meant. */
  private static boolean fits(String name, String pattern) {
    List<String> parts = List.of(pattern.split("\\*", -1));
    StringBuilder regex = new StringBuilder();
    for (int k = 0; k < parts.size(); k++) {
      String part = Pattern.quote(parts.get(k)).replace("?", "\\E.\\Q");
      // Taking the first place at which a middle part fits needs no backtracking.
      regex.append(k == 0 ? part : k < parts.size() - 1 ? "(?>.*?" + part + ")" : ".*" + part);
    }
    return !name.startsWith(".") && name.matches("(?iu)" + regex);
  }

  /** Backslashes too, so that a design written on Windows opens everywhere. */
  private static String withSlashes(String name) {
    // Between double quotes, TOML has made a tab of the \t in data\tube.stl.
    return name.replace("\t", "/t")
        .replace("\n", "/n")
        .replace("\r", "/r")
        .replace("\f", "/f")
        .replace("\b", "/b")
        .replace('\\', '/');
  }

  private static Path resolve(Path designFile, String name) {
    String plain = withSlashes(name);
    try {
      return designFile
          .resolveSibling(
              plain.startsWith("~/") ? System.getProperty("user.home") + plain.substring(1) : plain)
          .normalize();
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException(
          "\""
              + name
              + "\" cannot be the name of a file here"
              + (name.chars().anyMatch(c -> c > 127)
                  ? "; start Coilsmith in a UTF-8 locale, such as LC_ALL=C.UTF-8"
                  : ""),
          e);
    }
  }

  private static String advice(Path missing, String name) {
    if (name.contains("*")) {
      return "this key takes one file, and a pattern belongs in a list, such as files = [\""
          + withSlashes(name)
          + "\"]";
    }
    if (Files.isDirectory(missing)) {
      return "that is a folder";
    }
    String wanted = String.valueOf(missing.getFileName());
    List<String> beside = namesIn(missing.resolveSibling(""));
    return beside.stream()
        .filter(wanted::equalsIgnoreCase)
        .findFirst()
        .map(other -> "letter case counts, so write \"" + other + "\"")
        .orElseGet(
            () -> {
              String hint = Suggestions.hint(wanted, beside);
              return "paths are relative to the design file"
                  + (hint.startsWith("did you mean") ? "; " + hint : "");
            });
  }

  private static List<String> namesIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder.toAbsolutePath())) {
      return entries
          .map(entry -> String.valueOf(entry.getFileName()))
          .sorted(Comparator.comparing(FileNames::sortKey).thenComparing(name -> name))
          .toList();
    } catch (IOException | UncheckedIOException noFolder) {
      return List.of();
    }
  }

  /** Puts loop2 before loop10. */
  private static String sortKey(String name) {
    return DIGITS
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(digits -> "0".repeat(18 - digits.group().length()) + digits.group());
  }

  private static InputFile read(Path path) {
    try {
      return InputFile.of(path);
    } catch (IOException e) {
      throw new IllegalArgumentException(InputException.of(path, e).getMessage(), e);
    }
  }
}
