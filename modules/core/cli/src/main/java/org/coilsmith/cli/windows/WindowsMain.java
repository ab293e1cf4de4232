package org.coilsmith.cli.windows;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coilsmith.cli.Main;

/**
 * What coilsmith.cmd starts. The arguments come in the environment, since Java's own launcher would
 * expand wildcards, and lose the letters that the system's code page lacks.
 */
public final class WindowsMain {
  private WindowsMain() {}

  public static void main(String[] unused) {
    // The second is for a program that would rather not take its text through cmd at all.
    List<String> words =
        Words.of(
            variable("COILSMITH_COMMAND_LINE")
                .or(() -> variable("COILSMITH_ARGUMENTS"))
                .orElse(""));
    if (words.isEmpty() || words.get(0).equals("ide")) {
      IdeLauncher.main(words.stream().skip(1).toArray(String[]::new));
    } else {
      System.setProperty("coilsmith.userdir", userDirectory().toString());
      Main.main(words.toArray(String[]::new));
    }
  }

  static Path userDirectory() {
    return variable("COILSMITH_USERDIR")
        .map(Path::of)
        .orElseGet(
            () -> Path.of(variable("APPDATA").orElse(System.getProperty("user.home")), "coilsmith"))
        .toAbsolutePath();
  }

  static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }
}
