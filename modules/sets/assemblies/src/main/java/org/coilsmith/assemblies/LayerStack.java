package org.coilsmith.assemblies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.spi.AssemblyJob;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.spi.Geometry;

/**
 * The table [stack]: sizes each member's cylinders or plates so that its former just clears the
 * crossovers of the one before. A member's first surface goes on the primaries, and its second on
 * the shields. A level is a radius, or a plate's distance from the middle.
 */
final class LayerStack {
  private static final Parameter<Double> BORE =
      Parameter.length(
              "bore", "The free diameter inside the first former, or the free gap between plates.")
          .withExample("300 mm");
  private static final Parameter<Double> SHIELD_BORE =
      Parameter.length(
              "shield-bore", "The same for the first shield, which is a member's second surface.")
          .optional();
  private static final Parameter<Double> WALL =
      Parameter.length("wall", "Of each former, under its conductor.").withDefault("2 mm");
  private static final Parameter<Double> PLAY =
      Parameter.physical(
              "play",
              "mm",
              Range.NOT_NEGATIVE,
              "The free space between one former and the next, on each side.")
          .withDefault("0.3 mm");
  private static final Parameter<Double> OUTSIDE =
      Parameter.length(
              "outside",
              "The greatest diameter, or distance across the plates, that the magnet leaves.")
          .optional();
  static final Parameter<Boolean> FORMERS =
      Parameter.flag("formers", false, "Write the nested formers, with marks to align them.");
  static final Parameter<Settings> KEY =
      Parameter.table(
              "stack",
              List.of(BORE, SHIELD_BORE, WALL, PLAY, OUTSIDE, FORMERS),
              "Sizes the members' cylinders or plates, from the bore outwards.")
          .optional();

  /** A layer of crossovers is a little higher than its conductor. */
  private static final double LIFT = 1.05;

  /** In conductor heights: wire that is further above its surface is flying to another. */
  private static final int HIGHEST = 10;

  /** Levels are rounded up to this, so that diameters are in tenths of a millimetre. */
  private static final double GRAIN = 5e-5;

  private final Settings table;
  private final boolean plates;
  private final Vec3 axis;
  private final double wall;
  private final double[] floors;
  private final List<Layer> layers = new ArrayList<>();

  /**
   * One former, by its levels in metres.
   *
   * @param surface 0 for a primary and 1 for a shield
   * @param floor the top of what lies within, plus the play
   * @param level of the wire's centre
   * @param top of its crossovers, and of its land
   */
  record Layer(String member, int surface, Mesh mesh, double floor, double level, double top) {}

  private LayerStack(Settings table, Configured<Geometry> first, double clearance) {
    this.table = table;
    this.plates = first.extension().id().equals("biplanar");
    this.axis = axisOf(first);
    this.wall = Math.max(table.get(WALL), clearance - table.get(PLAY));
    this.floors = new double[] {table.get(BORE) / 2, table.find(SHIELD_BORE).orElse(0.0) / 2};
  }

  /** The assembly's stack, if it has one, with nothing on it yet. */
  static Optional<LayerStack> of(AssemblyPlan assembly) {
    List<MemberPlan> plans = assembly.plans().stream().filter(LayerStack::takes).toList();
    return assembly
        .settings()
        .find(KEY)
        .map(
            table -> {
              if (plans.isEmpty()) {
                throw table.error("no member has a surface to stack");
              } else if (table
                  .find(SHIELD_BORE)
                  .filter(shield -> shield <= table.get(BORE))
                  .isPresent()) {
                throw table.error(
                    SHIELD_BORE,
                    "the shields go outside the primaries, so this must be more than the bore");
              }
              LayerStack stack =
                  new LayerStack(
                      table,
                      plans.get(0).design().surfaces().get(0),
                      assembly.settings().get(AssemblyKeys.CLEARANCE));
              plans.forEach(stack::check);
              return stack;
            });
  }

  static boolean takes(MemberPlan plan) {
    return plan.isOnSurface() && plan.table().get(AssemblyKeys.STACKED);
  }

  private void check(MemberPlan plan) {
    List<Configured<Geometry>> surfaces = plan.design().surfaces();
    Map<String, String> inputs = Designs.inputs(plan.design());
    String fault = "";
    if (surfaces.size() > 2
        || surfaces.stream()
            .anyMatch(
                surface ->
                    !surface.extension().id().equals(plates ? "biplanar" : "cylinder")
                        || !axisOf(surface).equals(axis))
        || inputs.keySet().stream()
            .anyMatch(
                key ->
                    key.matches(
                        "surface\\.\\d+\\.(scale|stretch|closed"
                            + (plates ? ")" : "|diameters)")))) {
      fault =
          "it takes one or two round cylinders, or pairs of plates, of the same kind and axis in every member and not scaled";
    } else if (plan.design().wire().isEmpty()) {
      fault = "it needs the conductor's size, as winding.wire-diameter or wire-width";
    } else if (inputs.getOrDefault("winding.crossover-side", "").equalsIgnoreCase("inside")) {
      fault = "crossovers must be on the outside";
    } else if (surfaces.size() == 2 && table.find(SHIELD_BORE).isEmpty()) {
      fault = "its second surface is a shield, so give a shield-bore";
    }
    if (!fault.isEmpty()) {
      throw plan.table()
          .error(
              "[stack] cannot place "
                  + plan.name()
                  + ": "
                  + fault
                  + ". Or give the member stacked = false, and size it yourself");
    }
  }

  /** The sizes of a member's surfaces, were it the next, as overrides of its design. */
  Map<String, String> sizes(MemberPlan plan, Function<Design, Job> jobs) {
    double under = wall + plan.design().wire().orElseThrow().height() / 2;
    double[] sags = new double[plan.design().surfaces().size()];
    Map<String, String> sizes = new LinkedHashMap<>();
    // Flat elements cut inside a circle, and their number depends on the size in turn.
    for (int round = 0; round < 3; round++) {
      Design trial = plan.with(sizes);
      for (int s = 0; s < sags.length; s++) {
        if (round > 0) {
          Configured<Geometry> surface = trial.surfaces().get(s);
          Mesh mesh = plan.blaming(() -> jobs.apply(trial).mesh(surface));
          sags[s] = Math.max(sags[s], level(mesh) - lowest(mesh));
        }
        double level = GRAIN * Math.ceil((floors[s] + under + sags[s]) / GRAIN - 1e-6);
        sizes.put(
            "surface." + (s + 1) + (plates ? ".gap" : ".diameter"),
            AssemblyKeys.literal(2 * level));
      }
    }
    return sizes;
  }

  /** Puts a finished member on the stack. */
  void add(Member member, Job job) {
    List<Mesh> meshes = job.design().surfaces().stream().map(job::mesh).toList();
    double height = job.design().wire().orElseThrow().height();
    double lift = LIFT * (height + job.design().winding().get(Keys.GAP));
    double highest = 0;
    for (WirePiece piece : WirePiece.of(member.coil().winding(), 2 * height)) {
      Vec3 point = piece.from();
      Mesh mesh =
          Collections.min(
              meshes,
              Comparator.comparingDouble(
                  each -> Math.abs(levelOf(each.vertices().get(0)) - levelOf(point))));
      double above = levelOf(point) - levelOf(mesh.vertices().get(0));
      if (above > highest
          && mesh.locator()
              .within(point, HIGHEST * lift)
              .filter(hit -> isOver(point, hit.point(), height))
              .isPresent()) {
        highest = above;
      }
    }
    // In half layers, so that a small change in one member seldom moves those outside it.
    double crossovers = lift / 2 * Math.ceil(2 * highest / lift - 1e-6);
    for (int s = 0; s < meshes.size(); s++) {
      double level = level(meshes.get(s));
      Layer layer =
          new Layer(
              member.name(), s, meshes.get(s), floors[s], level, level + height / 2 + crossovers);
      layers.add(layer);
      // The land is parallel to the flat elements, so it stands a little higher where they meet.
      floors[s] = level + (layer.top() - level) * level / lowest(meshes.get(s)) + table.get(PLAY);
    }
  }

  void report(AssemblyJob job) {
    for (Layer layer : layers) {
      String key = "stack." + layer.member() + (layer.surface() == 0 ? "." : ".shield_");
      String label = layer.member() + (layer.surface() == 0 ? ": " : ": shield's ");
      job.report(
          Figure.of(
              key + (plates ? "gap_m" : "diameter_m"),
              label + (plates ? "gap" : "diameter") + " at the wire",
              2 * layer.level(),
              "m"));
      job.report(Figure.of(key + "inside_m", label + "former, inside", 2 * layer.floor(), "m"));
      job.report(Figure.of(key + "outside_m", label + "former, outside", 2 * layer.top(), "m"));
    }
    double outside = 2 * layers.stream().mapToDouble(Layer::top).max().orElseThrow();
    job.report(Figure.of("stack.outside_m", "Outside of the stack", outside, "m").lowerIsBetter());
    String advice = "Use thinner conductors or walls, or a smaller stack.bore.";
    table
        .find(OUTSIDE)
        .ifPresent(
            most ->
                job.report(Check.atMost("The outside of the stack", outside, most, "m", advice)));
    if (layers.stream().anyMatch(layer -> layer.surface() == 1)) {
      job.report(
          Check.atMost(
              "The outside of the primaries, with play,",
              2 * floors[0],
              table.get(SHIELD_BORE),
              "m",
              "Raise stack.shield-bore. " + advice));
    }
  }

  Settings table() {
    return table;
  }

  List<Layer> layers() {
    return layers;
  }

  double wall() {
    return wall;
  }

  boolean isPlates() {
    return plates;
  }

  Vec3 axis() {
    return axis;
  }

  double levelOf(Vec3 point) {
    return plates ? Math.abs(point.dot(axis)) : point.cross(axis).norm();
  }

  /** False for wire beyond the surface's edge. */
  private boolean isOver(Vec3 point, Vec3 foot, double slack) {
    Vec3 off = point.minus(foot);
    return (plates ? off.cross(axis).norm() : Math.abs(off.dot(axis))) < slack / 2;
  }

  private double level(Mesh mesh) {
    return mesh.vertices().stream().mapToDouble(this::levelOf).max().orElseThrow();
  }

  private double lowest(Mesh mesh) {
    return IntStream.range(0, 3 * mesh.faceCount())
        .mapToDouble(
            h -> levelOf(mesh.point(h / 3, h % 3).towards(mesh.point(h / 3, (h + 1) % 3), 0.5)))
        .min()
        .orElseThrow();
  }

  private static Vec3 axisOf(Configured<Geometry> surface) {
    return Axis.of(surface.settings().find(Parameter.axis("axis", "")).orElse("z")).unit();
  }
}
