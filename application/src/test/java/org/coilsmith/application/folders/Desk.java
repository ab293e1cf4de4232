package org.coilsmith.application.folders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.coilsmith.application.design.Cli;
import org.coilsmith.support.folder.Disk;

/** A user's folder, with designs that solve at once. */
record Desk(Path root) {
  static final String COIL =
      """
      # A tiny coil
      name = "Tiny coil"
      surface = [{ shape = "cylinder", diameter = "400 mm", length = "800 mm", element-size = "100 mm" }]
      winding = { contours = 4, wire-diameter = "2.5 mm", correct = false }
      solver = { method = "least-squares", judge = "sheet", check = "points" }

      [[target]]
      region = { shape = "sphere", diameter = "120 mm", points = 24 }
      field = "x"
      strength = "10 mT/m"
      tolerance = "5 %"
      """;

  /** Given wires, with nothing to solve. */
  static final String WIRES =
      """
      name = "Square"
      coil = [{ file = "wires.csv", units = "mm" }]
      winding = { wire-diameter = "2 mm" }
      """;

  static final String SQUARE =
      "path,x,y,z\n1,100,0,50\n1,0,100,50\n1,-100,0,50\n1,0,-100,50\n1,100,0,50\n";

  Path at(String name) {
    return root.resolve(name).normalize();
  }

  Desk with(String name, String text) {
    try {
      Files.createDirectories(at(name).getParent());
      Files.writeString(at(name), text, StandardCharsets.ISO_8859_1);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Desk with(Map<String, String> files) {
    files.forEach(this::with);
    return this;
  }

  /** Every file's bytes as text, and where each link leads. */
  Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(root)) {
      for (Path file : all.toList()) {
        if (!Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
          files.put(
              root.relativize(file).toString().replace('\\', '/'),
              Files.isSymbolicLink(file)
                  ? "-> " + Files.readSymbolicLink(file)
                  : new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  /** Runs a command in which "./" stands for this folder. */
  Cli run(String line) {
    return Cli.run(
        Stream.of(line.split(" ")).map(word -> word.startsWith("./") ? at(word) : word).toArray());
  }

  void succeeds(String line) {
    Cli result = run(line);
    assertThat(result.code()).as("%s%n%s", line, result.err()).isIn(0, 3);
  }

  /** The command names the file and the cause, before it has anything to write. */
  void refuses(String line, String file, String cause) {
    AtomicBoolean wrote = new AtomicBoolean();
    Disk.watched(
        paths -> wrote.compareAndSet(false, paths.toString().contains(".coilsmith-writing-")),
        () -> refusesUnchanged(line, file, cause));
    assertThat(wrote).as("began to write: %s", line).isFalse();
  }

  private void refusesUnchanged(String line, String file, String cause) {
    Map<String, String> before = files();
    Cli result = run(line);
    assertThat(result.err()).as(line).contains(at(file) + ":", cause).hasLineCount(1);
    assertThat(result.code()).isEqualTo(2);
    assertThat(files()).isEqualTo(before);
  }
}
