package org.coilsmith.ide.viewer.scene;

import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.mapping.api.CoilField;
import org.coilsmith.mapping.api.FieldMap;
import org.coilsmith.mapping.api.Grid;
import org.coilsmith.mapping.api.MapQuantity;
import org.coilsmith.mapping.api.Regions;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.pictures.api.ColourScale;
import org.coilsmith.pictures.api.Mark;

/** The layers that need the field: gradient arrows, a slice and the peaks. */
public final class FieldParts {
  private static final int ACROSS = 5;
  private static final int SIDES = 10;

  /** Radius and height of an arrow's outline, as shares of its length. */
  private static final double[][] PROFILE = {
    {0, -0.5}, {0.045, -0.5}, {0.045, 0.15}, {0.14, 0.15}, {0, 0.5}
  };

  private FieldParts() {}

  /** Arrows through the region, as long and as coloured as the gradient per ampere is strong. */
  public static List<Part> arrows(CoilField field, Progress progress) {
    Points points = Regions.interior(field.target().sample(), ACROSS);
    Points gradients = field.gradient(points, progress);
    double[] sizes = gradients.stream().mapToDouble(Vec3::norm).toArray();
    double scale = field.usualSide() / 1.5 / ACROSS / Vectors.maxAbs(sizes);
    Batch.Builder batch = new Batch.Builder();
    for (int i = 0; i < points.size(); i++) {
      if (sizes[i] * scale > 0) {
        arrow(batch, points.get(i), gradients.get(i).times(scale), sizes[i]);
      }
    }
    ColourScale colours = ColourScale.spanning(field.measure(MapQuantity.GRADIENT, true), sizes);
    return List.of(
        Part.of(
            Look.ARROWS,
            batch.build(Batch.Kind.TRIANGLES, Double.NaN),
            Style.of(Look.ARROWS, Style.Finish.AID, colours)));
  }

  /** Where the field error and the leakage are greatest. A run's points include those places. */
  public static List<Marker> peaks(Run run, Progress progress) {
    Coil coil = run.driven();
    double peak = run.targets().stream().mapToDouble(Target::peak).max().orElse(0);
    List<Marker> markers = new ArrayList<>();
    for (boolean shields : new boolean[] {false, true}) {
      double worst = 0;
      Vec3 place = Vec3.ZERO;
      for (Target target : run.targets()) {
        if (target.shield() != shields || !target.prescribed()) {
          continue;
        }
        double[] made =
            new CoilField(coil, target).field(target.points(), progress).along(target.direction());
        double offset = target.freeOffset() ? coil.drive().offset() : 0;
        for (int i = 0; i < made.length; i++) {
          double miss = Math.abs(coil.drive().current() * made[i] - target.wanted()[i] - offset);
          if (miss > worst) {
            worst = miss;
            place = target.points().get(i);
          }
        }
      }
      if (worst > 0 && peak > 0) {
        markers.add(
            new Marker(
                (shields ? "Greatest leakage, " : "Greatest error, ")
                    + Units.format(worst / peak, "%"),
                place,
                false));
      }
    }
    return markers;
  }

  /** A map on a plane, with its contour lines and its boundary. */
  public static List<Part> slice(
      FieldMap map, MapQuantity quantity, ColourScale scale, double boundary) {
    Grid grid = map.grid();
    Points points = grid.points();
    double[] values = map.of(quantity);
    int columns = grid.spans().get(0).count();
    Batch.Builder batch = new Batch.Builder();
    for (int i = 0; i < values.length; i++) {
      batch.vertex(points.get(i), Vec3.ZERO, values[i]);
      if (i > columns && i % columns > 0) {
        batch.quad(i - columns - 1, i - columns, i, i - 1);
      }
    }
    List<Part> parts = new ArrayList<>();
    parts.add(
        Part.of(
            Look.SLICE,
            batch.build(Batch.Kind.TRIANGLES, Double.NaN),
            Style.of(Look.SLICE, Style.Finish.FLAT, scale)));
    for (Mark mark : map.picture(quantity, scale, boundary).marks()) {
      if (mark instanceof Mark.Lines lines && !lines.legend().isEmpty() && !lines.dashed()) {
        List<Points> raised = raised(lines.shape(), grid);
        parts.add(
            lines.width() > 1
                ? Part.of(
                    Look.SLICE,
                    Tubes.hairs(raised),
                    Style.of("", Style.Finish.FLAT, lines.colour()))
                : Part.of(
                    Look.SLICE,
                    Shapes.lines(raised),
                    Style.of("", Style.Finish.FLAT, lines.colour()).withOpacity(0.4)));
      }
    }
    return parts;
  }

  private static List<Points> raised(java.awt.Shape shape, Grid plane) {
    List<List<Vec3>> lines = new ArrayList<>();
    double[] at = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      if (path.currentSegment(at) == PathIterator.SEG_MOVETO) {
        lines.add(new ArrayList<>());
      }
      lines
          .get(lines.size() - 1)
          .add(
              plane
                  .origin()
                  .plus(at[0], plane.spans().get(0).direction())
                  .plus(at[1], plane.spans().get(1).direction()));
    }
    return lines.stream().map(Points::of).toList();
  }

  private static void arrow(Batch.Builder batch, Vec3 middle, Vec3 vector, double value) {
    Vec3 along = vector.unit();
    Vec3 first = along.perpendicular();
    for (int band = 1; band < PROFILE.length; band++) {
      double[] low = PROFILE[band - 1];
      double[] high = PROFILE[band];
      for (int k = 0; k <= SIDES; k++) {
        double angle = 2 * Math.PI * k / SIDES;
        Vec3 out = first.times(Math.cos(angle)).plus(Math.sin(angle), along.cross(first));
        Vec3 normal = out.times(high[1] - low[1]).plus(low[0] - high[0], along).unit();
        int vertex =
            batch.vertex(
                middle.plus(low[1], vector).plus(low[0] * vector.norm(), out), normal, value);
        batch.vertex(
            middle.plus(high[1], vector).plus(high[0] * vector.norm(), out), normal, value);
        if (k > 0) {
          batch.quad(vertex - 2, vertex, vertex + 1, vertex - 1);
        }
      }
    }
  }
}
