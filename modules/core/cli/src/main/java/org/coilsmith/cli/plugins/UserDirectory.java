package org.coilsmith.cli.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.support.folder.OwnedFolder;
import org.coilsmith.support.folder.Owner;
import org.coilsmith.support.folder.Stage;

/** The installed plug-ins, laid out as the IDE's plug-in manager lays them out. */
record UserDirectory(Path root) {
  private static final Pattern TRACKED_FILE = Pattern.compile("<file\\b[^>]*\\bname=\"([^\"]+)\"");
  private static final Pattern DISABLED = Pattern.compile("name=\"enabled\">\\s*false");

  static UserDirectory current() {
    return new UserDirectory(Installation.folder("coilsmith.userdir").normalize());
  }

  /** The plug-ins' jars, by name. */
  List<Path> jars() throws IOException {
    mend();
    if (!Files.isDirectory(root.resolve("modules"))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(root.resolve("modules"))) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  /** Puts back the files of a plug-in whose installation or removal was cut short. */
  void mend() {
    if (OwnedFolder.isHalfWritten(root)) {
      OwnedFolder.mend(root);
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
          .filter(file -> file.startsWith(root) && !file.equals(root))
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
    xml.append("  </module_version>\n</module>\n");
    // The jar comes last, so that a plug-in is never seen without its libraries.
    List<String> ordered =
        names.stream()
            .sorted(Comparator.comparing(name -> root.resolve(name).equals(jar(module.codeName()))))
            .toList();
    exchange(
        outdated,
        stage -> {
          stage.writeText(nameOf(tracking(module.codeName())), out -> out.append(xml));
          for (String name : ordered) {
            stage.write(name, out -> Files.copy(staged.resolve(name), out));
          }
        });
  }

  void remove(String codeName) throws IOException {
    exchange(files(codeName), stage -> {});
  }

  /** The tracking files say whose each file is, as the IDE needs, so no other list is kept. */
  private void exchange(Set<Path> outdated, AtomicFiles.Content<Stage> arrivals) {
    OwnedFolder.of(root, Owner.NOBODY)
        .add(
            stage -> {
              List<Path> jarLast = new ArrayList<>(outdated);
              Collections.reverse(jarLast);
              jarLast.forEach(file -> stage.remove(nameOf(file)));
              // Tells the IDE that what it has cached about its modules is out of date.
              stage.write(".lastModified", out -> {});
              arrivals.writeTo(stage);
            });
  }

  private String nameOf(Path file) {
    return root.relativize(file).toString();
  }

  private Path status(String codeName) {
    return root.resolve("config/Modules").resolve(ModuleJar.fileName(codeName) + ".xml");
  }

  private Path tracking(String codeName) {
    return root.resolve("update_tracking").resolve(ModuleJar.fileName(codeName) + ".xml");
  }
}
