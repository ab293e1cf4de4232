package org.coilsmith.application.gui;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Runs a {@link Session} inside the IDE, and reports through a file in its home folder. */
public final class Agent {
  static final String OUTCOME = "outcome.txt";
  static final String PASSED = "passed";

  private Agent() {}

  public static void premain(String session) {
    Thread thread = new Thread(() -> run(session), "GUI test");
    thread.setDaemon(true);
    thread.start();
  }

  private static void run(String name) {
    try {
      // The platform must be the first to touch Swing, since it chooses the look and feel.
      while (Thread.getAllStackTraces().keySet().stream()
          .noneMatch(thread -> thread.getName().startsWith("AWT-EventQueue"))) {
        Thread.sleep(100);
      }
      Session session = (Session) Class.forName(name).getDeclaredConstructor().newInstance();
      Ui.mainWindow();
      session.run();
      report(PASSED);
      session.leave();
    } catch (Exception | AssertionError | LinkageError failure) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      Ui.screenshot("failure");
      report(trace.toString());
    }
  }

  private static void report(String outcome) {
    Path home = Path.of(System.getProperty("user.home"));
    try {
      Files.move(
          Files.writeString(home.resolve("outcome.tmp"), outcome),
          home.resolve(OUTCOME),
          StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
