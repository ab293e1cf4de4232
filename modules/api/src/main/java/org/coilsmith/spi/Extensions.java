package org.coilsmith.spi;

import java.util.List;
import java.util.Optional;
import org.openide.util.Lookup;

/** Finds the installed extensions. */
public final class Extensions {
  private Extensions() {}

  /** All of one extension point, in the order of their {@code @ServiceProvider} positions. */
  public static <E extends Extension> List<E> all(Class<E> point) {
    return List.copyOf(Lookup.getDefault().lookupAll(point));
  }

  public static <E extends Extension> Optional<E> find(Class<E> point, String id) {
    return all(point).stream().filter(extension -> extension.id().equals(id)).findFirst();
  }
}
