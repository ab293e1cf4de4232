package org.coilsmith.application.release;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Fills a release's folder with what the Coilsmith on the class path stores and offers. */
final class Recorder {
  private Recorder() {}

  /** Takes the folder, and an empty one to work in. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Path folder = Path.of(arguments[0]);
    Release release = new Release(folder);
    Path project = Path.of(arguments[1], "project");
    Release.copy(folder.resolve("project"), project);
    for (String name : StoredWorkTest.DESIGNS) {
      Outputs.run(project, "design ./" + name + ".toml --out ./runs/" + name + "/001");
    }
    Outputs.run(project, "sweep ./strength.study --out ./strength.results");
    Files.delete(project.resolve("strength.results/.lock"));
    try (FileSystem zip = FileSystems.newFileSystem(release.stored(), Map.of("create", true))) {
      for (String name : List.of("runs", "strength.results")) {
        Release.copy(project.resolve(name), zip.getPath("/", name));
      }
    }

    Exports exports = Exports.find();
    Files.writeString(folder.resolve("types.txt"), exports.names().text());
    Files.writeString(folder.resolve("provisional.txt"), exports.provisional().text());
    Files.writeString(folder.resolve("inputs.txt"), Inputs.list(exports).text());
    Files.writeString(
        folder.resolve("outputs.txt"),
        Outputs.list(release.copyTo(Path.of(arguments[1], "copy"))).text());
  }
}
