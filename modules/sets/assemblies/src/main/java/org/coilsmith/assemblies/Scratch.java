package org.coilsmith.assemblies;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coilsmith.api.io.InputException;
import org.coilsmith.assemblies.api.Member;

/**
 * Temporary files of members' wires. A design names them, so that its run keeps a copy and solves
 * again without the assembly.
 */
final class Scratch implements AutoCloseable {
  private final Map<List<Object>, Path> files = new HashMap<>();

  Path wiresOf(Member member) {
    return files.computeIfAbsent(
        List.of(member.name(), member.coil().winding()),
        unused -> {
          try {
            Path file =
                Files.createTempDirectory("coilsmith-assembly")
                    .toAbsolutePath()
                    .resolve(member.name() + ".csv");
            try (Writer out = Files.newBufferedWriter(file)) {
              CouplingConstraint.write(member.coil().winding(), out);
            }
            return file;
          } catch (IOException e) {
            throw InputException.of(Path.of(System.getProperty("java.io.tmpdir")), e);
          }
        });
  }

  /** One of these files by its name alone; any other value as it is. */
  String portable(String value) {
    return files.values().stream()
        .filter(file -> file.toString().equals(value))
        .map(file -> String.valueOf(file.getFileName()))
        .findFirst()
        .orElse(value);
  }

  @Override
  public void close() {
    for (Path file : files.values()) {
      try {
        Files.delete(file);
        Files.delete(file.resolveSibling(""));
      } catch (IOException inUse) {
        // The result stands, and the system clears its temporary files.
      }
    }
  }
}
