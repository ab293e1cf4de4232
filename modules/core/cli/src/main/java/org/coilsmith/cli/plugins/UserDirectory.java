package org.coilsmith.cli.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;

/** The installed plug-ins, laid out as the IDE's plug-in manager lays them out. */
record UserDirectory(Path root) {
  private static final Pattern TRACKED_FILE = Pattern.compile("<file\\b[^>]*\\bname=\"([^\"]+)\"");
  private static final Pattern DISABLED = Pattern.compile("name=\"enabled\">\\s*false");

  static UserDirectory current() {
    return new UserDirectory(Installation.folder("coilsmith.userdir").normalize());
  }

  /** The plug-ins' jars, by name. */
  List<Path> jars() throws IOException {
    if (!Files.isDirectory(root.resolve("modules"))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(root.resolve("modules"))) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  /** The code name that a jar's file name stands for, which holds even if the jar is damaged. */
  static String codeName(Path jar) {
    return String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", "").replace('-', '.');
  }

  Path jar(String codeName) {
    return root.resolve("modules").resolve(ModuleJar.fileName(codeName) + ".jar");
  }

  /** False once it has been deactivated under Tools &gt; Plugins. */
  boolean isActive(String codeName) throws IOException {
    Path status = status(codeName);
    return !Files.isRegularFile(status) || !DISABLED.matcher(Files.readString(status)).find();
  }

  boolean isInUseByIde() {
    return Files.exists(root.resolve("lock"));
  }

  /** Every file of a plug-in, its jar first. */
  Set<Path> files(String codeName) throws IOException {
    Path tracking = tracking(codeName);
    Set<Path> files = new LinkedHashSet<>(List.of(jar(codeName), status(codeName)));
    if (Files.isRegularFile(tracking)) {
      TRACKED_FILE
          .matcher(Files.readString(tracking))
          .results()
          .map(file -> root.resolve(file.group(1)).normalize())
          .filter(file -> file.startsWith(root))
          .forEach(files::add);
    }
    files.add(tracking);
    return files;
  }

  /**
   * Moves a plug-in's files in, in place of those of any other version.
   *
   * @param names relative to {@code staged}
   */
  void add(ModuleJar module, Path staged, List<String> names) throws IOException {
    Set<Path> outdated = files(module.codeName());
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<module codename=\"" + module.codeName() + "\">\n");
    xml.append(
        "  <module_version install_time=\""
            + System.currentTimeMillis()
            + "\" last=\"true\" origin=\"updater\" specification_version=\""
            + module.version().replaceAll("[^\\d.]", "")
            + "\">\n");
    for (String name : names) {
      Path to = root.resolve(name);
      if (Files.exists(to) && !outdated.contains(to)) {
        throw new InputException(
            Place.of(to),
            "the plug-in "
                + module.codeName()
                + " would overwrite this file, which is not its own");
      }
      CRC32 crc = new CRC32();
      crc.update(Files.readAllBytes(staged.resolve(name)));
      xml.append("    <file crc=\"" + crc.getValue() + "\" name=\"" + name + "\"/>\n");
    }
    AtomicFiles.writeText(tracking(module.codeName()), xml + "  </module_version>\n</module>\n");
    outdated.remove(tracking(module.codeName()));
    // The jar comes last, so that a plug-in is never seen without its libraries.
    for (String name :
        names.stream()
            .sorted(Comparator.comparing(name -> root.resolve(name).equals(jar(module.codeName()))))
            .toList()) {
      Path to = root.resolve(name);
      Files.createDirectories(Objects.requireNonNull(to.getParent()));
      Files.move(staged.resolve(name), to, StandardCopyOption.ATOMIC_MOVE);
      outdated.remove(to);
    }
    delete(outdated);
  }

  void remove(String codeName) throws IOException {
    delete(files(codeName));
  }

  private void delete(Set<Path> files) throws IOException {
    for (Path file : files) {
      Files.deleteIfExists(file);
    }
    // Tells the IDE that what it has cached about its modules is out of date.
    Files.write(root.resolve(".lastModified"), new byte[0]);
  }

  private Path status(String codeName) {
    return root.resolve("config/Modules").resolve(ModuleJar.fileName(codeName) + ".xml");
  }

  private Path tracking(String codeName) {
    return root.resolve("update_tracking").resolve(ModuleJar.fileName(codeName) + ".xml");
  }
}
