package org.coilsmith.cli.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.support.LauncherSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsTest {
  @Test
  void wordsFollowWindowsRules() {
    assertThat(Words.of("  design \"my coil.toml\"\t--set a=\"5 %\" \"\" *.toml"))
        .containsExactly("design", "my coil.toml", "--set", "a=5 %", "", "*.toml");
    assertThat(Words.of("\"name=\\\"a b\\\" c\" \"x=[\\\"a\\\"]\" \"say \"\"hi\"\"\""))
        .containsExactly("name=\"a b\" c", "x=[\"a\"]", "say \"hi\"");
    assertThat(Words.of("\"C:\\a b\\\\\" \\\\server\\share\\ n=\\\"x\\\""))
        .containsExactly("C:\\a b\\", "\\\\server\\share\\", "n=\"x\"");
  }

  @Test
  void aQuotedFolderMayEndInABackslash() {
    assertThat(Words.of("ide \"C:\\my coils\\\" --userdir \".\\my user\\\""))
        .containsExactly("ide", "C:\\my coils\\", "--userdir", ".\\my user\\");
  }

  @Test
  void aConsoleGetsItsOwnCodePageAndWordsForWhatThatLacks() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Charset western = Charset.forName("IBM850");
    try (Writer console = new ConsoleText(bytes, western)) {
      console.write("75 µH, 74 mΩ, η²/L ≤ 2, Dvořák");
    }
    assertThat(bytes.toString(western)).isEqualTo("75 µH, 74 mohm, eta²/L <= 2, Dvorák");
  }

  @Test
  void theIdeGetsThisJavaAndEveryOptionOfTheSettings(@TempDir Path folder) {
    LauncherSettings settings =
        LauncherSettings.parse(
            TextFiles.read(
                    Path.of(System.getProperty("coilsmith.root"), "nbproject/coilsmith.conf"))
                .replace("\n", "\r\n"));
    assertThat(
            IdeLauncher.command(
                folder,
                settings,
                folder.resolve("usual"),
                List.of(folder + "/", "--userdir=" + folder.resolve("a=b"))))
        .containsSequence("--jdkhome", System.getProperty("java.home"))
        .containsSequence("--userdir", folder.resolve("a=b").toString())
        .containsSequence("--branding", "coilsmith")
        .contains(
            "-J--add-exports=java.desktop/sun.swing=ALL-UNNAMED",
            "-J--add-modules=jdk.incubator.vector")
        .endsWith("--open-design", folder.toString());
    assertThatThrownBy(() -> IdeLauncher.command(folder, settings, folder, List.of("--userdir")))
        .hasMessage("--userdir needs a value");
    assertThatThrownBy(() -> IdeLauncher.command(folder, settings, folder, List.of("gone.toml")))
        .hasMessage("gone.toml: no such file or folder");
  }
}
