package org.coilsmith.spi;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;

/**
 * Puts a point's providers in the order of their positions. The default Lookup keeps one list for
 * all points, in which a class that serves two stands where the point first asked for put it. A
 * Lookup that has been asked for nothing else has the true order.
 */
final class Registrations {
  /** By name, so that a plug-in that is removed can be unloaded. */
  private static final Map<Installed, List<String>> ORDERS = new ConcurrentHashMap<>();

  private record Installed(String point, Set<String> providers) {}

  private Registrations() {}

  /** Providers that no services file lists, such as those of a layer, come last. */
  static <E> List<Lookup.Item<E>> inOrder(Class<E> point) {
    Collection<? extends Lookup.Item<E>> items = Lookup.getDefault().lookupResult(point).allItems();
    Installed installed =
        new Installed(
            point.getName(), items.stream().map(Lookup.Item::getId).collect(Collectors.toSet()));
    List<String> order = ORDERS.computeIfAbsent(installed, unused -> listed(point));
    return items.stream()
        .<Lookup.Item<E>>map(item -> item)
        .sorted(
            Comparator.comparingInt(
                item -> order.contains(item.getId()) ? order.indexOf(item.getId()) : order.size()))
        .toList();
  }

  private static List<String> listed(Class<?> point) {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Lookup.getDefault().lookup(ClassLoader.class), point.getClassLoader());
    return Lookups.metaInfServices(loader).lookupResult(point).allItems().stream()
        .map(Lookup.Item::getId)
        .toList();
  }
}
