package org.coilsmith.spi;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.jspecify.annotations.Nullable;

/**
 * Stands before a plug-in's extension that is called for every design. If that throws, a design
 * that does not ask for it goes on without it, with a warning.
 */
record FailureGuard(Extension extension, String plugin) implements InvocationHandler {
  private static final Set<Class<?>> ALWAYS_CALLED =
      Set.of(
          ContourChooser.class,
          CurrentKind.class,
          MainField.class,
          Metric.class,
          SurfaceModifier.class,
          Surroundings.class,
          WireCorrector.class);

  static <E extends Extension> E around(Class<E> point, E extension, String plugin) {
    return ALWAYS_CALLED.contains(point)
        ? point.cast(
            Proxy.newProxyInstance(
                point.getClassLoader(),
                new Class<?>[] {point},
                new FailureGuard(extension, plugin)))
        : extension;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    if (arguments != null && method.getName().equals("equals")) {
      return arguments[0] != null
          && Proxy.isProxyClass(arguments[0].getClass())
          && equals(Proxy.getInvocationHandler(arguments[0]));
    }
    try {
      return method.invoke(extension, arguments);
    } catch (InvocationTargetException wrapped) {
      Throwable failure = Objects.requireNonNull(wrapped.getCause());
      if (arguments == null
          || !(arguments[arguments.length - 1] instanceof Job job)
          || failure instanceof InputException) {
        throw failure;
      }
      job.report(Plugins.excuse(extension, failure, job.design()).orElseThrow(() -> failure));
      return nothing(method.getReturnType(), arguments[0]);
    }
  }

  /** The answer of an extension that has nothing to add: an empty one, or what it was given. */
  private static @Nullable Object nothing(Class<?> type, Object given) {
    return type == void.class
        ? null
        : Map.<Class<?>, Object>of(
                Optional.class,
                Optional.empty(),
                OptionalInt.class,
                OptionalInt.empty(),
                List.class,
                List.of())
            .getOrDefault(type, given);
  }
}
