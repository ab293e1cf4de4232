package org.coilsmith.cli.plugins;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;

/** The folder that Coilsmith runs from. */
record Installation(Path home) {
  private static final List<String> MODULE_FOLDERS =
      List.of(
          "coilsmith/modules",
          "platform/lib",
          "platform/core",
          "platform/modules",
          "ide/modules",
          "extra/modules");

  static Installation current() {
    return new Installation(folder("coilsmith.home"));
  }

  /** A folder that the launcher names in a system property. */
  static Path folder(String property) {
    String value = System.getProperty(property);
    if (value == null) {
      throw new InputException(
          new Place(property, 0, 0, ""),
          "this property is not set; start Coilsmith through bin/coilsmith");
    }
    return Path.of(value).toAbsolutePath();
  }

  /** The jar of one of Coilsmith's own modules, or of the platform's. */
  Optional<Path> jar(String codeName) {
    // The platform's two lowest modules are not named after their code names.
    String name =
        Map.of("org.netbeans.bootstrap", "boot", "org.netbeans.core.startup", "core")
            .getOrDefault(codeName, ModuleJar.fileName(codeName));
    return MODULE_FOLDERS.stream()
        .map(folder -> home.resolve(folder).resolve(name + ".jar"))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
