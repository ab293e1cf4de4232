package org.coilsmith.application.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;

/**
 * The installed {@code bin/coilsmith ide} in a process of its own, so that it can be restarted and
 * killed for real. A {@link Session} runs inside it as a Java agent.
 */
final class IdeProcess implements AutoCloseable {
  private static final Path TARGET =
      Path.of(System.getProperty("coilsmith.root"), "application", "target");
  private static final Path HOME =
      Path.of(System.getProperty("coilsmith.home", TARGET.resolve("coilsmith").toString()));
  private static final long MINUTES_ALLOWED = 8;

  private final Path work;
  private final Process process;

  /** Starts the IDE with its user directory and its home folder under {@code work}. */
  IdeProcess(Path work, Class<? extends Session> session, String... arguments)
      throws IOException, URISyntaxException {
    this(HOME, work, session, arguments);
  }

  /** As above, from the application that is installed in {@code home}. */
  IdeProcess(Path home, Path work, Class<? extends Session> session, String... arguments)
      throws IOException, URISyntaxException {
    this.work = work;
    Files.deleteIfExists(work.resolve(Agent.OUTCOME));
    List<String> command =
        new ArrayList<>(
            List.of("bash", home.resolve("bin/coilsmith").toString(), "ide", "--nosplash"));
    command.addAll(List.of("--userdir", work.resolve("user dir").toString()));
    command.add("-J-javaagent:" + agentJar() + "=" + session.getName());
    command.add("-J-Duser.home=" + work);
    command.add("-J-Dcoilsmith.patience=" + Long.getLong("coilsmith.patience", 120));
    command.add("-J-Dcoilsmith.root=" + System.getProperty("coilsmith.root"));
    command.add("-J-Dcoilsmith.screenshots=" + TARGET.resolve("screenshots"));
    command.add(
        "-J-Dorg.bytedeco.javacpp.cachedir="
            + Path.of(System.getProperty("user.home"), ".javacpp", "cache"));
    command.addAll(List.of(arguments));
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(work.resolve("console.txt").toFile())
            .start();
  }

  private Path agentJar() throws IOException, URISyntaxException {
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.putValue("Premain-Class", Agent.class.getName());
    main.put(Attributes.Name.CLASS_PATH, location(Agent.class) + " " + location(Assertions.class));
    Path jar = work.resolve("agent.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }

  private static URI location(Class<?> type) throws URISyntaxException {
    return type.getProtectionDomain().getCodeSource().getLocation().toURI();
  }

  /** Waits for the session's checks, and fails with their message or with a logged exception. */
  void awaitSuccess() throws IOException, InterruptedException {
    Path outcome = work.resolve(Agent.OUTCOME);
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(MINUTES_ALLOWED);
    while (!Files.exists(outcome) && process.isAlive() && System.nanoTime() < deadline) {
      Thread.sleep(100);
    }
    assertThat(outcome)
        .as("The IDE said: %s", Files.readString(work.resolve("console.txt")))
        .exists();
    assertThat(Files.readString(outcome)).isEqualTo(Agent.PASSED);
    String log = Files.readString(work.resolve("user dir/var/log/messages.log"));
    assertThat(
            Pattern.compile("(?m)^(SEVERE.*|[\\w.]+(Exception|Error)\\b.*)(\\R\\s+at .*){0,12}")
                .matcher(log)
                .results()
                .map(MatchResult::group))
        .as("exceptions in the IDE's log")
        .isEmpty();
  }

  void awaitExit() throws InterruptedException {
    assertThat(process.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES))
        .as("the IDE has exited")
        .isTrue();
  }

  /** Kills it without warning. */
  @Override
  public void close() {
    List<ProcessHandle> all =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
