package org.coilsmith.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.support.folder.Disk;
import org.coilsmith.support.folder.OwnedFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstallTest {
  @TempDir Path folder;
  private UserDirectory user;
  private NbmInstaller installer;

  @BeforeEach
  void installCoilsmith() throws IOException {
    byte[] api = jar("org.coilsmith.api", "1.10", "");
    AtomicFiles.write(
        folder.resolve("home/coilsmith/modules/org-coilsmith-api.jar"), out -> out.write(api));
    user = new UserDirectory(folder.resolve("user dir"));
    installer = new NbmInstaller(new Installation(folder.resolve("home")), user);
  }

  @Test
  void aNewVersionReplacesEveryFileOfTheOldAndRemovalLeavesNone() throws IOException {
    installer.install(nbm("a.b", "1.0", "org.coilsmith.api > 1.9", "modules/ext/old.jar"));
    installer.install(nbm("a.b", "2.0", "", "modules/ext/new.jar"));
    assertThat(files())
        .containsExactly("modules/a-b.jar", "modules/ext/new.jar", "update_tracking/a-b.xml");
    assertThat(ModuleJar.read(user.jar("a.b")).version()).isEqualTo("2.0");
    user.remove("a.b");
    assertThat(files()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "c.d, org.coilsmith.api > 1.11, data.txt, needs org.coilsmith.api 1.11 or later",
    "c.d, x.y/1 > 2, data.txt, needs x.y",
    "c.d, '', ../outside.txt, not a plain one",
    "c.d, '', modules/ext/shared.jar, would overwrite",
    "c.d, '', modules/second.jar, holds one jar",
    "org.coilsmith.api, '', data.txt, a part of Coilsmith"
  })
  void aRefusedPlugInChangesNothing(String name, String needs, String file, String cause)
      throws IOException {
    installer.install(nbm("a.b", "1.0", "", "modules/ext/shared.jar"));
    List<String> before = files();
    Path nbm = nbm(name, "1.0", needs, file);
    assertThatThrownBy(() -> installer.install(nbm))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void otherFilesAreRefusedByName() throws IOException {
    Path text = Files.writeString(folder.resolve("text.nbm"), "not a zip");
    assertThatThrownBy(() -> installer.install(text))
        .hasMessageContainingAll("text.nbm", "not an .nbm");
    assertThatThrownBy(() -> installer.install(folder.resolve("absent.nbm")))
        .hasMessageContainingAll("absent.nbm", "no such file");
  }

  @Test
  void aPlugInThatTheIdeHasDeactivatedIsNotActive() throws IOException {
    installer.install(nbm("a.b", "1.0", "", "data.txt"));
    assertThat(user.isActive("a.b")).isTrue();
    AtomicFiles.writeText(
        user.root().resolve("config/Modules/a-b.xml"),
        "<module><param name=\"enabled\">false</param></module>");
    assertThat(user.isActive("a.b")).isFalse();
  }

  /** When every step fails from some one on, the tidying fails too, as after a kill. */
  @ParameterizedTest
  @CsvSource({"install, 1", "install, 1000", "remove, 1", "remove, 1000", "new, 1", "new, 1000"})
  void aStopAtAnyStepLeavesAllOldOrAllNew(String command, int failingSteps) throws IOException {
    List<Map<String, String>> states = new ArrayList<>();
    Map<String, String> old;
    AtomicInteger steps = new AtomicInteger();
    do {
      user = new UserDirectory(folder.resolve("user " + states.size()));
      installer = new NbmInstaller(new Installation(folder.resolve("home")), user);
      installer.install(nbm("a.b", "1.0", "", "modules/ext/old.jar"));
      Files.writeString(user.root().resolve("modules/ext/mine.jar"), "mine");
      old = contents();
      Path newer = nbm("a.b", "2.0", "", "modules/ext/new.jar");
      int first = states.size();
      steps.set(0);
      Disk.watched(
          paths -> {
            int step = steps.getAndIncrement();
            if (step >= first && step < first + failingSteps) {
              throw new IOException("it is in use");
            }
          },
          () -> attempt(command, newer));
      user.jars();
      OwnedFolder.mend(user.root().resolve("project"));
      states.add(contents());
    } while (steps.get() >= states.size());
    Map<String, String> whole = states.get(states.size() - 1);
    assertThat(whole).isNotEqualTo(old).containsEntry("modules/ext/mine.jar", "mine");
    assertThat(states).hasSizeGreaterThan(8).containsOnly(old, whole);
  }

  private void attempt(String command, Path nbm) {
    try {
      switch (command) {
        case "install" -> installer.install(nbm);
        case "remove" -> user.remove("a.b");
        default -> newPlugin();
      }
    } catch (IOException | InputException stopped) {
      assertThat(stopped).hasMessageContaining("it is in use");
    }
  }

  private void newPlugin() {
    Properties usual = (Properties) System.getProperties().clone();
    System.setProperty("coilsmith.home", folder.resolve("home").toString());
    try {
      PrintWriter unheard = new PrintWriter(Writer.nullWriter());
      NewPluginCommand.Invocation command =
          new NewPluginCommand.Invocation(new Terminal(unheard, unheard, false));
      command.name = "cool-ends";
      command.folder = user.root().resolve("project");
      command.call();
    } finally {
      System.setProperties(usual);
    }
  }

  /** Each file's text, less what holds the time; of a jar, its version. */
  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (String name : files()) {
      Path file = user.root().resolve(name);
      if (!name.contains(".coilsmith-")) {
        contents.put(
            name,
            file.equals(user.jar("a.b"))
                ? ModuleJar.read(file).version()
                : Files.readString(file).replaceAll("(install_time|crc)=\\S+", ""));
      }
    }
    return contents;
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void nothingIsInstalledOrRemovedThroughALink() throws IOException {
    installer.install(nbm("a.b", "1.0", "", "data/table.txt"));
    Path elsewhere = Files.move(user.root().resolve("data"), folder.resolve("elsewhere"));
    Files.createSymbolicLink(user.root().resolve("data"), elsewhere);
    Path other = nbm("c.d", "1.0", "", "data/other.txt");
    assertThatThrownBy(() -> user.remove("a.b")).hasMessageContaining("this is a link");
    assertThatThrownBy(() -> installer.install(other)).hasMessageContaining("this is a link");
    assertThat(elsewhere.toFile().list()).containsExactly("table.txt");
    assertThat(user.jars()).containsExactly(user.jar("a.b"));
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(user.root())) {
      return all.filter(Files::isRegularFile)
          .map(file -> user.root().relativize(file).toString())
          .filter(name -> !name.equals(".lastModified"))
          .sorted()
          .toList();
    }
  }

  private Path nbm(String name, String version, String needs, String further) throws IOException {
    Path file = folder.resolve(name + ".nbm");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("netbeans/modules/" + ModuleJar.fileName(name) + ".jar"));
      zip.write(jar(name, version, needs));
      zip.putNextEntry(new ZipEntry("netbeans/" + further));
    }
    return file;
  }

  private static byte[] jar(String name, String version, String needs) throws IOException {
    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version",
            "1.0",
            "OpenIDE-Module",
            name,
            "OpenIDE-Module-Specification-Version",
            version,
            "OpenIDE-Module-Module-Dependencies",
            needs)
        .forEach(manifest.getMainAttributes()::putValue);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new JarOutputStream(bytes, manifest).close();
    return bytes.toByteArray();
  }
}
