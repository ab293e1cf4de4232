package org.coilsmith.export.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Lobe;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.WireGaps;
import org.coilsmith.spi.Fabrication;

/**
 * Builds loops into copper tracks, with one part for each panel. Every choice is made once, for the
 * run's own loops, and kept as they are corrected.
 *
 * @param <P> the copper of one panel
 */
final class FlatWork<P extends FlatWork.Part> implements Fabrication {
  /** Loops may come this much nearer than they are, so that none is crowded at the start. */
  private static final double NEARER = 0.98;

  /** Each further layout opens the widest spirals at this share of the last one's pitch. */
  private static final double FINER = 0.45;

  private static final int LAYOUTS = 3;

  /** The copper of one panel. */
  interface Part {
    /** The current's way in space, from one terminal to the other. */
    List<Vec3> path();

    /** Its resistance over that of a square of the copper. */
    double squares();

    /** The copper's width at those points of the {@link #path} that lie on a track. */
    Map<Vec3, Double> widthAt();

    /** Its spirals. */
    List<Broadening.Track> tracks();
  }

  /** How the loops of one panel become copper, once they have moved. */
  record Layout<P>(Spirals spirals, Function<List<Lobe>, P> part) {}

  @FunctionalInterface
  interface Planner<P> {
    /**
     * Empty if every loop is too small to become a track.
     *
     * @param leads the place that the terminals should be near
     * @param coarsest the greatest pitch of its steps and links
     */
    Optional<Layout<P>> plan(Panel panel, Carrier carrier, Optional<Vec3> leads, double coarsest);
  }

  private final String name;
  private final Run run;
  private final Settings settings;
  private final double thickness;
  private final Planner<P> planner;
  private final Carrier carrier;
  private final int fineness;
  private final List<Layout<P>> layouts;

  /** For copper of this thickness, in the layout that the run has judged for this exporter. */
  FlatWork(
      String format,
      String name,
      Run run,
      Settings settings,
      double thickness,
      Planner<P> planner) {
    this(
        name,
        run,
        settings,
        thickness,
        planner,
        run.fabricated(format).map(Fabricated::layout).orElse(0));
  }

  private FlatWork(
      String name, Run run, Settings settings, double thickness, Planner<P> planner, int fineness) {
    this.fineness = fineness;
    this.name = name;
    this.run = run;
    this.settings = settings;
    this.thickness = thickness;
    this.planner = planner;
    this.carrier = Carrier.of(run).orElseThrow();
    this.layouts = plan(run.wires().winding());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Winding loops() {
    Winding kept = run.wires().winding().withPaths(loopsOf(layouts));
    double pitch = layouts.stream().mapToDouble(one -> one.spirals().pitch()).min().orElseThrow();
    double room =
        WireGaps.anywhere(kept, 3 * pitch)
            .map(gap -> Math.min(pitch, NEARER * gap.length()))
            .orElse(pitch);
    double width = Math.max(0.1 * room, room - run.design().winding().get(Keys.GAP));
    return kept.withWire(WireSection.round(width, kept.wire().conductivity()));
  }

  @Override
  public Winding build(Winding loops) {
    return conductor(parts(loops));
  }

  /** Shorter steps, and links nearer to their return, make less stray field but more resistance. */
  @Override
  public Optional<Fabrication> alternative() {
    return fineness + 1 < LAYOUTS
        ? Optional.of(new FlatWork<>(name, run, settings, thickness, planner, fineness + 1))
        : Optional.empty();
  }

  /** The copper that the run has judged for this exporter, or else that of the run's own loops. */
  List<P> parts(String format) {
    return parts(run.fabricated(format).map(Fabricated::loops).orElseGet(this::loops));
  }

  /** The parts in series, as a track of the one width that has their resistance. */
  Winding conductor(List<P> parts) {
    List<List<Vec3>> paths = parts.stream().map(Part::path).toList();
    double squares = parts.stream().mapToDouble(Part::squares).sum();
    double length = paths.stream().mapToDouble(path -> Polyline.of(path).length()).sum();
    double apart = 2 * section(length / squares).meanDistance();
    Points line = Circuit.of(paths, apart);
    WireSection usual = section(new WirePath(line, 0, 0).length() / squares);
    Map<Vec3, Double> widths = new HashMap<>();
    parts.forEach(part -> widths.putAll(part.widthAt()));
    // Heat and eddy currents depend on the width at each place.
    double[] breadths = new double[line.size() - 1];
    Arrays.setAll(
        breadths,
        i ->
            (widths.getOrDefault(line.get(i), Double.NaN)
                    + widths.getOrDefault(line.get(i + 1), Double.NaN))
                / 2);
    Arrays.setAll(breadths, i -> Double.isNaN(breadths[i]) ? usual.width() : breadths[i]);
    return Winding.inSeries(List.of(new WirePath(line.withBreadths(breadths), 0, 0)), usual);
  }

  /** What both kinds of copper report. */
  List<Finding> findings(String format, List<P> parts, String noun, Progress progress) {
    String block = Fabricated.blockOf(format);
    Winding conductor = conductor(parts);
    List<Finding> findings = new ArrayList<>();
    double resistance = conductor.length() * conductor.wire().resistancePerMetre();
    findings.add(
        Figure.of(block + ".resistance_ohm", "Resistance", resistance, "Ω").lowerIsBetter());
    findings.add(
        Figure.of(block + ".length_m", "Wire length", conductor.length(), "m").lowerIsBetter());
    parts.stream()
        .flatMap(
            part ->
                Tracks.tightest(
                    part.tracks().stream().map(Broadening.Track::line).toList(), conductor.wire())
                    .stream())
        .min(Double::compare)
        .ifPresent(
            least ->
                findings.add(
                    Figure.of(block + ".min_spacing_m", "Least spacing", least, "m")
                        .higherIsBetter()));
    run.fabricated(format)
        .ifPresent(
            judged ->
                findings.addAll(
                    new Broadening(parts.stream().flatMap(part -> part.tracks().stream()).toList())
                        .findings(judged, run.targets(), progress)));
    int omitted = run.wires().winding().paths().size() - loopsOf(layouts).size();
    if (omitted > 0) {
      findings.add(
          Note.warning(
              "The tracks of "
                  + name
                  + " leave out "
                  + omitted
                  + (omitted == 1 ? " loop that is" : " loops that are")
                  + " too small for them."));
    }
    if (parts.size() > 1) {
      findings.add(
          Note.info("Connect the " + parts.size() + " " + noun + "s in series by twisted pairs."));
    }
    for (int k = 0; k < parts.size(); k++) {
      findings.add(
          new Marker("Current into " + noun + " " + (k + 1), parts.get(k).path().get(0), false));
    }
    return findings;
  }

  private WireSection section(double width) {
    return new WireSection(false, width, thickness, conductivity());
  }

  /** Tracks are solid, even where the wire is hollow. */
  private double conductivity() {
    return run.design().conductor().get(Keys.CONDUCTIVITY);
  }

  private List<P> parts(Winding loops) {
    List<WirePath> planned = loopsOf(layouts);
    if (planned.size() != loops.paths().size()) {
      // A corrector has dropped or split a loop, so the plan no longer fits.
      return parts(plan(loops), UnaryOperator.identity());
    }
    IdentityHashMap<WirePath, WirePath> moved = new IdentityHashMap<>();
    for (int k = 0; k < planned.size(); k++) {
      moved.put(planned.get(k), loops.paths().get(k));
    }
    return parts(layouts, loop -> Objects.requireNonNull(moved.get(loop)));
  }

  private List<P> parts(List<Layout<P>> plan, UnaryOperator<WirePath> moved) {
    return plan.stream().map(layout -> layout.part().apply(layout.spirals().on(moved))).toList();
  }

  private List<Layout<P>> plan(Winding loops) {
    Optional<Vec3> leads = run.joined().map(coil -> coil.winding().paths().get(0).points().get(0));
    List<Layout<P>> plan = new ArrayList<>();
    List<Panel> panels = Panel.of(loops, carrier);
    double coarsest =
        fineness == 0
            ? Double.POSITIVE_INFINITY
            : Math.pow(FINER, fineness)
                * panels.stream()
                    .mapToDouble(panel -> panel.usualPitch(panel.usualSpacing()))
                    .max()
                    .orElse(0);
    for (Panel panel : panels) {
      Optional<Layout<P>> layout = planner.plan(panel, carrier, leads, coarsest);
      if (layout.isPresent()) {
        plan.add(layout.get());
        // The pair to the next part is then short, and stays clear of the target between them.
        leads =
            Optional.of(layout.get().part().apply(layout.get().spirals().lobes()).path().get(0));
      }
    }
    if (plan.isEmpty()) {
      throw settings.error("every loop is too small to become a track");
    }
    return plan;
  }

  private List<WirePath> loopsOf(List<Layout<P>> plan) {
    return plan.stream().flatMap(layout -> layout.spirals().loops().stream()).toList();
  }
}
