package org.coilsmith.ide.core.api;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;

/**
 * The design that a run was made from.
 *
 * @param varied the keys to which a study gave values of its own; none for the design's own run
 */
public record Origin(Path design, Set<String> varied) {
  /** Of a design's own run. */
  public static Origin of(Path design) {
    return new Origin(design, Set.of());
  }

  /** Of a study's point, if the folder is one and the study varies one design. Reads files. */
  static Optional<Origin> ofPoint(Path folder, Run run) {
    Path points = folder.getParent();
    Path results = points == null || !points.endsWith("points") ? null : points.getParent();
    String name = results == null ? "" : String.valueOf(results.getFileName());
    if (results == null || !name.endsWith(".results")) {
      return Optional.empty();
    }
    Path study = results.resolveSibling(name.replaceFirst("results$", "study"));
    try {
      Map<String, Object> written = Designs.written(TextFiles.read(study), study);
      // A stored run overrides the name of every file, whether or not that was varied.
      Set<String> varied = new HashSet<>(run.design().overrides().keySet());
      varied.removeAll(run.design().root().files().keySet());
      if (written.get("vary") instanceof List<?> tables) {
        for (Object table : tables) {
          if (table instanceof Map<?, ?> vary && vary.get("key") instanceof String key) {
            varied.add(key);
          }
        }
      }
      return written.get("design") instanceof String design && !varied.contains("design")
          ? Optional.of(new Origin(study.resolveSibling(design).normalize(), Set.copyOf(varied)))
          : Optional.empty();
    } catch (InputException | InvalidPathException unknown) {
      // The point still opens, with no design to set it against.
      return Optional.empty();
    }
  }
}
