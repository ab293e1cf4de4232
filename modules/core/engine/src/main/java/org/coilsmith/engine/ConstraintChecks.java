package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.api.result.Check;
import org.coilsmith.engine.survey.Surveyor;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.numerics.api.Vectors;

/** Checks every constraint on the continuous current and on the wires, or says that it cannot. */
final class ConstraintChecks {
  /** How far a solver may overshoot a bound, or miss an equality, by rounding. */
  private static final double SOLVER_SLACK = 1e-4;

  private final Brief brief;
  private final Outcome outcome;
  private final Surveyor surveyor;
  private final Job job;
  private final IdentityHashMap<Brief.Stated, WireLimits.Asked> asked = new IdentityHashMap<>();
  private final List<Reading> readings = new ArrayList<>();

  /**
   * A limit on the wires with its value.
   *
   * @param whole its value anywhere in its region, which is the value unless only points are
   *     checked
   */
  record Reading(WireLimits.Applied applied, double value, double whole) {
    double ratio() {
      return value / applied.limit().bound();
    }
  }

  /** A limit on the turns, with its value over what is allowed. */
  record TurnReading(Brief.Stated constraint, TurnLimit limit, double ratio) {}

  ConstraintChecks(Brief brief, Inspection inspection, WireLimits limits, Job job) {
    this.brief = brief;
    this.outcome = inspection.outcome();
    this.surveyor = inspection.surveyor();
    this.job = job;
    Coil loops = outcome.wires();
    // Crossovers and leads touch their neighbours by design, so densities are those of the loops.
    Lazy<Coil> spread =
        Lazy.of(
            () -> new Coil(loops.winding(), SpreadWires.of(loops, brief.model()), loops.drive()));
    for (Brief.Stated stated : checksWires() ? brief.constraints() : List.<Brief.Stated>of()) {
      WireLimits.Asked whole = limits.of(stated, outcome.built());
      whole.limits().forEach(applied -> read(applied, outcome.built()));
      List<Term> rest = whole.rest();
      if (rest.stream().anyMatch(WireLimits::isLocal)) {
        WireLimits.Asked local = limits.local(stated, spread.get(), rest);
        local.limits().forEach(applied -> read(applied, loops));
        rest = local.rest();
      }
      asked.put(stated, new WireLimits.Asked(whole.limits(), rest, whole.fault()));
    }
  }

  List<Reading> readings() {
    return readings;
  }

  List<TurnReading> turnLimits() {
    List<TurnReading> all = new ArrayList<>();
    for (Brief.Stated stated : brief.constraints()) {
      for (Term term : stated.terms()) {
        if (term instanceof TurnLimit limit) {
          TurnChecks.value(limit, outcome, job)
              .ifPresent(value -> all.add(new TurnReading(stated, limit, limit.excess(value))));
        }
      }
    }
    return all;
  }

  /** A given coil has no continuous current to judge in their place. */
  private boolean checksWires() {
    return job.design().judgesWires() || brief.isGiven();
  }

  private void read(WireLimits.Applied applied, Coil coil) {
    Limit limit = applied.limit();
    double whole = surveyor.greatest(limit, coil.currents());
    boolean atPoints = limit instanceof RegionLimit && !job.design().checksRegions();
    readings.add(new Reading(applied, atPoints ? limit.value(coil.currents()) : whole, whole));
  }

  void report() {
    for (Brief.Stated stated : brief.constraints()) {
      stated.terms().stream()
          .filter(Limit.class::isInstance)
          .forEach(term -> recheck((Limit) term));
      if (!checksWires()) {
        stated.binding(stated.terms()).stream()
            .filter(FieldGoal.class::isInstance)
            .forEach(term -> recheck((FieldGoal) term));
      }
    }
    for (Brief.Stated stated : brief.constraints()) {
      Settings settings = stated.table().settings();
      String key = settings.place().key();
      List<Reading> own =
          readings.stream().filter(reading -> reading.applied.constraint() == stated).toList();
      own.forEach(reading -> job.report(check(reading, key)));
      List<Check> before = checks();
      stated.table().extension().check(outcome, settings, job);
      List<Check> made = checks().stream().filter(check -> !before.contains(check)).toList();
      WireLimits.Asked left =
          asked.getOrDefault(
              stated, new WireLimits.Asked(List.of(), stated.terms(), Optional.empty()));
      left.rest().forEach(term -> reportRest(term, made, key, left));
      // A given coil has no terms on a sheet by which to tell what is missing.
      if (brief.isGiven()
          && own.isEmpty()
          && left.rest().isEmpty()
          && (made.isEmpty() || left.fault().isPresent())) {
        job.report(
            Check.caveat(
                "The limit at " + key + " cannot be checked on a given coil" + reason(left) + "."));
      }
    }
  }

  /** Checks a limit on the turns, and names any other unless its constraint has checked it. */
  private void reportRest(Term term, List<Check> made, String key, WireLimits.Asked left) {
    if (term instanceof TurnLimit turns) {
      TurnChecks.of(turns, outcome, job).ifPresent(job::report);
    } else if (checksWires() && made.stream().noneMatch(check -> names(check, term))) {
      job.report(
          Check.caveat(
              "The "
                  + term.label()
                  + " at "
                  + key
                  + " cannot be checked on the wires"
                  + reason(left)
                  + "."));
    }
  }

  private static boolean names(Check check, Term term) {
    return check.summary().toLowerCase(Locale.ROOT).contains(term.label().toLowerCase(Locale.ROOT));
  }

  /** Only a refusal is worded for users. Any other fault goes to the log. */
  private String reason(WireLimits.Asked left) {
    RuntimeException fault = left.fault().orElse(null);
    if (fault instanceof InputException refusal) {
      return ": " + refusal.errors().get(0).cause();
    } else if (fault != null) {
      job.progress().log("A constraint has no terms for wires: " + fault);
    }
    return "";
  }

  private List<Check> checks() {
    return job.findings().stream().filter(Check.class::isInstance).map(Check.class::cast).toList();
  }

  private Check check(Reading reading, String key) {
    Limit limit = reading.applied.limit();
    return Check.atMost(
        "For the wires, the " + limit.label(),
        reading.value,
        limit.bound(),
        limit.unit(),
        (brief.model().hasFixedWires()
                ? "Change the coil, or loosen "
                : "More contours follow the continuous current more closely; or loosen ")
            + key
            + ".");
  }

  private void recheck(FieldGoal goal) {
    double[] x = outcome.solution().x();
    double offset = outcome.problem().judge().assessSheet(x).drive().offset();
    recheck(WireTerms.of(goal, brief.basis(), x, offset, job));
  }

  private void recheck(Limit limit) {
    double[] x = outcome.solution().x();
    double allowed = limit.bound() * (1 + SOLVER_SLACK);
    if (limit.bound() == 0) {
      // An equality holds if it is small beside what any other current of this size would give.
      double[] any = new SplittableRandom(1).doubles(x.length, -1, 1).toArray();
      allowed = SOLVER_SLACK * limit.value(Vectors.scaled(any, Vectors.maxAbs(x)));
    }
    // Where the wires are judged, it is they that must keep a limit between its points.
    boolean whole = job.design().checksRegions() && !job.design().judgesWires();
    double value = whole ? surveyor.greatest(limit, x) : limit.value(x);
    if (!(value <= allowed)) {
      job.report(
          Check.atMost(
              "For the continuous current, the " + limit.label(),
              value,
              limit.bound(),
              limit.unit(),
              "Loosen this limit, or the ones that conflict with it."));
    }
  }
}
