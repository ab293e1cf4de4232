package org.coilsmith.studies.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.engine.api.Designs;

/**
 * All that is needed to solve one point.
 *
 * @param id a digest of every value and file of the design, so that a result is reused only for the
 *     very same one
 * @param files those that the design names, by key
 */
public record Request(
    String id,
    Path file,
    String text,
    Map<String, String> overrides,
    Map<String, InputFile> files) {

  /** For a design, given its {@link Designs#inputs}. */
  public static Request of(Design design, Map<String, String> inputs) {
    return new Request(
        digest(inputs), design.file(), design.text(), design.overrides(), design.root().files());
  }

  /** For an assembly, whose files are numbered since they belong to many designs. */
  public static Request ofAssembly(Path file, String text, Map<String, String> overrides) {
    Assembly assembly = Assembly.parse(text, file, overrides);
    Map<String, InputFile> files = new LinkedHashMap<>();
    assembly.files().forEach(input -> files.put("file." + (files.size() + 1), input));
    return new Request(digest(assembly.inputs()), file, text, overrides, files);
  }

  /** The assembly, if this is one. Its designs are read again, so they must be as they were. */
  public Optional<Assembly> assembly() {
    if (!Assembly.isNamed(file)) {
      return Optional.empty();
    }
    Assembly assembly = Assembly.parse(text, file, overrides);
    if (!digest(assembly.inputs()).equals(id)) {
      // It says nothing about this point, which is tried again when the files are as before.
      throw InputException.of(
          file,
          new IOException(
              "a member's design or file has changed since the study began; run the study again"));
    }
    return Optional.of(assembly);
  }

  /** Sixteen hexadecimal digits that stand for some values, whatever their order. */
  public static String digest(Map<String, String> values) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      new TreeMap<>(values)
          .forEach(
              (key, value) ->
                  sha.update((key + '\0' + value + '\0').getBytes(StandardCharsets.UTF_8)));
      return HexFormat.of().formatHex(sha.digest(), 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }

  /** The name of the study's own copy of a file. */
  static String copyName(InputFile input) {
    return input.sha256().substring(0, 16)
        + "-"
        + String.valueOf(input.path().getFileName()).replaceAll("[^\\w.-]", "_");
  }

  /**
   * The design, with the copies in this folder for any files that have changed or are out of reach.
   */
  public Design design(Path copies) {
    if (files.values().stream().allMatch(Request::isUnchanged)) {
      Design design = Designs.parse(text, file, overrides);
      if (design.root().files().size() == files.size()) {
        return design;
      }
    }
    // Every file is named, as one pattern stood for several and may now match others.
    Map<String, String> all = new LinkedHashMap<>(overrides);
    Map<String, Path> found = new LinkedHashMap<>();
    files.forEach(
        (key, input) ->
            found.put(key, isUnchanged(input) ? input.path() : copies.resolve(copyName(input))));
    if (found.values().stream().anyMatch(path -> path.startsWith(copies))) {
      // All are named, since one pattern in the text may stand for several keys.
      found.forEach(
          (key, path) -> {
            all.remove(key);
            all.put(key, TomlLiterals.quote(path.toAbsolutePath().toString()));
          });
    }
    return Designs.parse(text, file, all);
  }

  static boolean isUnchanged(InputFile input) {
    try {
      return InputFile.of(input.path()).equals(input);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
