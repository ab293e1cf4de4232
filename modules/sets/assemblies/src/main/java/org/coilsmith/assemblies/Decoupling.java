package org.coilsmith.assemblies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.numerics.api.Progress;

/**
 * Solves the members until no pair couples too much, and no lead or link is in another's way. Each
 * is first designed alone, so those of a symmetric set depend on nothing but their own designs. Of
 * a pair that couples, the one that pays less for it is designed again. That matters: against a
 * gradient of least energy, a shim's coupling is all but fixed by the field that it must make,
 * while the gradient can shed it for a few per cent.
 */
final class Decoupling {
  /** A member that is designed again may move those outside it, which then couple anew. */
  private static final int MOST_PASSES = 8;

  /** A member that decouples for less than this factor does so without asking the other. */
  private static final double CHEAP = 1.1;

  private final Settings root;
  private final Seating seating;
  private final Pairs pairs;
  private final Progress progress;
  private final Map<String, Seat> seats = new LinkedHashMap<>();
  private int solves;

  /** A member's state. */
  private static final class Seat {
    private final MemberPlan plan;
    private final MemberSolver solver;
    private final boolean given;
    private final Set<String> held = new LinkedHashSet<>();
    private Optional<Run> run;
    private List<Map<String, String>> placings = List.of();
    private boolean stale;

    /** Which of the placings it has. */
    private int placing;

    /** Its place among the solves; 0 while it is the stored run. */
    private int solvedAt;

    Seat(MemberPlan plan, MemberSolver solver, boolean given, Optional<Run> stored) {
      this.plan = plan;
      this.solver = solver;
      this.given = given;
      this.run = stored;
    }

    Member member() {
      return new Member(plan.name(), plan.axis(), run.orElseThrow());
    }

    boolean canYield() {
      return !given && plan.table().get(AssemblyKeys.DECOUPLE);
    }
  }

  /**
   * Starts from what a folder holds.
   *
   * @param stored a member's earlier run, if there is one
   */
  Decoupling(
      AssemblyPlan assembly,
      Seating seating,
      Pairs pairs,
      Function<MemberPlan, MemberSolver> solvers,
      Function<String, Optional<Run>> stored,
      Progress progress) {
    this.root = assembly.settings();
    this.seating = seating;
    this.pairs = pairs;
    this.progress = progress;
    assembly
        .plans()
        .forEach(
            plan ->
                seats.put(
                    plan.name(),
                    new Seat(
                        plan,
                        solvers.apply(plan),
                        seating.isGiven(plan),
                        stored.apply(plan.name()))));
  }

  List<Member> solve() {
    pass();
    seats.values().forEach(this::recall);
    for (int count = 1; count < MOST_PASSES && (anyStale() || decouple() || reroute()); count++) {
      pass();
    }
    seats
        .values()
        .forEach(
            seat ->
                progress.log(
                    seat.plan.name()
                        + (seat.solvedAt == 0 ? " is unchanged, and " : " is ")
                        + seat.member().run().status()));
    return seats.values().stream().map(Seat::member).toList();
  }

  /** The members whose stored runs stand. */
  Set<String> kept() {
    return seats.keySet().stream()
        .filter(name -> seat(name).solvedAt == 0)
        .collect(Collectors.toSet());
  }

  /** Who was designed to keep away from whom, in sentences. */
  List<Note> notes() {
    return seats.values().stream()
        .filter(seat -> !seat.held.isEmpty())
        .map(
            seat ->
                Note.info(
                    seat.plan.name()
                        + " is designed to cancel its coupling with "
                        + String.join(" and ", seat.held)
                        + "."))
        .toList();
  }

  private void pass() {
    seating.clear();
    for (Seat seat : seats.values()) {
      progress.checkCancelled();
      seat.placings = seating.placings(seat.plan);
      if (seat.stale || !stands(seat)) {
        Map<String, String> placing =
            seat.placings.get(Math.min(seat.placing, seat.placings.size() - 1));
        seat.run =
            Optional.of(
                seat.plan
                    .finished()
                    .orElseGet(() -> seat.solver.solve(placing, members(seat.held))));
        seat.solvedAt = ++solves;
        seat.stale = false;
      }
      seating.add(seat.plan, seat.member());
    }
  }

  private boolean stands(Seat seat) {
    if (seat.run.isEmpty()) {
      return false;
    }
    Run run = seat.run.get();
    if (seat.plan.finished().isPresent()) {
      Run finished = seat.plan.finished().get();
      return run.inputs().equals(finished.inputs())
          && run.driven().winding().equals(finished.driven().winding());
    }
    int placing = seat.solver.placingOf(run, seat.placings);
    seat.placing = placing < 0 ? seat.placing : placing;
    return placing >= 0;
  }

  /**
   * A stored run stays decoupled from those that are unchanged too, and otherwise starts afresh.
   */
  private void recall(Seat seat) {
    if (seat.solvedAt == 0 && !seat.given) {
      List<String> names = seat.solver.heldBy(seat.member().run());
      seat.stale = !kept().containsAll(names);
      seat.held.addAll(seat.stale ? List.of() : names);
    }
  }

  private boolean anyStale() {
    return seats.values().stream().anyMatch(seat -> seat.stale);
  }

  /** Marks a member of each pair that couples too much; false if there is nothing to try. */
  private boolean decouple() {
    double most = root.find(AssemblyKeys.MAX_COUPLING).orElse(Double.POSITIVE_INFINITY);
    List<Seat> all = List.copyOf(seats.values());
    progress.stage("Coupling");
    for (int j = 1; j < all.size(); j++) {
      for (Seat earlier : all.subList(0, j)) {
        if (pairs.coupling(earlier.member().run(), all.get(j).member().run()) > most) {
          part(earlier, all.get(j));
        }
      }
    }
    return anyStale();
  }

  /**
   * Moves the leads of one member of the first pair that meets where a wire is in the air. The
   * links grow from the leads, so they move too. False if there is nothing to try.
   */
  private boolean reroute() {
    List<Seat> all = List.copyOf(seats.values());
    for (int j = 1; j < all.size(); j++) {
      Seat later = all.get(j);
      for (Seat earlier : all.subList(0, j)) {
        ConductorGap gap = pairs.gap(earlier.member().run(), later.member().run());
        boolean first = MemberSolver.isInTheAir(gap.between().from(), earlier.member().run());
        boolean second = MemberSolver.isInTheAir(gap.between().to(), later.member().run());
        Optional<Seat> mover =
            (second ? Stream.of(later, earlier) : Stream.of(earlier, later))
                .filter(seat -> seat.placing + 1 < seat.placings.size())
                .min(Comparator.comparingInt(seat -> seat.placing));
        if (gap.clear() < root.get(AssemblyKeys.CLEARANCE)
            && (first || second)
            && mover.isPresent()) {
          progress.log(
              earlier.plan.name()
                  + " and "
                  + later.plan.name()
                  + " meet near "
                  + Units.format(gap.between().middle())
                  + "; moving the leads of "
                  + mover.get().plan.name());
          mover.get().placing++;
          mover.get().stale = true;
          return true;
        }
      }
    }
    return false;
  }

  private void part(Seat earlier, Seat later) {
    if (later.held.contains(earlier.plan.name())) {
      later.stale |= earlier.solvedAt > later.solvedAt;
    } else if (earlier.held.contains(later.plan.name())) {
      earlier.stale |= later.solvedAt > earlier.solvedAt;
    } else if (earlier.canYield() || later.canYield()) {
      boolean laterYields = !earlier.canYield() || (later.canYield() && paysLess(later, earlier));
      Seat yielding = laterYields ? later : earlier;
      yielding.held.add((laterYields ? earlier : later).plan.name());
      yielding.stale = true;
      progress.log(
          "Designing "
              + yielding.plan.name()
              + " again, decoupled from "
              + String.join(" and ", yielding.held));
    }
  }

  private boolean paysLess(Seat seat, Seat other) {
    double price = price(seat, other);
    return price < CHEAP || price <= price(other, seat);
  }

  private double price(Seat seat, Seat from) {
    List<Member> held = new ArrayList<>(members(seat.held));
    held.add(from.member());
    double price = seat.solver.price(seat.member().run(), seat.placings.get(0), held);
    progress.log(
        "Decoupling "
            + seat.plan.name()
            + " from "
            + from.plan.name()
            + " would cost it a factor of "
            + Units.number(price, 3));
    return price;
  }

  private List<Member> members(Set<String> names) {
    return names.stream().map(name -> seat(name).member()).toList();
  }

  private Seat seat(String name) {
    return Objects.requireNonNull(seats.get(name));
  }
}
