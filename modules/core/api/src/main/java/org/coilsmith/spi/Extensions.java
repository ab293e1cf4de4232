package org.coilsmith.spi;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the installed extensions. One from a plug-in is left out if it cannot be made, cannot
 * describe itself, or takes a name that is in use; {@link Plugins#faults} then says so.
 */
public final class Extensions {
  private Extensions() {}

  /** All of one extension point, in the order of their {@code @ServiceProvider} positions. */
  public static <E extends Extension> List<E> all(Class<E> point) {
    return Vetting.admit(point, Registrations.inOrder(point));
  }

  /**
   * The extension of this point that has this {@link Extension#id}, if one is installed; or else
   * one whose id differs only in case.
   */
  public static <E extends Extension> Optional<E> find(Class<E> point, String id) {
    return all(point).stream()
        .filter(extension -> extension.id().equalsIgnoreCase(id.strip()))
        .min(Comparator.comparing(extension -> !extension.id().equals(id)));
  }
}
