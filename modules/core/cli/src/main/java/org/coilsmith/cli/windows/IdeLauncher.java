package org.coilsmith.cli.windows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.io.InputException;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.support.LauncherSettings;

/**
 * Starts the IDE through the platform's launcher, which restarts it for a plug-in, and exits. That
 * launcher is given the home of this very Java, so no JDK is guessed from a shim on the PATH.
 */
public final class IdeLauncher {
  private static final String USAGE = "Usage: coilsmith ide [FILE or PROJECT] [--userdir DIR]";
  private static final List<String> WINDOWS_PACKAGES =
      List.of("sun.awt.shell", "sun.awt.windows", "com.sun.java.swing.plaf.windows");

  private IdeLauncher() {}

  /** Takes what follows "ide". Coilsmith.exe starts here. */
  public static void main(String[] args) {
    List<String> words = List.of(args);
    if (words.contains("--help") || words.contains("-h")) {
      System.out.println(USAGE);
      System.out.println(
          "Opens the IDE. DIR holds its preferences, window positions and plug-ins.");
      return;
    }
    try {
      List<String> command =
          command(
              Path.of(System.getProperty("coilsmith.home")).normalize(),
              LauncherSettings.installed(),
              WindowsMain.userDirectory(),
              words);
      // No console stays open, so this is where Java can say why it did not start.
      Path logs =
          Files.createDirectories(
              Path.of(command.get(command.indexOf("--userdir") + 1), "var", "log"));
      ProcessBuilder ide = new ProcessBuilder(command);
      ide.environment().putIfAbsent("OPENBLAS_THREAD_TIMEOUT", "18");
      ide.environment().remove("COILSMITH_COMMAND_LINE");
      ide.redirectErrorStream(true).redirectOutput(logs.resolve("console.log").toFile()).start();
    } catch (IllegalArgumentException | InputException e) {
      fail(Terminal.BAD_INPUT, e.getMessage() + ". " + USAGE);
    } catch (IOException e) {
      fail(Terminal.FAULT, "the IDE did not start: " + e.getMessage());
    }
  }

  /** Throws {@link IllegalArgumentException} for words that make no sense. */
  static List<String> command(
      Path home, LauncherSettings settings, Path usualUser, List<String> words) {
    Path user = usualUser;
    List<String> passed = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals("--userdir") || word.startsWith("--userdir=")) {
        user = absolute(word.contains("=") ? word.split("=", 2)[1] : value(word, rest));
      } else if (word.equals("--laf") || word.equals("--fontsize")) {
        passed.addAll(List.of(word, value(word, rest)));
      } else if (word.startsWith("-J") || word.equals("--nosplash")) {
        passed.add(word);
      } else if (word.startsWith("-")) {
        throw new IllegalArgumentException("unknown option " + word);
      } else if (Files.exists(absolute(word))) {
        passed.addAll(List.of("--open-design", absolute(word).toString()));
      } else {
        throw new IllegalArgumentException(word + ": no such file or folder");
      }
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                home.resolve("platform/lib/nbexec64.exe").toString(),
                "--jdkhome",
                System.getProperty("java.home"),
                "--userdir",
                user.toString(),
                "--cachedir",
                user.resolve("var/cache").toString(),
                "--clusters",
                Stream.of("coilsmith", "ide", "extra")
                    .map(cluster -> home.resolve(cluster).toString())
                    .collect(Collectors.joining(";"))));
    command.addAll(settings.words("default_options"));
    Stream.of(
            settings.words("ide_options"),
            WINDOWS_PACKAGES.stream()
                .map(name -> "--add-opens=java.desktop/" + name + "=ALL-UNNAMED")
                .toList(),
            settings.words("java_options"),
            Words.of(WindowsMain.variable("COILSMITH_JAVA_OPTIONS").orElse("")),
            List.of(
                "-Dcoilsmith.home=" + home,
                "-Dcoilsmith.userdir=" + user,
                "-Dnetbeans.default_userdir_root=" + usualUser))
        .flatMap(List::stream)
        .forEach(option -> command.add("-J" + option));
    command.addAll(passed);
    return command;
  }

  private static String value(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new IllegalArgumentException(option + " needs a value");
    }
    return rest.next();
  }

  /** With no backslash at its end, which would escape the quote that follows it. */
  private static Path absolute(String path) {
    return Path.of(path).toAbsolutePath().normalize();
  }

  private static void fail(int code, String message) {
    ConsoleText.writer(System.err, "stderr").println("coilsmith: " + message);
    System.exit(code);
  }
}
