package org.coilsmith.studies;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** A plug-in metric that sees every solve, and fails on a design named "crash". */
@ServiceProvider(service = Metric.class)
public final class Spy implements Metric {
  static final List<WeakReference<CurrentBasis>> BASES =
      new java.util.concurrent.CopyOnWriteArrayList<>();

  /** The number of distinct bases that are still reachable. */
  static long alive() {
    Set<CurrentBasis> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
    BASES.stream().map(WeakReference::get).filter(Objects::nonNull).forEach(distinct::add);
    return distinct.size();
  }

  @Override
  public String id() {
    return "spy";
  }

  @Override
  public String description() {
    return "Counts solves.";
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    BASES.add(new WeakReference<>(outcome.problem().basis()));
    if (job.design().name().equals("crash")) {
      throw new IllegalStateException("planted");
    }
  }
}
