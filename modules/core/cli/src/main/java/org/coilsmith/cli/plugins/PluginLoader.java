package org.coilsmith.cli.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.coilsmith.api.io.InputException;

/**
 * Makes the user's plug-ins visible to Lookup. They stay off the class path, which therefore always
 * matches the launcher's class-data archive.
 */
public final class PluginLoader {
  /** Held, since a logger that nobody holds forgets its level. */
  private static final List<Logger> SILENCED = new ArrayList<>();

  private PluginLoader() {}

  /**
   * Loads the active plug-ins, and returns a sentence for each that cannot be loaded. Call it
   * before Lookup is first used.
   */
  public static List<String> load() {
    if (System.getProperty("coilsmith.userdir") == null) {
      return List.of();
    }
    List<String> faults = new ArrayList<>();
    try {
      UserDirectory user = UserDirectory.current();
      List<Path> active = new ArrayList<>();
      for (Path jar : user.jars()) {
        if (user.isActive(UserDirectory.codeName(jar))) {
          active.add(jar);
        }
      }
      if (active.isEmpty()) {
        return faults;
      }
      List<Path> sound = new ArrayList<>();
      try (URLClassLoader trial = loaderOf(active)) {
        for (Path jar : active) {
          fault(jar, trial, user)
              .ifPresentOrElse(
                  fault ->
                      faults.add(
                          "The plug-in "
                              + UserDirectory.codeName(jar)
                              + " is not loaded: "
                              + fault),
                  () -> sound.add(jar));
        }
      }
      Thread.currentThread().setContextClassLoader(loaderOf(sound));
      // Lookup would print a stack trace for what Plugins.faults() says in a line.
      SILENCED.add(Logger.getLogger("org.openide.util.lookup"));
      SILENCED.forEach(logger -> logger.setLevel(Level.OFF));
    } catch (IOException e) {
      faults.add("No plug-in is loaded: " + e);
    } catch (InputException e) {
      faults.add("No plug-in is loaded: " + e.getMessage());
    }
    return faults;
  }

  /** A module that this one needs, and that is missing or too old. */
  static Optional<String> unmetNeed(ModuleJar module, Installation installation, UserDirectory user)
      throws IOException {
    for (Map.Entry<String, String> need : module.needs().entrySet()) {
      Path jar = installation.jar(need.getKey()).orElse(user.jar(need.getKey()));
      if (!Files.isRegularFile(jar) || !user.isActive(need.getKey())) {
        return Optional.of("it needs " + need.getKey() + ", which is not installed or not active");
      }
      ModuleJar found = ModuleJar.read(jar);
      if (!found.isAtLeast(need.getValue())) {
        return Optional.of(
            "it needs "
                + need.getKey()
                + " "
                + need.getValue()
                + " or later, and this is "
                + found.version());
      }
    }
    return Optional.empty();
  }

  private static Optional<String> fault(Path jar, ClassLoader loader, UserDirectory user) {
    try {
      ModuleJar module = ModuleJar.read(jar);
      Optional<String> unmet = unmetNeed(module, Installation.current(), user);
      if (unmet.isPresent()) {
        return unmet;
      }
      for (Map.Entry<String, List<String>> service : module.services().entrySet()) {
        if (!service.getKey().startsWith("org.coilsmith.ide.")) {
          Class<?> point = Class.forName(service.getKey(), false, loader);
          for (String provider : service.getValue()) {
            if (!point.isAssignableFrom(Class.forName(provider, false, loader))) {
              return Optional.of(provider + " is not a " + point.getSimpleName());
            }
          }
        }
      }
      return Optional.empty();
    } catch (IOException | ClassNotFoundException | LinkageError e) {
      return Optional.of(e.toString());
    }
  }

  private static URLClassLoader loaderOf(List<Path> jars) throws IOException {
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = jars.get(i).toUri().toURL();
    }
    return new URLClassLoader(urls, PluginLoader.class.getClassLoader());
  }
}
