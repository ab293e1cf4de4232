package org.coilsmith.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.RegionLimit;
import org.coilsmith.api.problem.Term;
import org.coilsmith.engine.survey.Lattice;
import org.coilsmith.engine.survey.Surveyor;
import org.coilsmith.numerics.api.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * What the constraints ask of wires: the limits that a constraint states for them, or else its
 * ordinary terms applied to them.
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
   * @param index its place among the constraint's wire limits, or else among its terms
   * @param sheet the terms on the continuous current that stand for it
   */
  record Applied(Limit limit, Brief.Stated constraint, boolean own, int index, List<Term> sheet) {}

  /**
   * What one constraint asks of a coil.
   *
   * @param rest its terms that are no limit on these wires
   * @param mute whether it has no terms for the sheet and cannot write any for the wires
   */
  record Asked(List<Applied> limits, List<Term> rest, boolean mute) {}

  /** The limits on one coil, and for each that is over a region the points at which it is held. */
  private record Held(Coil coil, List<Applied> limits, List<Points> points, List<Limit> rows) {}

  WireLimits(Brief brief, Judge judge, Optional<Surveyor> surveyor, RunningJob job) {
    this.brief = brief;
    this.surveyor = surveyor;
    this.job = job;
    this.terms = new WireTerms(brief, judge, job);
  }

  /** What a constraint asks of the coil as a whole. Limits on each element are left in the rest. */
  Asked of(Brief.Stated stated, Coil coil) {
    List<Limit> own = own(stated, coil, coil.basis());
    List<Term> whole = stated.terms().stream().filter(term -> !isLocal(term)).toList();
    if (!own.isEmpty()) {
      Stream<Term> all =
          brief.isGiven()
              ? terms.on(coil.basis(), stated.table(), coil).orElse(List.of()).stream()
              : stated.terms().stream();
      return new Asked(
          IntStream.range(0, own.size())
              .mapToObj(k -> new Applied(own.get(k), stated, true, k, whole))
              .toList(),
          all.filter(WireLimits::isLocal).toList(),
          false);
    }
    return brief.isGiven() || whole.stream().anyMatch(WireLimits::bounds)
        ? derived(stated, coil, term -> !isLocal(term))
        : new Asked(List.of(), stated.terms(), false);
  }

  /**
   * A constraint's limits on each element, for loops with their current spread over their pitch.
   */
  List<Applied> local(Brief.Stated stated, Coil spread) {
    return derived(stated, spread, WireLimits::isLocal).limits();
  }

  static boolean isLocal(Term term) {
    return term instanceof Limit.Elementwise;
  }

  private static boolean bounds(Term term) {
    return term instanceof Limit || term instanceof FieldGoal;
  }

  private Asked derived(Brief.Stated stated, Coil coil, Predicate<Term> wanted) {
    Optional<List<Term>> found = terms.on(coil.basis(), stated.table(), coil);
    if (found.isEmpty() || (found.get().isEmpty() && !stated.terms().isEmpty())) {
      return new Asked(List.of(), stated.terms(), stated.terms().isEmpty());
    }
    List<Term> all = found.get();
    List<Applied> limits = new ArrayList<>();
    List<Term> rest = new ArrayList<>();
    for (int k = 0; k < all.size(); k++) {
      Optional<Limit> limit =
          wanted.test(all.get(k)) ? terms.limit(all, k, stated.table(), coil) : Optional.empty();
      List<Term> sheet =
          all.size() == stated.terms().size() ? List.of(stated.terms().get(k)) : stated.terms();
      if (limit.isPresent()) {
        limits.add(new Applied(limit.get(), stated, false, k, sheet));
      } else {
        rest.add(all.get(k));
      }
    }
    return new Asked(limits, rest, false);
  }

  private List<Limit> own(Brief.Stated stated, Coil coil, CurrentBasis basis) {
    return stated.table().extension().wireLimits(coil, basis, stated.table().settings(), job);
  }

  /** See {@link Judge#limits}. */
  synchronized List<Limit> in(CurrentBasis basis, Coil coil) {
    Held held = last != null && last.coil == coil ? last : hold(coil);
    last = held;
    if (basis == coil.basis()) {
      return held.rows;
    }
    Map<Brief.Stated, List<? extends Term>> changes = new IdentityHashMap<>();
    List<Limit> limits = new ArrayList<>();
    for (int k = 0; k < held.limits.size(); k++) {
      Applied applied = held.limits.get(k);
      Limit present = held.rows.get(k);
      Optional<Matrix> shape = WireTerms.denseRows(present);
      if (shape.isEmpty()) {
        limits.add(present);
        continue;
      }
      List<? extends Term> all =
          changes.computeIfAbsent(
              applied.constraint,
              stated ->
                  applied.own
                      ? own(stated, coil, basis)
                      : terms.on(basis, stated.table(), coil).orElse(List.of()));
      Points points = held.points.get(k);
      // Rows that do not match the coil's own cannot guide a move, so none changes this limit.
      Matrix rows =
          all.stream()
              .skip(applied.index)
              .findFirst()
              .map(term -> term instanceof RegionLimit over ? over.at(points) : (Term) term)
              .flatMap(WireTerms::denseRows)
              .filter(m -> m.rows() == shape.get().rows() && m.columns() == basis.size())
              .orElseGet(() -> Matrix.zeros(shape.get().rows(), basis.size()));
      limits.add(
          present instanceof Limit.Norm
              ? new Limit.Norm(present.label(), rows, present.bound(), present.unit())
              : new Limit.Rows(present.label(), rows, present.bound(), present.unit()));
    }
    return limits;
  }

  private Held hold(Coil coil) {
    List<Applied> limits =
        brief.constraints().stream().flatMap(stated -> of(stated, coil).limits().stream()).toList();
    List<Points> points = new ArrayList<>();
    List<Limit> rows = new ArrayList<>();
    for (Applied applied : limits) {
      if (applied.limit instanceof RegionLimit over) {
        Optional<Lattice> lattice = surveyor.flatMap(s -> s.lattice(over.region()));
        List<Points> parts = new ArrayList<>(List.of(over.region().points()));
        lattice.ifPresent(
            all -> {
              parts.add(all.gapsIn(over.region().points()));
              parts.add(
                  all.peaks(at -> over.values(coil.currents(), at)).above(NEAR * over.bound()));
            });
        Points all = Points.concat(parts);
        points.add(all);
        rows.add(
            Rebound.to(over.bound() / (lattice.isPresent() ? Judging.ALLOWANCE : 1), over.at(all)));
      } else {
        points.add(Points.EMPTY);
        rows.add(applied.limit);
      }
    }
    return new Held(coil, limits, points, rows);
  }
}
