package org.coilsmith.pictures.api;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.MeshTopology;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.numerics.api.Vectors;

/** A coil laid flat: cylinders and cones by angle, plates and shallow surfaces by projection. */
public final class Layouts {
  private static final int RASTER = 420;
  private static final Color EDGE = new Color(0x80868C);

  private final Run run;
  private final Flattening flattening;
  private final Predicate<Vec3> belongs;

  private Layouts(Run run, Flattening flattening, Predicate<Vec3> belongs) {
    this.run = run;
    this.flattening = flattening;
    this.belongs = belongs;
  }

  /** A picture of each part of the coil that can be laid flat; none if no part can. */
  public static List<Picture> of(Run run) {
    if (run.sheet().isEmpty()) {
      Points wires =
          Points.concat(run.built().winding().paths().stream().map(WirePath::points).toList());
      return Optional.of(wires)
          .filter(points -> points.size() > 2)
          .flatMap(Flattening::of)
          .map(flat -> new Layouts(run, flat, point -> true).ofWires(wires))
          .stream()
          .toList();
    }
    Sheet sheet = run.sheet().get();
    Mesh mesh = sheet.mesh();
    MeshTopology topology = mesh.topology();
    Map<Vec3, Integer> parts = new HashMap<>();
    Function<Vec3, Integer> partNear =
        point -> topology.componentOf(mesh.corner(mesh.locator().nearest(point).face(), 0));
    List<Picture> pictures = new ArrayList<>();
    for (int index = 0; index < topology.componentCount(); index++) {
      int part = index;
      int[] faces =
          IntStream.range(0, mesh.faceCount())
              .filter(face -> topology.componentOf(mesh.corner(face, 0)) == part)
              .toArray();
      Predicate<Vec3> belongs =
          point -> topology.componentCount() == 1 || parts.computeIfAbsent(point, partNear) == part;
      String number =
          topology.componentCount() == 1
              ? ""
              : "Part " + (part + 1) + " of " + topology.componentCount() + ". ";
      Flattening.of(mesh, faces)
          .map(flat -> new Layouts(run, flat, belongs).ofSheet(sheet, faces))
          .ifPresent(picture -> pictures.add(picture.withTitle(number + picture.title())));
    }
    return pictures;
  }

  private Picture ofWires(Points wires) {
    return picture(extent(wires.stream()), Optional.empty(), new ArrayList<>());
  }

  private Picture ofSheet(Sheet sheet, int[] faces) {
    Mesh mesh = sheet.mesh();
    Rectangle2D extent =
        extent(
            Arrays.stream(faces)
                .boxed()
                .flatMap(face -> IntStream.range(0, 3).mapToObj(k -> mesh.point(face, k))));
    double[] values = new double[RASTER * RASTER];
    Arrays.fill(values, Double.NaN);
    Mark.Raster raster = new Mark.Raster(extent, RASTER, RASTER, values);
    Path2D edges = new Path2D.Double();
    for (int face : faces) {
      fill(raster, sheet, face);
      for (int k = 0; k < 3; k++) {
        if (mesh.topology().twin(3 * face + k) < 0) {
          add(edges, mesh.point(face, k), mesh.point(face, (k + 1) % 3));
        }
      }
    }
    double reach = Vectors.maxAbs(sheet.psi());
    List<Mark> marks =
        new ArrayList<>(List.of(raster, new Mark.Lines("", edges, EDGE, 1.5f, false)));
    return picture(
        extent,
        Optional.of(new ColourScale(new Measure("Stream function", "A"), -reach, reach)),
        marks);
  }

  private Picture picture(Rectangle2D extent, Optional<ColourScale> scale, List<Mark> marks) {
    Winding winding = run.built().winding();
    Map<WireLook, Path2D> lines = new LinkedHashMap<>();
    for (WirePath path : winding.paths()) {
      WireLook look = run.joined().isPresent() ? WireLook.JOINED : WireLook.bySense(winding, path);
      Path2D shape = lines.computeIfAbsent(look, unused -> new Path2D.Double());
      Points points = path.points();
      for (int i = 1; i < points.size(); i++) {
        if (belongs.test(points.get(i - 1)) && belongs.test(points.get(i))) {
          add(shape, points.get(i - 1), points.get(i));
        }
      }
    }
    lines.forEach(
        (look, shape) ->
            marks.add(
                new Mark.Lines(
                    look.name(),
                    shape,
                    run.joined().isPresent() ? look.colour().darker().darker() : look.colour(),
                    1.2f,
                    false)));
    List<Marker> markers =
        run.findings(Marker.class).stream()
            .filter(marker -> belongs.test(marker.position()))
            .toList();
    for (int i = 0; i < markers.size(); i++) {
      Marker marker = markers.get(i);
      Point2D at = flattening.flat(marker.position());
      marks.add(
          new Mark.Ring(
              i < 2 ? marker.label() : "", at.getX(), at.getY(), WireLook.marker(marker)));
    }
    return new Picture(
        flattening.title(),
        flattening.x(),
        flattening.y(),
        extent,
        flattening.rolled() ? flattening.radius() : 1,
        scale,
        marks);
  }

  private Rectangle2D extent(Stream<Vec3> points) {
    Bounds flat =
        Points.of(points.map(flattening::flat).map(p -> new Vec3(p.getX(), p.getY(), 0)).toList())
            .bounds();
    double margin =
        0.02
            * Math.max(
                flat.size().y(), flat.size().x() * (flattening.rolled() ? flattening.radius() : 1));
    double side = flattening.rolled() ? margin / flattening.radius() : margin;
    boolean round = flattening.rolled() && flat.size().x() > 2 * Math.PI - 0.6;
    return new Rectangle2D.Double(
        round ? flattening.start() : flat.min().x() - side,
        flat.min().y() - margin,
        round ? 2 * Math.PI : flat.size().x() + 2 * side,
        flat.size().y() + 2 * margin);
  }

  private void add(Path2D shape, Vec3 from, Vec3 to) {
    Point2D a = flattening.flat(from);
    Point2D b = flattening.beside(to, a);
    for (double shift : flattening.copies(a.getX(), b.getX())) {
      Point2D start = new Point2D.Double(a.getX() + shift, a.getY());
      if (!start.equals(shape.getCurrentPoint())) {
        shape.moveTo(start.getX(), start.getY());
      }
      shape.lineTo(b.getX() + shift, b.getY());
    }
  }

  /** Sets the nodes under one face to the stream function there. */
  private void fill(Mark.Raster raster, Sheet sheet, int face) {
    Mesh mesh = sheet.mesh();
    Point2D first = flattening.flat(mesh.point(face, 0));
    Point2D[] at = {
      first,
      flattening.beside(mesh.point(face, 1), first),
      flattening.beside(mesh.point(face, 2), first)
    };
    Rectangle2D area = raster.area();
    double[] v =
        Arrays.stream(at)
            .mapToDouble(p -> (p.getY() - area.getY()) / area.getHeight() * (RASTER - 1))
            .toArray();
    for (double shift :
        flattening.copies(at[0].getX() - 1e-9, at[0].getX() + 1e-9, at[1].getX(), at[2].getX())) {
      double[] u =
          Arrays.stream(at)
              .mapToDouble(p -> (p.getX() + shift - area.getX()) / area.getWidth() * (RASTER - 1))
              .toArray();
      double twice = (u[1] - u[0]) * (v[2] - v[0]) - (u[2] - u[0]) * (v[1] - v[0]);
      int[] columns = nodes(u);
      for (int row : nodes(v)) {
        for (int column : columns) {
          double second = ((column - u[0]) * (v[2] - v[0]) - (u[2] - u[0]) * (row - v[0])) / twice;
          double third = ((u[1] - u[0]) * (row - v[0]) - (column - u[0]) * (v[1] - v[0])) / twice;
          if (second > -1e-6 && third > -1e-6 && second + third < 1 + 1e-6) {
            raster.values()[row * RASTER + column] =
                (1 - second - third) * sheet.psi()[mesh.corner(face, 0)]
                    + second * sheet.psi()[mesh.corner(face, 1)]
                    + third * sheet.psi()[mesh.corner(face, 2)];
          }
        }
      }
    }
  }

  private static int[] nodes(double[] corners) {
    int low = (int) Math.floor(Math.min(corners[0], Math.min(corners[1], corners[2])));
    int high = (int) Math.ceil(Math.max(corners[0], Math.max(corners[1], corners[2])));
    return IntStream.rangeClosed(Math.max(0, low), Math.min(RASTER - 1, high)).toArray();
  }
}
