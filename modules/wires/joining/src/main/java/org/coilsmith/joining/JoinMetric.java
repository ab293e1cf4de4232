package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Lazy;
import org.coilsmith.physics.api.WireGaps;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** Checks the joined wire's clearance and bends from its path alone, and marks what fails. */
@ServiceProvider(service = Metric.class, position = 150)
public final class JoinMetric implements Metric {
  /** More would hide the coil in the 3D view. */
  private static final int MOST_MARKERS = 25;

  /** In conductor sizes. Places closer than this are one stretch of wire, or one fault. */
  private static final int NEIGHBOURHOOD = 10;

  /**
   * Pairs with less room are searched for the least spacing. Over 1, so that a sound wire has some
   * too.
   */
  private static final double NEAR_ROOM = 1.2;

  /** A place, and its measure as a share of what is asked. */
  private record Spot(Vec3 position, double share) {}

  @Override
  public String id() {
    return "joining";
  }

  @Override
  public String description() {
    return "Clearance, bends and leads of the joined wire.";
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    if (outcome.joined().isEmpty()) {
      return;
    }
    Winding joined = outcome.joined().get().winding();
    Winding loops = outcome.wires().winding();
    JoinRules rules = JoinRules.of(job.design(), joined.wire());
    Polyline wire = Polyline.of(joined.paths().get(0).points());

    Lazy<List<Vec3>> ups =
        Lazy.of(
            () ->
                Surfaces.carrier(
                        outcome.problem().model().surface(),
                        loops,
                        outcome.problem().targets(),
                        job.design())
                    .map(surface -> surface.upAlong(wire))
                    .orElseGet(() -> Carrier.upWithoutSurface(wire)));
    clearance(wire, joined, rules, ups, job);
    bends(wire, rules, job);
    job.report(new Marker("Lead, current in", wire.point(0), false));
    job.report(new Marker("Lead, current out", wire.point(wire.size() - 1), false));
  }

  private static void clearance(
      Polyline wire, Winding joined, JoinRules rules, Lazy<List<Vec3>> ups, Job job) {
    List<Contacts.Contact> near =
        Contacts.of(wire, rules, NEAR_ROOM, i -> ups.get().get(i), i -> true);
    near.stream()
        .map(Contacts.Contact::gap)
        .min(Comparator.comparingDouble(Segments.Gap::length))
        .or(() -> WireGaps.anywhere(joined, NEIGHBOURHOOD * rules.size()))
        .ifPresent(
            gap -> {
              job.report(
                  Figure.of("winding.min_spacing_m", "Least spacing", gap.length(), "m")
                      .higherIsBetter());
              // There is one path, so all of its spacing is from itself.
              job.report(
                  Figure.of(
                          "winding.min_self_spacing_m",
                          "Least spacing within a path",
                          gap.length(),
                          "m")
                      .higherIsBetter());
            });
    near.stream()
        .min(Comparator.comparingDouble(Contacts.Contact::room))
        .ifPresent(
            worst ->
                report(
                    Check.atLeast(
                        "The joined wire's distance from itself near "
                            + Units.format(worst.gap().middle()),
                        worst.gap().length(),
                        worst.room() > 0 ? worst.gap().length() / worst.room() : rules.pitch(),
                        "m",
                        "Use a thinner conductor, fewer winding.contours or a smaller winding.bend-radius."),
                    job));
    mark(
        near.stream().map(contact -> new Spot(contact.gap().middle(), contact.room())).toList(),
        share -> "Wires too close: " + Units.format(share, "%") + " of the room they need",
        rules,
        job);
  }

  private static void bends(Polyline wire, JoinRules rules, Job job) {
    double least = rules.bendRadius();
    List<Spot> bends =
        IntStream.range(1, wire.size() - 1)
            .mapToObj(i -> new Spot(wire.point(i), Corners.radiusAt(wire, i, least) / least))
            .toList();
    bends.stream()
        .filter(bend -> Double.isFinite(bend.share()))
        .min(Comparator.comparingDouble(Spot::share))
        .ifPresent(
            worst -> {
              job.report(
                  Figure.of(
                          "winding.min_bend_radius_m",
                          "Least bend radius",
                          worst.share() * least,
                          "m")
                      .higherIsBetter());
              report(
                  Check.atLeast(
                      "The joined wire's bend radius near " + Units.format(worst.position()),
                      worst.share() * least,
                      least,
                      "m",
                      "Lower winding.bend-radius, or use a thinner conductor."),
                  job);
            });
    mark(bends, share -> "Bend too sharp: radius " + Units.format(share * least, "m"), rules, job);
  }

  private static void report(Check check, Job job) {
    if (job.design().judgesWires()) {
      job.report(check);
    } else if (!check.met()) {
      job.report(Note.warning(check.summary() + ". " + check.advice()));
    }
  }

  /** One marker for each neighbourhood of faults, the worst first. */
  private static void mark(
      List<Spot> spots, DoubleFunction<String> label, JoinRules rules, Job job) {
    List<Vec3> marked = new ArrayList<>();
    for (Spot spot :
        spots.stream()
            .filter(spot -> spot.share() < 1 - 1e-6)
            .sorted(Comparator.comparingDouble(Spot::share))
            .toList()) {
      if (marked.size() < MOST_MARKERS
          && marked.stream()
              .allMatch(other -> other.distance(spot.position()) > NEIGHBOURHOOD * rules.size())) {
        marked.add(spot.position());
        job.report(new Marker(label.apply(spot.share()), spot.position(), true));
      }
    }
  }
}
