package org.coilsmith.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.Suggestions;
import org.coilsmith.studies.api.StudyRow;

/** What a search seeks: the least or greatest of a figure, within limits. */
record Goal(Settings settings, Formula figure, boolean greatest, List<Bound> bounds) {
  /** A limit that is passed by a tenth costs as much as a figure that is worse by a factor of e. */
  private static final double PENALTY = 10;

  private static final double MISSED = 3;
  private static final double FAILED = 100;

  /** One side of a [[search.limit]]. */
  record Bound(Settings table, Formula figure, Amount limit, boolean upper) {
    /** How far a row is on the wrong side, relative to the limit; not more than 0 if within. */
    double excess(StudyRow row) {
      double over = (row.value(figure.text()) - limit.si()) * (upper ? 1 : -1);
      return limit.si() == 0 ? over : over / Math.abs(limit.si());
    }
  }

  static Goal of(Settings search) {
    boolean greatest = search.isWritten(StudyKeys.MAXIMISE);
    if (greatest == search.isWritten(StudyKeys.MINIMISE)) {
      throw search.error(
          "give either minimise or maximise, as in minimise = \"wires.inductance_H\"");
    }
    List<Bound> bounds = new ArrayList<>();
    for (Settings limit : search.get(StudyKeys.LIMIT)) {
      List<Parameter<String>> sides =
          Stream.of(StudyKeys.MIN, StudyKeys.MAX).filter(limit::isWritten).toList();
      if (sides.isEmpty()) {
        throw limit.error("give the limit a min or a max");
      }
      sides.forEach(
          side ->
              bounds.add(
                  new Bound(
                      limit,
                      Formula.of(limit, StudyKeys.FIGURE),
                      Amount.of(limit, side),
                      side == StudyKeys.MAX)));
    }
    return new Goal(
        search,
        Formula.of(search, greatest ? StudyKeys.MAXIMISE : StudyKeys.MINIMISE),
        greatest,
        List.copyOf(bounds));
  }

  Stream<Formula> formulas() {
    return Stream.concat(Stream.of(figure), bounds.stream().map(Bound::figure));
  }

  /** Which figures a design has is known only once one is solved. */
  void checkAgainst(StudyRow solved) {
    requireKnown(
        figure, solved, settings.place(greatest ? StudyKeys.MAXIMISE : StudyKeys.MINIMISE));
    for (Bound bound : bounds) {
      requireKnown(bound.figure(), solved, bound.table().place(StudyKeys.FIGURE));
      String unit = Objects.requireNonNull(solved.figures().get(bound.figure().text())).unit();
      Optional<Amount> one = unit.isEmpty() ? Optional.empty() : Amount.parse("1 " + unit);
      if (!bound.limit().unit().isEmpty()
          && one.isPresent()
          && !one.get().scale().dimension().equals(bound.limit().scale().dimension())) {
        throw bound
            .table()
            .error(
                bound.upper() ? StudyKeys.MAX : StudyKeys.MIN,
                "this is the wrong kind of unit; " + bound.figure().text() + " is in " + unit);
      }
    }
  }

  /** The best row that meets its design and the limits. */
  Optional<StudyRow> best(List<StudyRow> rows) {
    return rows.stream()
        .filter(
            row ->
                row.status() == StudyRow.Status.MET
                    && Double.isFinite(signed(row))
                    && bounds.stream().allMatch(bound -> bound.excess(row) <= 0))
        .min(Comparator.comparingDouble(this::signed));
  }

  /**
   * What the optimiser makes least: about the logarithm of the figure, plus penalties.
   *
   * @param typical the size of the figure, which makes the penalties mean the same in any unit
   */
  double cost(StudyRow row, double typical) {
    double cost = org.apache.commons.math3.util.FastMath.asinh(1e3 * signed(row) / typical);
    for (Bound bound : bounds) {
      cost += PENALTY * Math.log1p(Math.max(0, bound.excess(row)));
    }
    if (row.folder().isEmpty() || !Double.isFinite(cost)) {
      return FAILED;
    }
    return cost + (row.status() == StudyRow.Status.MET ? 0 : MISSED);
  }

  private double signed(StudyRow row) {
    return row.value(figure.text()) * (greatest ? -1 : 1);
  }

  private static void requireKnown(Formula formula, StudyRow row, Place place) {
    Optional<String> missing = formula.missing(row.figures().keySet());
    if (missing.isPresent()) {
      throw new InputException(
          place,
          "the design has no figure \""
              + missing.get()
              + "\"; "
              + Suggestions.hint(missing.get(), row.figures().keySet()));
    }
  }
}
