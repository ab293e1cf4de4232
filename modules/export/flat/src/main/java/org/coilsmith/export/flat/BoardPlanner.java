package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Lobe;
import org.coilsmith.numerics.api.Progress;

/** Finds the widest routing that a panel has room for, and the one of least stray field. */
record BoardPlanner(Run run, Settings settings, Progress progress)
    implements FlatWork.Planner<PlacedBoard> {
  /** The shares of the usual pitch at which routing is tried. Tracks are widened again after it. */
  private static final double[] NARROWING = {1, 0.85, 0.7, 0.55, 0.4, 0.25};

  @Override
  public Optional<FlatWork.Layout<PlacedBoard>> plan(
      Panel panel, Carrier carrier, Optional<Vec3> leads, double coarsest) {
    double gap = settings.get(PcbExporter.GAP);
    double least = settings.get(PcbExporter.MIN_TRACK_WIDTH);
    Optional<Double> given = settings.find(PcbExporter.TRACK_WIDTH);
    double spacing = panel.usualSpacing();
    double usual = given.orElse(widthAt(Panel.FILL * spacing));
    double first = given.map(width -> width + gap).orElse(panel.usualPitch(spacing));
    // Where no routing is fine enough to keep the small loops, they are left out after all.
    double finest = 2 * (least + gap);
    double wanted = Math.min(first, Math.max(finest, coarsest));
    double[] widths =
        DoubleStream.of(Tracks.sparing(wanted, finest, panel, run, progress), first)
            .flatMap(start -> Arrays.stream(NARROWING).map(share -> share * start))
            .map(pitch -> pitch == first && given.isPresent() ? usual : widthAt(pitch))
            .distinct()
            .toArray();
    String trouble = "between turns that are " + Units.format(spacing, "m") + " apart";
    if (usual + gap >= spacing) {
      throw noRoom(usual, trouble);
    }
    for (double width : widths) {
      progress.checkCancelled();
      BoardRules rules =
          new BoardRules(
              width,
              usual,
              least,
              gap,
              settings
                  .find(PcbExporter.VIA_DRILL)
                  .orElse(Math.max(3, Math.min(30, Math.floor(width * 5e3))) / 1e4),
              settings.get(PcbExporter.PAD_DRILL),
              settings.get(PcbExporter.RING));
      double pitch = rules.pitch() + (rules.via() - width) / 2;
      List<Lobe> lobes = Lobe.of(carrier, panel.loops(), pitch, progress);
      try {
        if (!lobes.isEmpty()) {
          Panel seamed = panel.seamedFor(lobes);
          List<Routing.Plan> plans = Routing.plans(seamed, lobes, rules, leads, samples().bounds());
          List<Lobe> chain = Chain.of(lobes, seamed.unrolling(), plans.get(0).pads().get(2));
          return Optional.of(quietest(plans, Spirals.of(carrier, panel, chain, pitch)));
        }
      } catch (Routing.Blocked blocked) {
        trouble = String.valueOf(blocked.getMessage());
      }
    }
    throw noRoom(Arrays.stream(widths).min().orElseThrow(), trouble);
  }

  private double widthAt(double pitch) {
    return Math.max(
        settings.get(PcbExporter.MIN_TRACK_WIDTH),
        Math.floor((pitch - settings.get(PcbExporter.GAP)) * 1e5) / 1e5);
  }

  /** The plan whose field is nearest to that of the loops. */
  private FlatWork.Layout<PlacedBoard> quietest(List<Routing.Plan> plans, Spirals spirals)
      throws Routing.Blocked {
    if (plans.get(0).surface().getEnvelopeInternal().maxExtent() > 0.99 * Gerber.LARGEST) {
      throw settings.error("the board would be more than 10 m across; check the surface's units");
    }
    Winding loops = run.wires().winding().withPaths(spirals.loops());
    List<Lobe> lobes = spirals.on(UnaryOperator.identity());
    List<Routing.Blocked> failures = new ArrayList<>();
    TreeMap<Double, Routing.Plan> byDeviation = new TreeMap<>();
    for (Routing.Plan open : plans) {
      try {
        Routing.Plan plan = open.settledFor(lobes);
        Points circuit = Circuit.of(List.of(placed(plan, lobes).path()), 0);
        byDeviation.putIfAbsent(
            Tracks.deviation(circuit, loops, samples(), run.primaryTarget().direction(), progress),
            plan);
      } catch (Routing.Blocked blocked) {
        failures.add(blocked);
      }
    }
    if (byDeviation.isEmpty()) {
      throw failures.get(0);
    }
    List<Routing.Plan> ranked = List.copyOf(byDeviation.values());
    return new FlatWork.Layout<>(spirals, moved -> firstOpen(ranked, moved));
  }

  private PlacedBoard firstOpen(List<Routing.Plan> plans, List<Lobe> lobes) {
    progress.checkCancelled();
    try {
      return placed(plans.get(0), lobes);
    } catch (Routing.Blocked blocked) {
      progress.log("A routing is blocked " + blocked.getMessage());
      if (plans.size() == 1) {
        throw noRoom(plans.get(0).rules().width(), String.valueOf(blocked.getMessage()));
      }
      return firstOpen(plans.subList(1, plans.size()), lobes);
    }
  }

  private PlacedBoard placed(Routing.Plan plan, List<Lobe> lobes) throws Routing.Blocked {
    return new PlacedBoard(
        plan.lay(lobes),
        new Placing(plan.unrolling(), plan.surface().getEnvelopeInternal()),
        settings
            .find(PcbExporter.THICKNESS)
            .orElse(plan.unrolling() instanceof Plate ? 1.6e-3 : 0.2e-3),
        settings.get(PcbExporter.COPPER));
  }

  private Points samples() {
    return Tracks.samples(run.primaryTarget());
  }

  private InputException noRoom(double width, String trouble) {
    return settings.error(
        settings.isWritten(PcbExporter.TRACK_WIDTH) ? PcbExporter.TRACK_WIDTH : PcbExporter.GAP,
        "there is no room for tracks of "
            + Units.format(width, "m")
            + " and their vias with gaps of "
            + Units.format(settings.get(PcbExporter.GAP), "m")
            + " "
            + trouble
            + "; use narrower tracks, gaps or vias, or fewer winding.contours");
  }
}
