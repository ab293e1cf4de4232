package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.api.problem.Term;
import org.coilsmith.api.problem.TurnLimit;
import org.coilsmith.engine.survey.Peaks;
import org.coilsmith.engine.survey.Surveyor;
import org.coilsmith.numerics.api.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * What the constraints ask of wires: the limits that a constraint states for them, and its other
 * terms applied to them.
 */
final class WireLimits {
  /** A limit over a region is also held at its peaks above this share of its bound. */
  private static final double NEAR = 0.8;

  private final Brief brief;
  private final Optional<Surveyor> surveyor;
  private final RunningJob job;
  private final WireTerms terms;

  /** A step of correction asks about one coil several times. */
  private @Nullable Held last;

  /**
   * A limit on a coil.
   *
   * @param own whether it is one of the constraint's wire limits, and not one of its terms
   * @param index its place among those
   * @param sheet the terms on the continuous current that stand for it
   */
  record Applied(Limit limit, Brief.Stated constraint, boolean own, int index, List<Term> sheet) {}

  /**
   * What one constraint asks of a coil.
   *
   * @param rest its terms that are no limit on these wires
   * @param fault why it could write no terms for them
   */
  record Asked(List<Applied> limits, List<Term> rest, Optional<RuntimeException> fault) {}

  /** The limits on one coil, where each is held if it is over a region, and how it stands. */
  private record Held(Coil coil, List<Applied> limits, List<Places> places, List<Limit> present) {}

  WireLimits(Brief brief, Judge judge, Optional<Surveyor> surveyor, RunningJob job) {
    this.brief = brief;
    this.surveyor = surveyor;
    this.job = job;
    this.terms = new WireTerms(brief, judge, job);
  }

  /** What a constraint asks of the coil as a whole. Limits on each element are left in the rest. */
  Asked of(Brief.Stated stated, Coil coil) {
    List<Limit> own = own(stated, coil, coil.basis());
    List<Term> open = new ArrayList<>(stated.binding(stated.terms()));
    List<List<Term>> replaced = takeReplaced(own, open);
    List<Applied> limits = new ArrayList<>();
    for (int k = 0; k < own.size(); k++) {
      limits.add(new Applied(own.get(k), stated, true, k, replaced.get(k)));
    }
    if (!stated.terms().isEmpty() && open.stream().allMatch(TurnLimit.class::isInstance)) {
      return new Asked(limits, open, Optional.empty());
    }
    Asked others = derived(stated, coil, own, open, term -> !isLocal(term));
    limits.addAll(others.limits);
    return new Asked(limits, others.rest, others.fault);
  }

  /**
   * A constraint's limits on each element, for loops with their current spread over their pitch.
   *
   * @param open those of its terms that are still unchecked
   */
  Asked local(Brief.Stated stated, Coil spread, List<Term> open) {
    Set<String> labels = open.stream().map(Term::label).collect(Collectors.toSet());
    List<Applied> limits =
        derived(
                stated,
                spread,
                List.of(),
                stated.binding(stated.terms()),
                term -> isLocal(term) && labels.contains(term.label()))
            .limits;
    List<Term> rest = new ArrayList<>(open);
    limits.forEach(
        applied ->
            rest.stream()
                .filter(term -> isLocal(term) && term.label().equals(applied.limit.label()))
                .findFirst()
                .ifPresent(rest::remove));
    return new Asked(limits, rest, Optional.empty());
  }

  static boolean isLocal(Term term) {
    return term instanceof Limit.Elementwise limit && limit.bound() > 0;
  }

  /**
   * Removes the terms that each of some limits stands for, and returns them: those with its label,
   * or failing that one that is left with its unit.
   */
  private static List<List<Term>> takeReplaced(List<Limit> limits, List<Term> open) {
    List<List<Term>> replaced = new ArrayList<>();
    limits.forEach(limit -> replaced.add(labelled(limit, open)));
    replaced.forEach(open::removeAll);
    for (int k = 0; k < limits.size(); k++) {
      if (replaced.get(k).isEmpty()) {
        String unit = limits.get(k).unit();
        replaced.set(
            k,
            open.stream()
                .filter(
                    term ->
                        term instanceof Limit other && !isLocal(other) && other.unit().equals(unit))
                .limit(1)
                .toList());
        open.removeAll(replaced.get(k));
      }
    }
    return replaced;
  }

  private static List<Term> labelled(Term like, List<Term> terms) {
    return terms.stream().filter(term -> term.label().equals(like.label())).toList();
  }

  /**
   * Asks a constraint again, with the coil as the basis.
   *
   * @param own its wire limits, which take the place of some terms
   * @param sheet its other terms for the continuous current, which must all be accounted for
   */
  private Asked derived(
      Brief.Stated stated, Coil coil, List<Limit> own, List<Term> sheet, Predicate<Term> wanted) {
    WireTerms.Answer answer = terms.on(coil.basis(), stated.table(), coil);
    List<Term> all = answer.terms();
    List<Term> open = new ArrayList<>(stated.binding(all));
    takeReplaced(own, open);
    List<Applied> limits = new ArrayList<>();
    List<Term> rest = new ArrayList<>();
    List<Term> unanswered = new ArrayList<>(sheet);
    for (int k = 0; k < open.size(); k++) {
      Term term = open.get(k);
      int index = all.indexOf(term);
      List<Term> alike = labelled(term, sheet);
      List<Term> peers = labelled(term, open);
      List<Term> counterparts =
          alike.size() == peers.size()
              ? List.of(alike.get(peers.indexOf(term)))
              : alike.isEmpty() && open.size() == sheet.size() ? List.of(sheet.get(k)) : alike;
      unanswered.removeAll(counterparts);
      (wanted.test(term) ? terms.limit(all, index, stated.table(), coil) : Optional.<Limit>empty())
          .ifPresentOrElse(
              limit -> limits.add(new Applied(limit, stated, false, index, counterparts)),
              () -> rest.add(term));
    }
    rest.addAll(unanswered);
    return new Asked(limits, rest, answer.fault());
  }

  private List<Limit> own(Brief.Stated stated, Coil coil, CurrentBasis basis) {
    return stated.table().extension().wireLimits(coil, basis, stated.table().settings(), job);
  }

  /** See {@link Judge#limits}. */
  synchronized List<Limit> in(CurrentBasis basis, Coil coil) {
    Held held = last != null && last.coil == coil ? last : hold(coil);
    last = held;
    if (basis == coil.basis()) {
      return held.present;
    }
    IdentityHashMap<Brief.Stated, List<Limit>> own = new IdentityHashMap<>();
    IdentityHashMap<Brief.Stated, List<Term>> derived = new IdentityHashMap<>();
    List<Limit> limits = new ArrayList<>();
    for (int k = 0; k < held.limits.size(); k++) {
      Applied applied = held.limits.get(k);
      Limit present = held.present.get(k);
      Optional<Matrix> shape = WireTerms.denseRows(present);
      if (shape.isEmpty()) {
        limits.add(present);
        continue;
      }
      List<? extends Term> all =
          applied.own
              ? own.computeIfAbsent(applied.constraint, stated -> own(stated, coil, basis))
              : derived.computeIfAbsent(
                  applied.constraint, stated -> terms.on(basis, stated.table(), coil).terms());
      Places places = held.places.get(k);
      // Rows that do not match the coil's own cannot guide a move, so none changes this limit.
      Matrix rows =
          all.stream()
              .skip(applied.index)
              .findFirst()
              .flatMap(term -> change(term, applied.limit, places, basis, coil))
              .filter(m -> m.rows() == shape.get().rows() && m.columns() == basis.size())
              .orElseGet(() -> Matrix.zeros(shape.get().rows(), basis.size()));
      limits.add(
          present instanceof Limit.Norm
              ? new Limit.Norm(present.label(), rows, present.bound(), present.unit())
              : new Limit.Rows(present.label(), rows, present.bound(), present.unit()));
    }
    return limits;
  }

  /** The rows of a limit on the coil, from the same term for other unknowns. */
  private Optional<Matrix> change(
      Term term, Limit present, Places places, CurrentBasis basis, Coil coil) {
    if (term instanceof RegionLimit over) {
      return Optional.of(places.rows(over).rows());
    } else if (term instanceof FieldGoal goal && present instanceof RegionLimit) {
      Target target = goal.target();
      return Optional.of(
          basis
              .field(places.points(), target.direction(), job.progress().quiet())
              .scaled(1 / target.peak()));
    } else if (term instanceof Limit.Pointwise moved && present instanceof Limit.Pointwise each) {
      return along(each, coil.currents(), moved.components());
    }
    return WireTerms.denseRows(term);
  }

  /** The rows along the vector that each point has at x: its length, to the first order. */
  private static Optional<Matrix> along(
      Limit.Pointwise limit, double[] x, List<Matrix> components) {
    List<double[]> parts = limit.components().stream().map(rows -> rows.times(x)).toList();
    int count = parts.get(0).length;
    if (components.size() != parts.size() || components.get(0).rows() != count) {
      return Optional.empty();
    }
    double[] lengths = new double[count];
    parts.forEach(part -> Arrays.setAll(lengths, i -> Math.hypot(lengths[i], part[i])));
    parts.forEach(part -> Arrays.setAll(part, i -> lengths[i] > 0 ? part[i] / lengths[i] : 0));
    return IntStream.range(0, parts.size())
        .mapToObj(k -> components.get(k).scaledRows(parts.get(k)))
        .reduce((sum, rows) -> sum.plus(1, rows));
  }

  private Held hold(Coil coil) {
    double[] x = coil.currents();
    List<Applied> limits =
        brief.constraints().stream().flatMap(stated -> of(stated, coil).limits().stream()).toList();
    List<Places> places = new ArrayList<>();
    List<Limit> present = new ArrayList<>();
    for (Applied applied : limits) {
      Limit limit = applied.limit;
      Places held = Places.NONE;
      if (limit instanceof RegionLimit over) {
        Peaks peaks = surveyor.map(s -> s.peaks(over, x)).orElse(Peaks.NONE);
        held = Places.of(over, surveyor).including(peaks.above(NEAR * over.bound()), over, x);
        limit =
            Rebound.to(
                over.bound() / (peaks.greatest() > 0 ? Judging.ALLOWANCE : 1), held.rows(over));
      } else if (limit instanceof Limit.Pointwise each) {
        limit =
            new Limit.Rows(
                each.label(),
                along(each, x, each.components()).orElseThrow(),
                each.bound(),
                each.unit());
      }
      places.add(held);
      present.add(limit);
    }
    return new Held(coil, limits, places, present);
  }
}
