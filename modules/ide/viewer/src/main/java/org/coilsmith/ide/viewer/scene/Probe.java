package org.coilsmith.ide.viewer.scene;

import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.api.units.Units;
import org.coilsmith.mapping.api.CoilField;
import org.coilsmith.mapping.api.MapQuantity;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.pictures.api.ColourScale;
import org.coilsmith.pictures.api.Measure;

/**
 * What lies under a pixel.
 *
 * @param value the batch's value there; NaN if it has none
 */
public record Probe(Style style, Vec3 position, double value) {
  private static final double POINT_PIXELS = 4;

  /** The nearest solid thing, or failing that the nearest see-through one. */
  public static Optional<Probe> at(Drawing drawing, Camera camera, Point2D pixel, Dimension view) {
    Vec3 toward = camera.toward();
    Vec3 origin = camera.unproject(pixel, view);
    Vec3 centre = drawing.outline().bounds().centre();
    List<Probe> hits = new ArrayList<>();
    for (Drawing.Item item : drawing.items()) {
      Batch batch = item.batch();
      if (batch.kind() == Batch.Kind.POINTS) {
        IntStream.range(0, batch.vertexCount())
            .mapToObj(batch::position)
            .filter(
                point ->
                    point.minus(origin).cross(toward).norm() < POINT_PIXELS * camera.pixel(view))
            .forEach(point -> hits.add(new Probe(item.style(), point, Double.NaN)));
      } else if (batch.kind() == Batch.Kind.TRIANGLES && !item.style().name().isEmpty()) {
        for (int first = 0; first < batch.indices().length; first += 3) {
          onTriangle(item, first, origin, toward).ifPresent(hits::add);
        }
      }
    }
    return hits.stream()
        .filter(
            hit ->
                !(drawing.cutAway()
                    && hit.style.finish().cut()
                    && hit.position.minus(centre).dot(toward) > drawing.cutAt()))
        .max(
            Comparator.comparing((Probe hit) -> hit.style.opacity() == 1)
                .thenComparingDouble(hit -> hit.position.dot(toward)));
  }

  /** Lines for people: what it is, where, its value, and away from the current the field. */
  public List<String> describe(Optional<Run> run, Progress progress) {
    List<String> lines =
        new ArrayList<>(List.of(style.name().replace("points", "point"), Units.format(position)));
    if (style.finish() == Style.Finish.WIRE && style.scale().isEmpty()) {
      run.map(Run::built)
          .ifPresent(
              coil ->
                  lines.add(
                      "Current = " + Units.format(coil.currents()[(int) Math.round(value)], "A")));
    } else if (style.name().equals(Models.SURFACE) && run.flatMap(Run::sheet).isPresent()) {
      Sheet sheet = run.get().sheet().get();
      SurfaceLocator.Hit hit = sheet.mesh().locator().nearest(position);
      double psi =
          IntStream.range(0, 3)
              .mapToDouble(
                  k -> hit.weights().get(k) * sheet.psi()[sheet.mesh().corner(hit.face(), k)])
              .sum();
      lines.add(Models.STREAM_FUNCTION + " = " + Units.format(psi, "A"));
      lines.add(Models.DENSITY + " = " + Units.format(sheet.density(hit.face()).norm(), "A/m"));
    } else if (style.finish().cut()) {
      style
          .scale()
          .map(ColourScale::measure)
          .ifPresent(measure -> lines.add(measure.label() + " = " + measure.text(value)));
    } else if (run.isPresent()) {
      // A shield's point is set against that shield, and any other against the first target.
      Target target =
          run.get().targets().stream()
              .filter(
                  one ->
                      one.points().stream()
                          .anyMatch(
                              point -> point.distance(position) < 1e-6 * (1e-3 + position.norm())))
              .findFirst()
              .orElse(run.get().primaryTarget());
      CoilField field = new CoilField(run.get().driven(), target);
      Map<MapQuantity, double[]> values = field.sample(Points.of(position), false, progress);
      for (MapQuantity quantity :
          List.of(
              MapQuantity.FIELD, MapQuantity.MAGNITUDE, MapQuantity.GRADIENT, MapQuantity.ERROR)) {
        Measure measure = field.measure(quantity, false);
        Optional.ofNullable(values.get(quantity))
            .ifPresent(one -> lines.add(measure.label() + " = " + measure.text(one[0])));
      }
    }
    return lines;
  }

  private static Optional<Probe> onTriangle(
      Drawing.Item item, int first, Vec3 origin, Vec3 direction) {
    Batch batch = item.batch();
    int[] indices = batch.indices();
    Vec3 a = batch.position(indices[first]);
    Vec3 ab = batch.position(indices[first + 1]).minus(a);
    Vec3 ac = batch.position(indices[first + 2]).minus(a);
    Vec3 from = origin.minus(a);
    double whole = ab.cross(ac).dot(direction);
    double second = from.cross(ac).dot(direction) / whole;
    double third = ab.cross(from).dot(direction) / whole;
    if (!(second >= 0 && third >= 0 && second + third <= 1)) {
      return Optional.empty();
    }
    double value =
        (1 - second - third) * batch.value(indices[first])
            + second * batch.value(indices[first + 1])
            + third * batch.value(indices[first + 2]);
    return Optional.of(new Probe(item.style(), a.plus(second, ab).plus(third, ac), value));
  }
}
