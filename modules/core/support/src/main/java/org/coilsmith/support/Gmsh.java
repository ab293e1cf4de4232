package org.coilsmith.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds Gmsh, which reads STEP files for us. A design cannot name it, since it may be a stranger's.
 */
public final class Gmsh {
  private static final String VARIABLE = "COILSMITH_GMSH";

  private Gmsh() {}

  /**
   * The program that COILSMITH_GMSH names, or else etc/coilsmith.conf, or else that on the PATH.
   *
   * @throws IOException saying what to do, if there is none
   */
  public static Path find() throws IOException {
    return find(System::getenv, LauncherSettings.installed());
  }

  static Path find(Function<String, @Nullable String> environment, LauncherSettings settings)
      throws IOException {
    Optional<String> variable =
        Optional.ofNullable(environment.apply(VARIABLE)).filter(value -> !value.isBlank());
    Optional<String> named = variable.or(() -> settings.find("gmsh"));
    if (named.isEmpty()) {
      return Programs.find("gmsh", Objects.requireNonNullElse(environment.apply("PATH"), ""))
          .orElseThrow(
              () ->
                  new IOException(
                      "Gmsh is not on the PATH. Install it, or name its program in "
                          + VARIABLE
                          + " or as gmsh in etc/coilsmith.conf"));
    }
    return Programs.path(named.get())
        .map(Path::toAbsolutePath)
        .flatMap(
            path ->
                Programs.isProgram(path)
                    ? Optional.of(path)
                    : Programs.find("gmsh", path.toString()))
        .orElseThrow(
            () ->
                new IOException(
                    (variable.isPresent() ? VARIABLE : "gmsh in etc/coilsmith.conf")
                        + " is "
                        + named.get()
                        + ", and no program is there"));
  }
}
