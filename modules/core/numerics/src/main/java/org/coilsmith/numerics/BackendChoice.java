package org.coilsmith.numerics;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * The fastest library that loads on this system.
 *
 * @param description its name and version, and why no better one is used
 */
record BackendChoice(Backend backend, String description) {
  /** -Dcoilsmith.blas may be "false" for EJML, or "older" for the older build of OpenBLAS. */
  static BackendChoice make(Backend fallback) {
    String asked = System.getProperty("coilsmith.blas", "");
    if (asked.equals("false")) {
      return new BackendChoice(fallback, fallback.name() + ", as coilsmith.blas asks");
    }
    // Asked first, since a try would unpack 100 MB and leave half of it linked.
    Optional<String> ruledOut =
        asked.equals("older")
            ? Optional.of("coilsmith.blas asks for the older build")
            : OlderOpenBlas.oldGlibc(mappedFiles())
                .map(version -> "the newer build needs glibc 2.34, and this system has " + version);
    BackendChoice choice =
        among(
            ruledOut,
            JavaCppRoutines::new,
            OlderOpenBlas.folder().map(folder -> () -> OlderOpenBlas.load(folder)),
            fallback);
    if (choice.backend == fallback) {
      Logger.getLogger(Backends.class.getName())
          .log(Level.WARNING, "Large designs will be slow, with {0}", choice.description);
    }
    return choice;
  }

  static BackendChoice among(
      Optional<String> ruledOut,
      Supplier<Routines> usual,
      Optional<Supplier<Routines>> older,
      Backend fallback) {
    String why;
    try {
      if (ruledOut.isEmpty()) {
        return of(usual.get(), "");
      }
      why = ruledOut.get();
    } catch (LinkageError e) {
      why = cause(e);
    }
    try {
      if (older.isPresent()) {
        return of(older.get().get(), " (" + why + ")");
      }
    } catch (LinkageError e) {
      why += "; the older build: " + cause(e);
    }
    return new BackendChoice(fallback, fallback.name() + ", since OpenBLAS did not load: " + why);
  }

  private static BackendChoice of(Routines routines, String remark) {
    return new BackendChoice(new OpenBlasBackend(routines), routines.version() + remark);
  }

  /**
   * JavaCPP's last try is the library path, so the system's own words are at the end of the chain.
   */
  private static String cause(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String words = Objects.requireNonNullElse(root.getMessage(), root.toString());
    return words.contains("java.library.path")
        ? "this package has no build for "
            + System.getProperty("os.name")
            + " on "
            + System.getProperty("os.arch")
            + ", or it could not be unpacked in ~/.javacpp/cache"
        : words;
  }

  private static String mappedFiles() {
    try {
      return Files.readString(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1);
    } catch (IOException notLinux) {
      return "";
    }
  }
}
