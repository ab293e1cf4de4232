package org.coilsmith.ide.assemblies;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.ide.core.api.FreeNames;

/**
 * An assembly to start from: one of the manual's examples.
 *
 * @param id its file's name, without the suffix
 */
record Template(String id, String title) {
  static final List<Template> ALL =
      List.of(
          new Template("shielded-set", "Shielded cylindrical set"),
          new Template("halbach-set", "Halbach set"),
          new Template("biplanar-set", "Biplanar set with shims"),
          new Template("shim-set", "Cylindrical set with Z2 and Z3 shims"),
          new Template("head-set", "Head set"));

  private static final Pattern NAMED = Pattern.compile("(?m)^((?:design|file) = \")([^\"]+)");

  /** The comment at the top of its file. */
  String description() {
    return text()
        .lines()
        .takeWhile(line -> line.matches("#\\s*\\S.*"))
        .map(line -> line.substring(1).strip())
        .collect(Collectors.joining(" "));
  }

  /** Writes it, and the files that it names, under names that are free. Returns the assembly's. */
  Path writeInto(Path folder) throws IOException {
    StringBuilder text = new StringBuilder();
    Matcher named = NAMED.matcher(text());
    while (named.find()) {
      Path copy = FreeNames.keep(folder.resolve(named.group(2)), bytes(named.group(2)));
      named.appendReplacement(text, Matcher.quoteReplacement(named.group(1) + copy.getFileName()));
    }
    Path file = FreeNames.unused(folder.resolve(id + "." + Assembly.SUFFIX));
    AtomicFiles.writeText(file, named.appendTail(text).toString());
    return file;
  }

  private String text() {
    return new String(bytes(id + "." + Assembly.SUFFIX), StandardCharsets.UTF_8);
  }

  private static byte[] bytes(String name) {
    try (InputStream in =
        Objects.requireNonNull(Template.class.getResourceAsStream("templates/" + name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return title;
  }
}
