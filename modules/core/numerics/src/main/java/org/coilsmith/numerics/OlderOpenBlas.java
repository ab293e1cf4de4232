package org.coilsmith.numerics;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Loads the build of OpenBLAS that the packages carry for older systems. The usual one knows newer
 * processors, but needs glibc 2.34 or macOS 15.
 */
final class OlderOpenBlas extends URLClassLoader {
  private OlderOpenBlas(URL[] jars) {
    // The two builds have the same names, so the usual one must be out of sight.
    super(jars, ClassLoader.getPlatformClassLoader());
  }

  /** Where the installation has its jars, if it does. */
  static Optional<Path> folder() {
    return Optional.ofNullable(System.getProperty("coilsmith.home"))
        .map(home -> Path.of(home, "coilsmith", "older-openblas"))
        .filter(Files::isDirectory);
  }

  static Routines load(Path folder) {
    try (Stream<Path> jars = Files.list(folder)) {
      List<URL> urls = new ArrayList<>();
      for (Path jar : jars.sorted().toList()) {
        urls.add(jar.toUri().toURL());
      }
      return new OlderOpenBlas(urls.toArray(URL[]::new))
          .loadClass(JavaCppRoutines.class.getName())
          .asSubclass(Routines.class)
          .getConstructor()
          .newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new LinkageError(e.toString(), e);
    }
  }

  /**
   * The version of the C library in a list of mapped files, if it is a glibc that is too old. Until
   * 2.34, its file had the version in its name.
   */
  static Optional<String> oldGlibc(String maps) {
    return Pattern.compile("/libc-(2\\.(\\d{1,3}))\\.so")
        .matcher(maps)
        .results()
        .filter(found -> Integer.parseInt(found.group(2)) < 34)
        .map(found -> found.group(1))
        .findFirst();
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.equals(Routines.class.getName())) {
      return Routines.class;
    }
    if (!name.equals(JavaCppRoutines.class.getName())) {
      return super.findClass(name);
    }
    try (InputStream in =
        Routines.class.getResourceAsStream(JavaCppRoutines.class.getSimpleName() + ".class")) {
      byte[] code = Objects.requireNonNull(in).readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
