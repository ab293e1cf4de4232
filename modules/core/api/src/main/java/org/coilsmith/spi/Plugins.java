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
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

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
            && Proxy.getInvocationHandler(extension) instanceof Fuse fuse
        ? Optional.of(fuse.plugin())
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
