package org.coilsmith.engine;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.result.Finding;
import org.coilsmith.numerics.api.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Results that the last few jobs used. Keys hold large objects too, so the whole map is let go when
 * memory runs short; a running job keeps its own entries alive.
 */
public final class Cache {
  private static final int JOBS_REMEMBERED = 4;

  private SoftReference<Map<Object, Entry>> entries = new SoftReference<>(new HashMap<>());
  private long newestJob;
  private final int remembered;

  /** Jobs that start together must not push out what the first of them is about to use. */
  public Cache(int threads) {
    remembered = Math.max(JOBS_REMEMBERED, threads + 1);
  }

  /** A result, and what was reported while it was computed. */
  record Result(Object value, List<Finding> findings) {}

  /** One key's result, computed by the first job to ask while any others wait. */
  static final class Entry {
    private @Nullable Result result;
    private long lastJob;

    synchronized Result get(Supplier<Result> compute) {
      if (result == null) {
        result = compute.get();
      }
      return result;
    }
  }

  public synchronized RunningJob job(Design design, Progress progress) {
    newestJob++;
    map().values().removeIf(entry -> entry.lastJob < newestJob - remembered);
    return new RunningJob(this, design, progress);
  }

  synchronized Entry entry(Object key) {
    Entry entry = map().computeIfAbsent(key, unused -> new Entry());
    entry.lastJob = newestJob;
    return entry;
  }

  private Map<Object, Entry> map() {
    Map<Object, Entry> map = entries.get();
    if (map == null) {
      map = new HashMap<>();
      entries = new SoftReference<>(map);
    }
    return map;
  }
}
