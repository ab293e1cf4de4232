package org.coilsmith.spi;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilsmith.api.design.Settings;
import org.coilsmith.schema.Section;
import org.openide.util.Lookup;

/** Keeps a plug-in's broken or clashing extensions away from everything else. */
final class Vetting {
  private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
  private static final String OURS = "Coilsmith";
  private static final ThreadLocal<Set<Class<?>>> UNDER_WAY = ThreadLocal.withInitial(HashSet::new);
  private static final Map<String, List<String>> FAULTS_BY_POINT = new ConcurrentSkipListMap<>();

  private static final List<Section> OPEN =
      Stream.of(Section.values()).filter(Section::isOpen).toList();

  private Vetting() {}

  static List<String> faults() {
    return FAULTS_BY_POINT.values().stream().flatMap(List::stream).toList();
  }

  /** The sound extensions, in order. A name goes to a built-in, or else to the first who asks. */
  static <E extends Extension> List<E> admit(
      Class<E> point, Collection<? extends Lookup.Item<E>> items) {
    List<E> builtIn =
        items.stream()
            .filter(item -> Plugins.of(item.getType()).isEmpty())
            .map(item -> Objects.requireNonNull(item.getInstance(), item.getId()))
            .toList();
    if (builtIn.size() == items.size()) {
      FAULTS_BY_POINT.remove(point.getName());
      return builtIn;
    }
    // An extension's parameters may hold tables of the schema, which asks for the extensions again.
    if (!UNDER_WAY.get().add(point)) {
      return builtIn;
    }
    try {
      return vet(point, items, builtInNames(builtIn));
    } finally {
      UNDER_WAY.get().remove(point);
    }
  }

  private static <E extends Extension> List<E> vet(
      Class<E> point, Collection<? extends Lookup.Item<E>> items, Map<String, String> owners) {
    List<E> admitted = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Lookup.Item<E> item : items) {
      Optional<String> plugin = Plugins.of(item.getType());
      if (plugin.isEmpty()) {
        admitted.add(item.getInstance());
        continue;
      }

      String fault;
      try {
        E extension = instance(item);
        fault = claim(extension, plugin.get(), owners);
        if (fault.isEmpty()) {
          admitted.add(FailureGuard.around(point, extension, plugin.get()));
        }
      } catch (InvocationTargetException e) {
        fault = "it threw " + e.getCause();
      } catch (ReflectiveOperationException
          | RuntimeException
          | LinkageError
          | AssertionError
          | StackOverflowError e) {
        fault = "it threw " + e;
      }
      if (!fault.isEmpty()) {
        faults.add(
            "The plug-in "
                + plugin.get()
                + " has its "
                + item.getType().getSimpleName()
                + " left out: "
                + fault);
      }
    }
    FAULTS_BY_POINT.put(point.getName(), faults);
    return List.copyOf(admitted);
  }

  /** Lookup only logs why it could not make an instance, so a second try fetches the reason. */
  private static <E extends Extension> E instance(Lookup.Item<E> item)
      throws ReflectiveOperationException {
    E made = item.getInstance();
    return made != null ? made : item.getType().getConstructor().newInstance();
  }

  /** Gives an extension its names. Returns why it cannot have them, or "". */
  private static String claim(Extension extension, String plugin, Map<String, String> owners) {
    if (!ID.matcher(extension.id()).matches()) {
      return "its id \"" + extension.id() + "\" is not lower case with dashes";
    }
    Objects.requireNonNull(extension.description(), "description() is null");
    Map<String, Object> defaults = new HashMap<>();
    extension
        .parameters()
        .forEach(key -> key.defaultValue().ifPresent(value -> defaults.put(key.key(), value)));
    // These keys are read for every design, so a bad default or a required key would refuse them
    // all.
    boolean everywhere =
        extension instanceof DesignKeys
            || extension instanceof SurfaceModifier
            || extension instanceof TableFormat
            || extension instanceof Exporter;
    Settings.of(
        extension.parameters().stream().filter(key -> everywhere || !key.required()).toList(),
        defaults);
    if (extension instanceof DesignKeys keys
        && OPEN.stream().map(Section::key).noneMatch(keys.section()::equals)) {
      return "there is no section \"" + keys.section() + "\" to add keys to";
    }
    List<String> names = names(extension);
    for (String name : names) {
      if (owners.containsKey(name)) {
        return "the " + name + " is taken by " + owners.get(name);
      }
    }
    names.forEach(name -> owners.put(name, plugin));
    return "";
  }

  private static Map<String, String> builtInNames(List<? extends Extension> builtIn) {
    Map<String, String> owners = new HashMap<>();
    OPEN.forEach(
        section ->
            section.reserved().forEach(key -> owners.put(keyName(section.key(), key), OURS)));
    builtIn.forEach(extension -> names(extension).forEach(name -> owners.put(name, OURS)));
    return owners;
  }

  private static List<String> names(Extension extension) {
    List<String> names = new ArrayList<>(List.of("name \"" + extension.id() + "\""));
    if (extension instanceof DesignKeys keys) {
      keys.parameters().forEach(key -> names.add(keyName(keys.section(), key)));
    } else if (extension instanceof SurfaceModifier) {
      extension.parameters().forEach(key -> names.add(keyName(Section.SURFACE.key(), key)));
    } else if (extension instanceof Importer importer) {
      importer.suffixes().forEach(suffix -> names.add("suffix \"" + suffix + "\""));
    } else if (extension instanceof TableFormat format) {
      format.suffixes().forEach(suffix -> names.add("suffix \"" + suffix + "\""));
    }
    return names;
  }

  private static String keyName(String section, Object key) {
    return "key \"" + (section.isEmpty() ? "" : section + ".") + key + "\"";
  }
}
