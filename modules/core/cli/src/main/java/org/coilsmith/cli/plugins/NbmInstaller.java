package org.coilsmith.cli.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;

/** Checks an .nbm file and unpacks it. Nothing changes unless it passes. */
record NbmInstaller(Installation installation, UserDirectory user) {
  private static final String CONTENT = "netbeans/";
  private static final Pattern PLAIN_PATH = Pattern.compile("[\\w+][\\w.+ -]*(/[\\w+][\\w.+ -]*)*");
  private static final long MOST_BYTES = 1L << 30;

  ModuleJar install(Path nbm) throws IOException {
    user.mend();
    Path staged = Files.createTempDirectory("coilsmith-plugin");
    try {
      List<String> names = unpack(nbm, staged);
      List<String> jars =
          names.stream().filter(name -> name.matches("modules/[^/]+\\.jar")).toList();
      if (jars.size() != 1) {
        throw refusal(nbm, "it is not a plug-in, which holds one jar under netbeans/modules");
      }
      ModuleJar module = read(nbm, staged.resolve(jars.get(0)));
      if (!user.root().resolve(jars.get(0)).equals(user.jar(module.codeName()))) {
        throw refusal(nbm, jars.get(0) + " is not named after its module, " + module.codeName());
      }
      if (installation.jar(module.codeName()).isPresent()) {
        throw refusal(nbm, "its name, " + module.codeName() + ", is that of a part of Coilsmith");
      }
      Optional<String> unmet = PluginLoader.unmetNeed(module, installation, user);
      if (unmet.isPresent()) {
        throw refusal(
            nbm, "the plug-in " + module.codeName() + " is not installed: " + unmet.get());
      }
      user.add(module, staged, names);
      return module;
    } finally {
      try (Stream<Path> left = Files.walk(staged)) {
        left.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static ModuleJar read(Path nbm, Path jar) {
    try {
      return ModuleJar.read(jar);
    } catch (IOException e) {
      throw refusal(nbm, jar.getFileName() + " is damaged: " + e.getMessage());
    }
  }

  private static List<String> unpack(Path nbm, Path staged) {
    List<String> names = new ArrayList<>();
    try (ZipFile zip = new ZipFile(nbm.toFile())) {
      long bytes = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.isDirectory() || !entry.getName().startsWith(CONTENT)) {
          continue;
        }
        String name = entry.getName().substring(CONTENT.length());
        if (!PLAIN_PATH.matcher(name).matches()) {
          throw refusal(nbm, "it holds a file whose path is not a plain one: " + entry.getName());
        }
        byte[] content = zip.getInputStream(entry).readNBytes((int) (MOST_BYTES - bytes + 1));
        bytes += content.length;
        if (bytes > MOST_BYTES) {
          throw refusal(nbm, "it unpacks to more than 1 GiB");
        }
        AtomicFiles.write(staged.resolve(name), out -> out.write(content));
        names.add(name);
      }
    } catch (ZipException e) {
      throw refusal(nbm, "it is not an .nbm file, or is damaged (" + e.getMessage() + ")");
    } catch (IOException e) {
      throw InputException.of(nbm, e);
    }
    return names;
  }

  private static InputException refusal(Path nbm, String cause) {
    return new InputException(Place.of(nbm), cause);
  }
}
