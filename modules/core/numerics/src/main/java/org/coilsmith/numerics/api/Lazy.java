package org.coilsmith.numerics.api;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed at its first use, once, by whichever thread asks first. */
public final class Lazy<T> implements Supplier<T> {
  private final Function<Progress, T> source;
  private @Nullable T value;

  private Lazy(Function<Progress, T> source) {
    this.source = source;
  }

  /** A value that is quick enough to need no progress. */
  public static <T> Lazy<T> of(Supplier<T> source) {
    return new Lazy<>(unused -> source.get());
  }

  /** A slow value. If its work is cancelled, the next use starts again. */
  public static <T> Lazy<T> reporting(Function<Progress, T> source) {
    return new Lazy<>(source);
  }

  @Override
  public T get() {
    return get(Progress.NONE);
  }

  /** The value, reporting to this progress if it has to be computed. */
  public synchronized T get(Progress progress) {
    if (value == null) {
      value = source.apply(progress);
    }
    return value;
  }
}
