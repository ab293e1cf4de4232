package org.coilsmith.cli.plugins;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/**
 * What the jar of a NetBeans module says about itself.
 *
 * @param needs the least version of each module that it depends on; "0" for any
 * @param services the classes that it registers, by the name of their service
 */
record ModuleJar(
    Path file,
    String codeName,
    String version,
    Map<String, String> needs,
    Map<String, List<String>> services) {
  private static final String SERVICES = "META-INF/services/";
  private static final Pattern CODE_NAME = Pattern.compile("\\w+(\\.\\w+)*");

  static ModuleJar read(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      Attributes attributes =
          Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
      String codeName = withoutRelease(Objects.toString(attributes.getValue("OpenIDE-Module"), ""));
      if (!CODE_NAME.matcher(codeName).matches()) {
        throw new IOException("its manifest names no module");
      }
      Map<String, String> needs = new TreeMap<>();
      for (String need :
          Objects.toString(attributes.getValue("OpenIDE-Module-Module-Dependencies"), "")
              .split(",")) {
        if (!need.isBlank()) {
          needs.put(
              withoutRelease(need.split("[>=]")[0]),
              need.contains(">") ? need.substring(need.indexOf('>') + 1).strip() : "0");
        }
      }
      Map<String, List<String>> services = new TreeMap<>();
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(SERVICES + "org.coilsmith.")) {
          String text =
              new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
          services.put(
              entry.getName().substring(SERVICES.length()),
              text.lines()
                  .map(String::strip)
                  .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                  .toList());
        }
      }
      return new ModuleJar(
          file,
          codeName,
          Objects.toString(attributes.getValue("OpenIDE-Module-Specification-Version"), "0"),
          needs,
          services);
    }
  }

  /** The name, without a suffix, of a module's jar and of its XML files. */
  static String fileName(String codeName) {
    return codeName.replace('.', '-');
  }

  boolean isAtLeast(String wanted) {
    return Arrays.compare(numbers(version), numbers(wanted)) >= 0;
  }

  private static int[] numbers(String version) {
    return Pattern.compile("\\d{1,9}")
        .matcher(version)
        .results()
        .mapToInt(number -> Integer.parseInt(number.group()))
        .toArray();
  }

  private static String withoutRelease(String codeName) {
    return codeName.replaceFirst("/.*", "").strip();
  }
}
