package org.coilsmith.assemblies;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.spi.AssemblyJob;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extensions;

/**
 * A stack's formers. Each one's land rises to the top of its crossovers, so that the next slides
 * over it and is centred by it. Each has a pointer on its rim, and they line up when all are in
 * place.
 */
final class NestedFormers {
  private static final int HEADER_BYTES = 84;
  private static final int FACET_BYTES = 50;

  /** A prism on the triangle 0 1 2, with 3 4 5 above it. */
  private static final int[] PRISM = {
    0, 2, 1, 3, 4, 5, 0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4, 2, 0, 3, 2, 3, 5
  };

  /** Of the first layer's level: a pointer's length. */
  private static final double POINTER = 0.04;

  /**
   * In degrees from the first axis across the stack's; the first at which no wire is near is taken.
   */
  private static final int[] BEARINGS = {0, 90, 180, 270, 45, 135, 225, 315};

  private final LayerStack stack;
  private final AssemblyJob job;
  private final double size;
  private final Vec3 first;
  private final Vec3 second;

  NestedFormers(LayerStack stack, AssemblyJob job) {
    this.stack = stack;
    this.job = job;
    this.size = POINTER * stack.layers().get(0).level();
    this.first = stack.axis().x() != 0 ? Axis.Y.unit() : Axis.X.unit();
    this.second = stack.axis().cross(first);
  }

  static String fileOf(String member) {
    return "formers/" + member + ".stl";
  }

  void write() throws IOException {
    Exporter exporter =
        Extensions.find(Exporter.class, "former-stl")
            .orElseThrow(
                () ->
                    stack
                        .table()
                        .error(LayerStack.FORMERS, "the exporter former-stl is not installed"));
    Vec3 bearing = bearing();
    double[] tops = new double[2];
    double play = Double.POSITIVE_INFINITY;
    for (Member member : job.members()) {
      List<LayerStack.Layer> layers =
          stack.layers().stream().filter(layer -> layer.member().equals(member.name())).toList();
      if (layers.isEmpty()) {
        continue;
      }
      job.progress().stage(member.name() + ": Former");
      byte[] solid = grooved(member, layers.get(0), exporter);
      List<Vec3> corners = corners(solid);
      for (LayerStack.Layer layer : layers) {
        DoubleSummaryStatistics levels = levels(corners, layer);
        play =
            tops[layer.surface()] > 0
                ? Math.min(play, levels.getMin() - tops[layer.surface()])
                : play;
        tops[layer.surface()] = levels.getMax();
      }
      List<Vec3> pointers =
          layers.stream().flatMap(layer -> pointers(layer, bearing).stream()).toList();
      job.files().write(fileOf(member.name()), out -> out.write(extended(solid, pointers)));
    }
    if (Double.isFinite(play)) {
      job.report(Figure.of("stack.least_play_m", "Least play between the formers", play, "m"));
      job.report(
          new Check(
              play > -1e-6,
              "The formers, as written, slide into each other with "
                  + Units.format(play, "m")
                  + " to spare",
              "Raise stack.play."));
    }
    job.report(
        Note.info(
            "The formers are aligned when their pointers, towards "
                + Units.format(bearing.times(stack.layers().get(0).level()))
                + " from the axis, are in one line."));
  }

  private byte[] grooved(Member member, LayerStack.Layer layer, Exporter exporter)
      throws IOException {
    double depth = layer.top() - layer.level() + member.run().built().winding().wire().height() / 2;
    Settings options =
        Settings.of(
            exporter.parameters(),
            Map.of("groove-depth", depth + " m", "thickness", (depth + stack.wall()) + " m"),
            new Source(job.assembly().file(), Map.of("thickness", stack.table().place())));
    Map<String, byte[]> files = new HashMap<>();
    for (Finding finding :
        exporter.export(member.run(), options, FinishedSet.into(files), job.progress().quiet())) {
      if (finding instanceof Note note) {
        job.report(new Note(note.warning(), "Former of " + member.name() + ": " + note.text()));
      }
    }
    return Objects.requireNonNull(files.get("former.stl"));
  }

  /** Of the middles and ends of the edges of one layer's solid. */
  private DoubleSummaryStatistics levels(List<Vec3> corners, LayerStack.Layer layer) {
    double depth = layer.top() - layer.floor();
    return IntStream.range(0, corners.size())
        .mapToObj(
            k ->
                DoubleStream.of(
                    stack.levelOf(corners.get(k)),
                    stack.levelOf(
                        corners.get(k).towards(corners.get(k - k % 3 + (k + 1) % 3), 0.5))))
        .flatMapToDouble(both -> both)
        .filter(level -> level > layer.floor() - depth / 2 && level < layer.top() + depth / 2)
        .summaryStatistics();
  }

  /**
   * The direction from the axis in which the pointers keep furthest from the wires, or far enough.
   */
  private Vec3 bearing() {
    List<Vec3> wires =
        job.members().stream()
            .flatMap(member -> WirePiece.of(member.coil().winding(), size).stream())
            .map(WirePiece::middle)
            .toList();
    ToDoubleFunction<Vec3> room =
        bearing ->
            stack.layers().stream()
                .flatMap(layer -> pointers(layer, bearing).stream().distinct())
                .mapToDouble(
                    corner -> wires.stream().mapToDouble(corner::distance).min().orElseThrow())
                .reduce(size, Math::min);
    return IntStream.of(BEARINGS)
        .limit(stack.isPlates() ? 4 : BEARINGS.length)
        .mapToObj(
            degrees ->
                first
                    .times(Math.cos(Math.toRadians(degrees)))
                    .plus(Math.sin(Math.toRadians(degrees)), second))
        .max(Comparator.comparingDouble(room))
        .orElseThrow();
  }

  /**
   * The corners of the facets of a layer's pointers: one at each end of a tube, or on each plate.
   */
  private List<Vec3> pointers(LayerStack.Layer layer, Vec3 bearing) {
    List<Vec3> corners = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      Vec3 out = stack.isPlates() ? bearing : stack.axis().times(side);
      Vec3 up = stack.isPlates() ? stack.axis().times(side) : bearing;
      Vec3 across = up.cross(out);
      double rim = layer.mesh().vertices().stream().mapToDouble(out::dot).max().orElseThrow();
      rim = layer.mesh().locator().nearest(out.times(rim).plus(layer.level(), up)).point().dot(out);
      // It is sunk a little into the rim, within the wall, so that it prints as one with the
      // former.
      Vec3 foot = out.times(rim - size / 10).plus(layer.floor() + stack.wall() / 10, up);
      Vec3[] base = {
        foot.plus(-size / 2, across), foot.plus(size, out), foot.plus(size / 2, across)
      };
      double height = layer.level() - layer.floor() - stack.wall() / 10;
      IntStream.of(PRISM).forEach(k -> corners.add(base[k % 3].plus(k < 3 ? 0 : 0.6 * height, up)));
    }
    return corners;
  }

  /** Of the facets of a binary STL file in millimetres, in metres. */
  private static List<Vec3> corners(byte[] solid) {
    ByteBuffer bytes = ByteBuffer.wrap(solid).order(ByteOrder.LITTLE_ENDIAN);
    return IntStream.range(0, 3 * bytes.getInt(HEADER_BYTES - 4))
        .map(k -> HEADER_BYTES + FACET_BYTES * (k / 3) + 12 * (1 + k % 3))
        .mapToObj(
            at ->
                new Vec3(bytes.getFloat(at), bytes.getFloat(at + 4), bytes.getFloat(at + 8))
                    .times(1e-3))
        .toList();
  }

  /** Such a file with further facets. */
  private static byte[] extended(byte[] solid, List<Vec3> corners) {
    ByteBuffer bytes =
        ByteBuffer.allocate(solid.length + FACET_BYTES * corners.size() / 3)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(solid);
    bytes.putInt(HEADER_BYTES - 4, bytes.getInt(HEADER_BYTES - 4) + corners.size() / 3);
    for (int k = 0; k < corners.size(); k += 3) {
      List<Vec3> facet =
          corners.subList(k, k + 3).stream().map(corner -> corner.times(1e3)).toList();
      Vec3 normal = facet.get(1).minus(facet.get(0)).cross(facet.get(2).minus(facet.get(0))).unit();
      Stream.concat(Stream.of(normal), facet.stream())
          .forEach(
              v -> bytes.putFloat((float) v.x()).putFloat((float) v.y()).putFloat((float) v.z()));
      bytes.putShort((short) 0);
    }
    return bytes.array();
  }
}
