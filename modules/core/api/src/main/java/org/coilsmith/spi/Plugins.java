package org.coilsmith.spi;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.JarURLConnection;
import java.net.URL;
import java.security.CodeSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.result.Note;

/**
 * Says which plug-in is at fault. Classes outside {@code org.coilsmith} are taken for a plug-in's.
 */
public final class Plugins {
  private static final int DEEPEST_CAUSE = 20;
  private static final Map<String, String> BY_PACKAGE = new ConcurrentHashMap<>();

  private Plugins() {}

  /** The code name of the plug-in that provides an extension; empty for a built-in one. */
  public static Optional<String> of(Extension extension) {
    return Proxy.isProxyClass(extension.getClass())
            && Proxy.getInvocationHandler(extension) instanceof FailureGuard guard
        ? Optional.of(guard.plugin())
        : of(extension.getClass());
  }

  /** The code name of the plug-in that holds a class; empty for a part of Coilsmith. */
  public static Optional<String> of(Class<?> type) {
    return type.getName().startsWith("org.coilsmith.")
        ? Optional.empty()
        : Optional.of(
            BY_PACKAGE.computeIfAbsent(
                type.getPackageName(), name -> codeName(type).orElse(type.getName())));
  }

  /**
   * A sentence that names the plug-in and the failure, if the failure arose in a plug-in's call.
   */
  public static Optional<String> blame(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(DEEPEST_CAUSE)
        .flatMap(cause -> Stream.of(cause.getStackTrace()))
        .map(
            frame ->
                frame
                    .getClassName()
                    .substring(0, Math.max(0, frame.getClassName().lastIndexOf('.'))))
        .flatMap(name -> Stream.ofNullable(BY_PACKAGE.get(name)))
        .findFirst()
        .map(plugin -> "The plug-in " + plugin + " failed: " + failure);
  }

  /**
   * The warning with which a run goes on after an extension has thrown. It is empty if the run must
   * end: the extension is built in, or the design asks for it, and going on without its iron or its
   * cut would give a wrong coil.
   */
  @Provisional
  public static Optional<Note> excuse(Extension extension, Throwable failure, Design design) {
    if (failure instanceof CancellationException || failure instanceof OutOfMemoryError) {
      return Optional.empty();
    }
    return of(extension)
        .filter(plugin -> !isAskedFor(extension, design))
        .map(
            plugin ->
                Note.warning(
                    "The plug-in "
                        + plugin
                        + " failed, and its \""
                        + extension.id()
                        + "\" was passed over: "
                        + failure));
  }

  /** An extension too broken to answer is judged by its name and its own keys. */
  private static boolean isAskedFor(Extension extension, Design design) {
    try {
      return extension.isAskedFor(design);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return design.mentions(extension);
    }
  }

  /** The keys that an extension's plug-in adds to design files; none for a built-in one. */
  static Stream<DesignKeys> keysBeside(Extension extension) {
    Optional<String> plugin = of(extension);
    return plugin.isEmpty()
        ? Stream.empty()
        : Extensions.all(DesignKeys.class).stream().filter(keys -> of(keys).equals(plugin));
  }

  /** A sentence for each extension that {@link Extensions} has left out so far. */
  public static List<String> faults() {
    return Vetting.faults();
  }

  private static Optional<String> codeName(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return Optional.empty();
    }
    try {
      // The IDE names a module by a jar: address, and a class path by a file: address.
      URL jar =
          source.getLocation().openConnection() instanceof JarURLConnection inside
              ? inside.getJarFileURL()
              : source.getLocation();
      try (JarInputStream in = new JarInputStream(jar.openStream())) {
        return Optional.ofNullable(in.getManifest())
            .map(Manifest::getMainAttributes)
            .map(attributes -> attributes.getValue("OpenIDE-Module"));
      }
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
