package org.coilsmith.export.flat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Lobe;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * One panel's spirals, cut from a copper sheet. Straps lie on the sheet and chain them from the
 * terminal. The return lies one layer higher, and runs back over every cut and every strap.
 *
 * @param spirals on the ideal surface, in the order of the current
 * @param halves the half widths at their points
 * @param straps laid flat; each leads to the spiral of its index
 * @param back the return, laid flat
 */
record CutSheet(
    Plan plan, List<Polyline> spirals, List<double[]> halves, List<Polyline> straps, Polyline back)
    implements FlatWork.Part {
  /** Between the layers, in metres. */
  private static final double INSULATION = 0.2e-3;

  /** The spirals are divided into at most about so many pieces. */
  private static final int MOST_PIECES = 30_000;

  /**
   * What stays the same as the loops move.
   *
   * @param sheet the panel laid flat
   * @param terminal laid flat
   * @param spacing the usual one of the turns
   * @param widest the greatest width of a track
   * @param gap the least width of a cut
   */
  record Plan(
      Panel panel,
      Geometry sheet,
      Vec3 terminal,
      double spacing,
      double widest,
      double gap,
      double thickness) {}

  static CutSheet of(Plan plan, List<Lobe> lobes) {
    Unrolling unrolling = plan.panel.unrolling();
    double length = lobes.stream().mapToDouble(lobe -> lobe.spiral().length()).sum();
    double step = Math.max(plan.spacing / 3, length / MOST_PIECES);
    // On the ideal surface, distances in space are never more than those in the drawing.
    List<Polyline> lines =
        lobes.stream()
            .map(lobe -> lobe.spiral().divided(step).points().stream())
            .map(points -> Polyline.of(points.map(unrolling::flat).map(unrolling::lifted).toList()))
            .toList();
    Geometry room = Plane.intersection(plan.sheet.buffer(plan.widest), unrolling.panel());
    List<Polyline> straps = new ArrayList<>();
    List<Vec3> back = new ArrayList<>();
    Vec3 from = plan.terminal;
    for (int k = 0; k < lines.size(); k++) {
      Polyline line = lines.get(k);
      Polyline straight = Polyline.of(List.of(from, unrolling.flat(line.point(0))));
      // A strap goes round a window if it can.
      straps.add(Detours.along(straight, room).orElse(straight));
      back.addAll(straps.get(k).points());
      lobes.get(k).cut().forEach(station -> back.add(unrolling.flat(station)));
      from = unrolling.flat(line.point(line.size() - 1));
    }
    back.add(from);
    return new CutSheet(plan, lines, halves(plan, lines), straps, Polyline.of(back).reversed());
  }

  private static List<double[]> halves(Plan plan, List<Polyline> lines) {
    Mesh mesh = plan.panel.mesh();
    List<Polyline> edges =
        mesh.topology().boundaryLoops().stream()
            .map(
                loop ->
                    Polyline.of(
                        IntStream.rangeClosed(0, loop.length)
                            .mapToObj(k -> mesh.vertices().get(loop[k % loop.length]))
                            .toList()))
            .toList();
    ToDoubleFunction<Vec3> most =
        point -> {
          double toEdge =
              edges.stream()
                  .mapToDouble(edge -> Tracks.distance(edge, point))
                  .min()
                  .orElse(plan.widest);
          return Math.min(plan.widest / 2, Math.max(plan.spacing / 2, toEdge));
        };
    Widths widths = new Widths(lines, plan.spacing);
    return IntStream.range(0, lines.size())
        .mapToObj(k -> widths.halves(k, plan.gap, most))
        .toList();
  }

  @Override
  public List<Vec3> path() {
    Placing placing = new Placing(plan.panel.unrolling(), plan.sheet.getEnvelopeInternal());
    double layer = plan.thickness + INSULATION;
    List<Vec3> path = new ArrayList<>();
    for (int k = 0; k < spirals.size(); k++) {
      path.addAll(placing.lifted(straps.get(k), layer));
      path.addAll(spirals.get(k).points());
    }
    path.addAll(placing.lifted(back, 2 * layer));
    return path;
  }

  @Override
  public double squares() {
    return Polyline.of(path()).length() / meanWidth();
  }

  @Override
  public List<Broadening.Track> tracks() {
    return IntStream.range(0, spirals.size())
        .mapToObj(
            k ->
                new Broadening.Track(
                    spirals.get(k),
                    along -> 2 * halves.get(k)[spirals.get(k).pieceAt(along)],
                    plan.panel.unrolling()))
        .toList();
  }

  @Override
  public Map<Vec3, Double> widthAt() {
    Map<Vec3, Double> widths = new HashMap<>();
    for (int k = 0; k < spirals.size(); k++) {
      for (int i = 0; i < spirals.get(k).size(); i++) {
        if (halves.get(k)[i] > 0) {
          widths.put(spirals.get(k).point(i), 2 * halves.get(k)[i]);
        }
      }
    }
    return widths;
  }

  /** The one width at which the tracks would have their resistance. The straps have it too. */
  double meanWidth() {
    double squares = 0;
    for (int k = 0; k < spirals.size(); k++) {
      Polyline line = spirals.get(k);
      for (int i = 1; i < line.size(); i++) {
        squares += (line.along(i) - line.along(i - 1)) / (halves.get(k)[i - 1] + halves.get(k)[i]);
      }
    }
    return spirals.stream().mapToDouble(Polyline::length).sum() / squares;
  }

  DoubleStream widths() {
    return halves.stream().flatMapToDouble(Arrays::stream).map(half -> 2 * half);
  }

  /** The first place where a track is narrower than this. */
  Optional<Vec3> narrowerThan(double width) {
    for (int k = 0; k < spirals.size(); k++) {
      for (int i = 0; i < halves.get(k).length; i++) {
        if (2 * halves.get(k)[i] < width) {
          return Optional.of(spirals.get(k).point(i));
        }
      }
    }
    return Optional.empty();
  }

  /** With its tracks numbered on from so many earlier ones. */
  Drawing drawing(int earlier, Progress progress) {
    Unrolling unrolling = plan.panel.unrolling();
    List<Drawing.Stroke> strokes =
        new ArrayList<>(Drawing.strokes(Drawing.Layer.OUTLINE, Plane.rings(plan.sheet)));
    List<Drawing.Label> labels = new ArrayList<>();
    for (int k = 0; k < spirals.size(); k++) {
      progress.checkCancelled();
      Polyline line = spirals.get(k);
      double[] own = halves.get(k);
      for (Polyline piece : unrolling.pieces(line, -plan.widest)) {
        Geometry band = band(piece, point -> halfAt(line, own, unrolling.lifted(point)));
        Geometry copper =
            Plane.intersection(
                DouglasPeuckerSimplifier.simplify(band, 2e-3 * plan.gap), unrolling.panel());
        strokes.addAll(Drawing.strokes(Drawing.Layer.CUTS, Plane.rings(copper)));
      }
      int number = earlier + k + 1;
      labels.add(
          new Drawing.Label(number + " in", unrolling.flat(line.point(0)), plan.spacing / 2));
      labels.add(
          new Drawing.Label(
              number + " out", unrolling.flat(line.at(line.length())), plan.spacing / 2));
    }
    strokes.addAll(Drawing.strokes(Drawing.Layer.STRAPS, straps));
    strokes.addAll(Drawing.strokes(Drawing.Layer.LINKS, List.of(back)));
    return new Drawing(strokes, labels);
  }

  private static double halfAt(Polyline line, double[] halves, Vec3 point) {
    double along = line.nearest(point);
    int i = line.pieceAt(along);
    return halves[i]
        + (halves[i + 1] - halves[i])
            * (along - line.along(i))
            / (line.along(i + 1) - line.along(i));
  }

  /** The area within a varying distance of a line, with square ends. */
  private static Geometry band(Polyline line, ToDoubleFunction<Vec3> half) {
    Deque<Vec3> ring = new ArrayDeque<>();
    for (int i = 0; i < line.size(); i++) {
      double reach = half.applyAsDouble(line.point(i));
      // The direction is taken over the track's width, or its inner edge would fold at every kink.
      Vec3 left = Axis.Z.unit().cross(line.direction(line.along(i), reach));
      ring.addFirst(line.point(i).plus(reach, left));
      ring.addLast(line.point(i).plus(-reach, left));
    }
    return Plane.polygon(List.copyOf(ring)).buffer(0);
  }
}
