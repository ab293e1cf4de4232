package org.coilsmith.ide.viewer.scene;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Preview;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.pictures.api.ColourScale;
import org.coilsmith.pictures.api.FigureGroup;
import org.coilsmith.pictures.api.Measure;
import org.coilsmith.pictures.api.Palette;
import org.coilsmith.pictures.api.WireLook;

/** Builds the model of a run or a preview. */
public final class Models {
  static final String SURFACE = "Surface";
  static final String WIRES = "Wires";
  static final String STREAM_FUNCTION = "Stream function";
  static final String DENSITY = "Current density";

  private static final Color PLAIN = new Color(0xC3CAD3);
  private static final Color EDGES = new Color(0x6B747E);
  private static final Color TARGET = new Color(0x2BB257);
  private static final Color SHIELD = new Color(0x9B6FE0);
  private static final int[] BODIES = {0x8794A3, 0xC9A04A, 0x4FA8A8, 0xB97A9B, 0x8AA65A};
  private static final int MOST_TUBE_POINTS = 60_000;

  private final List<Part> parts = new ArrayList<>();
  private final Map<String, Boolean> layers = new LinkedHashMap<>();
  private final List<String> colourings = new ArrayList<>();

  /** The colourings of other bodies than the surface, which must not hide them. */
  private final Set<String> elsewhere = new HashSet<>();

  private final SurfaceParts split;

  private Models(Optional<Mesh> surface) {
    split = new SurfaceParts(surface);
  }

  public static Model of(Shown shown) {
    if (shown instanceof OpenRun open) {
      return new Models(open.run().sheet().map(Sheet::mesh)).run(open.run());
    }
    Preview preview = (Preview) shown;
    return new Models(preview.scene().surface()).preview(preview.scene(), preview.axis());
  }

  private Model run(Run run) {
    Optional<Mesh> surface = run.sheet().map(Sheet::mesh);
    run.sheet().ifPresent(this::sheet);
    surface.ifPresent(mesh -> edges(mesh, false));
    boolean wound = run.fabricated().isEmpty();
    wires(
        run.joined().isPresent() ? "Closed loops" : WIRES,
        run.wires().winding(),
        surface,
        wound && run.joined().isEmpty(),
        Optional.empty());
    run.joined()
        .ifPresent(
            coil ->
                wires(
                    WireLook.JOINED.name(),
                    coil.winding(),
                    surface,
                    wound,
                    Optional.of(WireLook.JOINED)));
    for (int k = 0; k < run.fabricated().size(); k++) {
      Fabricated one = run.fabricated().get(k);
      WireLook look = new WireLook(FigureGroup.title(one.block()), WireLook.JOINED.colour());
      wires(look.name(), one.coil().winding(), surface, k == 0, Optional.of(look));
    }
    targets(run.targets(), false);
    bodies(run.findings(Body.class), surface, false);
    if (run.targets().stream().anyMatch(Target::prescribed)) {
      layers.put(Look.PEAKS, true);
    }
    layers.put(Look.ARROWS, false);
    layers.put(Look.SLICE, false);
    // A screen hides the coil that it surrounds.
    layers.put(
        Look.CUT_AWAY, surface.isPresent() && run.targets().stream().anyMatch(Target::shield));
    if (run.wires().winding().channelCount() > 1) {
      layers.put(Look.BY_CHANNEL, true);
    }
    return finish(run.axis(), surface, run.findings(Marker.class), false);
  }

  private Model preview(Scene scene, Axis axis) {
    scene
        .surface()
        .ifPresent(
            mesh -> {
              onSurface(
                  Shapes.surface(mesh),
                  look -> Optional.of(veiled(Style.of(SURFACE, Style.Finish.SHEET, PLAIN), look)));
              edges(mesh, mesh.faceCount() < 40_000);
            });
    if (!scene.lines().isEmpty()) {
      boolean few = scene.lines().stream().mapToInt(Points::size).sum() < MOST_TUBE_POINTS;
      add(
          true,
          Part.of(
              "Lines",
              few ? Tubes.hairs(scene.lines()) : Shapes.lines(scene.lines()),
              Style.of("", Style.Finish.AID, Palette.wire(0))));
    }
    targets(scene.targets(), true);
    boolean alone = scene.surface().isEmpty() && scene.targets().isEmpty();
    bodies(only(scene, Body.class), scene.surface(), alone);
    return finish(
        axis,
        scene.surface().or(() -> only(scene, Body.class).stream().map(Body::mesh).findFirst()),
        only(scene, Marker.class),
        !scene.targets().isEmpty());
  }

  private Model finish(
      Axis axis, Optional<Mesh> surface, List<Marker> markers, boolean seeThrough) {
    if (!markers.isEmpty()) {
      layers.put(Look.MARKERS, true);
    }
    if (surface.isPresent()) {
      layers.put(Look.SEE_THROUGH, seeThrough);
    }
    layers.putIfAbsent(Look.CUT_AWAY, false);
    return new Model(
        axis,
        surface.map(Models::upright).orElse(Axis.Y),
        List.copyOf(parts),
        markers,
        layers,
        List.copyOf(colourings));
  }

  private void sheet(Sheet sheet) {
    Mesh mesh = sheet.mesh();
    double reach = Vectors.maxAbs(sheet.psi());
    ColourScale stream = new ColourScale(new Measure(STREAM_FUNCTION, "A"), -reach, reach);
    double[] density =
        IntStream.range(0, mesh.faceCount())
            .mapToDouble(face -> sheet.density(face).norm())
            .toArray();
    ColourScale densities =
        new ColourScale(new Measure(DENSITY, "A/m"), 0, Vectors.maxAbs(density));
    colourings.addAll(List.of(STREAM_FUNCTION, DENSITY));
    onSurface(
        Shapes.surface(mesh, (face, vertex) -> sheet.psi()[vertex]),
        look ->
            switch (look.colouring()) {
              case DENSITY -> Optional.empty();
              case STREAM_FUNCTION ->
                  Optional.of(veiled(Style.of(SURFACE, Style.Finish.SHEET, stream), look));
              default ->
                  Optional.of(Style.of(SURFACE, Style.Finish.SHEET, PLAIN))
                      .map(
                          plain ->
                              elsewhere.contains(look.colouring())
                                  ? plain.withOpacity(0.15)
                                  : veiled(plain, look));
            });
    coloured(
        SURFACE,
        DENSITY,
        Shapes.surface(mesh, (face, vertex) -> density[face]),
        Style.of(SURFACE, Style.Finish.SHEET, densities));
  }

  private void edges(Mesh mesh, boolean on) {
    Style style = Style.of("", Style.Finish.EDGE, EDGES).withOpacity(0.4);
    for (int part = 0; part < split.count(); part++) {
      String surface = split.name(SURFACE, part);
      add(
          on,
          new Part(
              "Mesh edges",
              split.edges(Shapes.edges(mesh), part),
              look ->
                  Optional.of(style).filter(unused -> split.count() == 1 || look.has(surface))));
    }
  }

  private void wires(
      String layer, Winding winding, Optional<Mesh> surface, boolean on, Optional<WireLook> whole) {
    List<List<SurfaceParts.Stretch>> stretches =
        winding.paths().stream()
            .map(path -> whole.isPresent() ? split.of(path.points()) : split.ofLoop(path.points()))
            .toList();
    for (int part = 0; part < split.count(); part++) {
      String name = split.name(layer, part);
      Map<List<WireLook>, Tubes> groups = new LinkedHashMap<>();
      Tubes traced = new Tubes(winding.wire(), surface);
      for (int k = 0; k < stretches.size(); k++) {
        WirePath path = winding.paths().get(k);
        List<WireLook> looks =
            List.of(
                whole.orElseGet(() -> WireLook.bySense(winding, path)), WireLook.byChannel(path));
        for (SurfaceParts.Stretch stretch : stretches.get(k)) {
          if (stretch.part() == part) {
            groups
                .computeIfAbsent(looks, unused -> new Tubes(winding.wire(), surface))
                .add(stretch.points(), path.channel());
            whole.ifPresent(
                unused -> traced.add(stretch.points(), along -> stretch.start() + along));
          }
        }
      }
      whole.ifPresent(look -> traced(name, look.name(), traced.build(), winding.length()));
      tubes(name, groups, on, whole.isPresent(), winding.channelCount() > 1);
    }
  }

  /** Each group has its usual look, and then its channel's. */
  private void tubes(
      String layer,
      Map<List<WireLook>, Tubes> groups,
      boolean on,
      boolean traceable,
      boolean channels) {
    groups.forEach(
        (looks, tubes) ->
            add(
                on,
                new Part(
                    layer,
                    tubes.build(),
                    look -> {
                      if (traceable && look.has(Look.TRACED)) {
                        return Optional.empty();
                      }
                      WireLook chosen = looks.get(look.has(Look.BY_CHANNEL) && channels ? 1 : 0);
                      return Optional.of(
                          Style.of(chosen.name(), Style.Finish.WIRE, chosen.colour()));
                    })));
  }

  /** One path, coloured by how far the current has come from the lead at which it enters. */
  private void traced(String layer, String name, Batch tubes, double length) {
    Style style =
        Style.of(
            name, Style.Finish.WIRE, new ColourScale(new Measure("From the lead", "m"), 0, length));
    parts.add(
        new Part(layer, tubes, look -> Optional.of(style).filter(unused -> look.has(Look.TRACED))));
    layers.put(Look.TRACED, false);
  }

  private void targets(List<Target> targets, boolean preview) {
    Set<Points> seen = new HashSet<>();
    for (Target target : targets) {
      if (seen.add(target.points())) {
        String kind = target.shield() ? "Shield" : "Target";
        boolean several =
            targets.stream()
                    .filter(other -> other.shield() == target.shield())
                    .map(Target::key)
                    .distinct()
                    .count()
                > 1;
        String owner = several ? Labels.key(target.key()) : kind;
        Color colour = target.shield() ? SHIELD : TARGET;
        add(
            true,
            Part.of(
                owner + " points",
                Shapes.points(target.points()),
                Style.of(kind + " points", Style.Finish.AID, colour)));
        target
            .sample()
            .outline()
            .ifPresent(
                mesh ->
                    add(
                        preview,
                        Part.of(
                            owner + " region",
                            Shapes.surface(mesh),
                            Style.of("", Style.Finish.AID, colour)
                                .withOpacity(target.shield() ? 0.06 : 0.16))));
      }
    }
  }

  /** Bodies may enclose the coil, so they are see-through unless there is nothing else. */
  private void bodies(List<Body> bodies, Optional<Mesh> surface, boolean alone) {
    Set<Mesh> drawn = new HashSet<>(surface.stream().toList());
    List<Body> plainFirst =
        bodies.stream()
            .sorted(Comparator.comparing(body -> body.faceValues().isPresent()))
            .toList();
    Map<Mesh, String> layerOf = new HashMap<>();
    surface.ifPresent(mesh -> layerOf.put(mesh, SURFACE));
    for (Body body : plainFirst) {
      Mesh mesh = body.mesh();
      if (drawn.add(mesh)) {
        layerOf.put(mesh, body.label());
        Style style =
            Style.of(
                body.label(),
                Style.Finish.SHEET,
                new Color(
                    BODIES[(drawn.size() - surface.stream().toList().size() - 1) % BODIES.length]));
        add(
            true,
            new Part(
                body.label(),
                Shapes.surface(mesh),
                look -> Optional.of(alone ? veiled(style, look) : style.withOpacity(0.22))));
      }
      body.faceValues()
          .ifPresent(
              column -> {
                colourings.add(body.label());
                if (!surface.equals(Optional.of(mesh))) {
                  elsewhere.add(body.label());
                }
                coloured(
                    layerOf.getOrDefault(mesh, body.label()),
                    body.label(),
                    Shapes.surface(mesh, (face, vertex) -> column.values()[face]),
                    Style.of(
                        body.label(),
                        Style.Finish.BODY,
                        ColourScale.spanning(Measure.of(column), column.values())));
              });
    }
  }

  private void coloured(String layer, String colouring, Batch batch, Style style) {
    Function<Look, Optional<Style>> chosen =
        look ->
            Optional.of(veiled(style, look)).filter(unused -> look.colouring().equals(colouring));
    if (layer.equals(SURFACE) && split.count() > 1) {
      onSurface(batch, chosen);
    } else {
      add(true, new Part(layer, batch, chosen));
    }
  }

  private void onSurface(Batch faces, Function<Look, Optional<Style>> style) {
    for (int part = 0; part < split.count(); part++) {
      add(true, new Part(split.name(SURFACE, part), split.faces(faces, part), style));
    }
  }

  private void add(boolean on, Part part) {
    parts.add(part);
    layers.putIfAbsent(part.layer(), on);
  }

  private static Style veiled(Style style, Look look) {
    return look.has(Look.SEE_THROUGH) ? style.withOpacity(0.25) : style;
  }

  private static <T extends Finding> List<T> only(Scene scene, Class<T> kind) {
    return scene.findings().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Plates are seen lying flat, and tubes along z lying on their side. */
  private static Axis upright(Mesh mesh) {
    for (Axis axis : List.of(Axis.Z, Axis.X)) {
      double facing =
          IntStream.range(0, mesh.faceCount())
              .mapToDouble(face -> mesh.area(face) * Math.abs(mesh.normal(face).dot(axis.unit())))
              .sum();
      if (facing > 0.75 * mesh.area()) {
        return axis;
      }
    }
    return Axis.Y;
  }
}
