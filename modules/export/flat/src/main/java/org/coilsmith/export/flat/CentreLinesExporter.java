package org.coilsmith.export.flat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.openide.util.lookup.ServiceProvider;

/** The wire's centre lines as a true-scale template. */
@ServiceProvider(service = Exporter.class, position = 1050)
public final class CentreLinesExporter implements Exporter {
  /** Wire that is further from the surface than this many times its size is left out. */
  private static final double FARTHEST = 9;

  /** Where a piece of wire is drawn. */
  private record Place(int part, Drawing.Layer layer) {}

  @Override
  public String id() {
    return "centre-lines";
  }

  @Override
  public String title() {
    return "Flat drawing of the wires";
  }

  @Override
  public String description() {
    return "The wire's centre lines on plates, unrolled cylinders and cones: SVG and DXF, at true scale.";
  }

  @Override
  public Optional<String> objection(Run run) {
    return Panel.objection(run);
  }

  @Override
  public List<String> files(Design design) {
    return Drawing.files(id());
  }

  @Override
  public List<Finding> export(Run run, Settings settings, OutputFolder folder, Progress progress)
      throws IOException {
    Drawing.sideBySide(drawings(run, progress)).write(id(), run, folder);
    return List.of();
  }

  @Override
  public Optional<Scene> preview(Run run, Settings settings, Progress progress) {
    List<Drawing> parts = drawings(run, progress);
    double width = run.built().winding().wire().width();
    return Optional.of(
        Scene.of(List.of())
            .withArtwork(
                IntStream.range(0, parts.size())
                    .mapToObj(k -> Artworks.ofWire(parts.get(k), width, "Part " + (k + 1)))
                    .toList()));
  }

  private static List<Drawing> drawings(Run run, Progress progress) {
    Carrier carrier = Carrier.of(run).orElseThrow();
    Map<Place, List<Polyline>> stretches = new HashMap<>();
    Winding winding = run.built().winding();
    for (WirePath path : winding.paths()) {
      progress.checkCancelled();
      sort(path, winding.wire(), carrier, stretches);
    }
    List<Drawing> drawings = new ArrayList<>();
    for (Panel whole : Panel.of(run, carrier)) {
      Function<Drawing.Layer, List<Polyline>> on =
          layer -> stretches.getOrDefault(new Place(whole.number(), layer), List.of());
      Panel panel =
          whole.seamed(
              Stream.of(Drawing.Layer.WIRE, Drawing.Layer.CROSSOVERS)
                  .flatMap(layer -> on.apply(layer).stream())
                  .toList(),
              List.of());
      List<Drawing.Stroke> strokes =
          new ArrayList<>(Drawing.strokes(Drawing.Layer.OUTLINE, Plane.rings(panel.outline())));
      for (Drawing.Layer layer : List.of(Drawing.Layer.WIRE, Drawing.Layer.CROSSOVERS)) {
        on.apply(layer)
            .forEach(
                line -> strokes.addAll(Drawing.strokes(layer, panel.unrolling().pieces(line, 0))));
      }
      drawings.add(new Drawing(strokes, List.of()));
    }
    return drawings;
  }

  /** Divides a path into stretches that each belong to one place. */
  private static void sort(
      WirePath path, WireSection wire, Carrier carrier, Map<Place, List<Polyline>> stretches) {
    Polyline line = Polyline.of(path.points());
    List<Optional<Place>> places = new ArrayList<>();
    for (int i = 1; i < line.size(); i++) {
      Vec3 middle = line.point(i - 1).towards(line.point(i), 0.5);
      Vec3 off = middle.minus(carrier.project(middle));
      boolean lifted = !path.closed() && off.dot(carrier.normalAt(middle)) > wire.height() / 2;
      places.add(
          !path.closed() && off.norm() > FARTHEST * Math.max(wire.width(), wire.height())
              ? Optional.empty()
              : Optional.of(
                  new Place(
                      carrier.partAt(middle),
                      lifted ? Drawing.Layer.CROSSOVERS : Drawing.Layer.WIRE)));
    }
    int first = 0;
    for (int i = 1; i <= places.size(); i++) {
      if (i == places.size() || !places.get(i).equals(places.get(first))) {
        Polyline stretch = Polyline.of(line.points().subList(first, i + 1));
        places
            .get(first)
            .ifPresent(
                place ->
                    stretches.computeIfAbsent(place, unused -> new ArrayList<>()).add(stretch));
        first = i;
      }
    }
  }
}
