package org.coilsmith.ide.core.api;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A value that windows follow. Read from any thread; set, and listened to, on the event thread. */
public final class Watched<T> {
  private final List<Consumer<? super T>> listeners = new CopyOnWriteArrayList<>();
  private volatile T value;

  public Watched(T initial) {
    value = initial;
  }

  public T get() {
    return value;
  }

  /** Changes the value and tells every listener. */
  public void set(T changed) {
    put(changed);
    announce();
  }

  /** Changes the value and tells nobody yet, so that several can change together. */
  void put(T changed) {
    value = changed;
  }

  void announce() {
    listeners.forEach(listener -> listener.accept(value));
  }

  /** Calls the listener now and at every change. Run the result to stop, as a window closes. */
  public Runnable watch(Consumer<? super T> listener) {
    listeners.add(listener);
    listener.accept(value);
    return () -> listeners.remove(listener);
  }
}
