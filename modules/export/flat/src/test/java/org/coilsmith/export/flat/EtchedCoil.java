package org.coilsmith.export.flat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Run;

/**
 * The copper of exported files, with a Biot-Savart sum of its own.
 *
 * @param circuits each closed across its terminals
 */
record EtchedCoil(List<List<Vec3>> circuits) {
  private static final Pattern SEGMENT =
      Pattern.compile(
          "\\(segment \\(start (\\S+) (\\S+)\\) \\(end (\\S+) (\\S+)\\) \\(width (\\S+)\\) \\(layer \"(.)");

  /** A piece of track as KiCad has it, in metres with y upwards. */
  record Segment(Vec3 from, Vec3 to, double width, boolean top) {}

  static List<Segment> segments(Path folder, int board) throws IOException {
    String text = Files.readString(folder.resolve("pcb/board-" + board + ".kicad_pcb"));
    return SEGMENT
        .matcher(text)
        .results()
        .map(
            m ->
                new Segment(
                    point(m, 1),
                    point(m, 3),
                    1e-3 * Double.parseDouble(m.group(5)),
                    m.group(6).equals("F")))
        .toList();
  }

  private static Vec3 point(MatchResult match, int group) {
    return new Vec3(
            Double.parseDouble(match.group(group)), -Double.parseDouble(match.group(group + 1)), 0)
        .times(1e-3);
  }

  /**
   * The KiCad boards, as plates square to z or as tubes round it, with their first pads where
   * marked.
   */
  static EtchedCoil ofBoards(Run run, Path folder, boolean rolled) throws IOException {
    List<List<Vec3>> circuits = new ArrayList<>();
    for (Marker pad : run.findings(Marker.class)) {
      if (pad.label().startsWith("Current into board")) {
        List<Segment> segments = segments(folder, circuits.size() + 1);
        List<Vec3> circuit = new ArrayList<>();
        for (Segment segment : segments) {
          int parts = 1 + (int) (segment.from.distance(segment.to) / 1e-3);
          for (int k = 0; k <= parts; k++) {
            Vec3 flat =
                segment.from.towards(segment.to, (double) k / parts).minus(segments.get(0).from);
            circuit.add(placed(flat, segment.top, pad.position(), rolled));
          }
        }
        circuit.add(circuit.get(0));
        circuits.add(circuit);
      }
    }
    return new EtchedCoil(circuits);
  }

  /** The top faces outwards, and the pad is underneath. */
  private static Vec3 placed(Vec3 flat, boolean top, Vec3 pad, boolean rolled) {
    if (!rolled) {
      double out = Math.signum(pad.z());
      return pad.plus(new Vec3(flat.x(), out * flat.y(), top ? out * 1.6e-3 : 0));
    }
    double inner = Math.hypot(pad.x(), pad.y());
    double outer = inner + 0.2e-3;
    double angle = Math.atan2(pad.y(), pad.x()) + flat.x() / outer;
    double radius = top ? outer : inner;
    return new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), pad.z() + flat.y());
  }

  static EtchedCoil ofCentreLine(Path file) throws IOException {
    return new EtchedCoil(
        List.of(
            Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(
                    row ->
                        new Vec3(
                            Double.parseDouble(row[1]),
                            Double.parseDouble(row[2]),
                            Double.parseDouble(row[3])))
                .toList()));
  }

  /** In T/A. */
  Vec3 field(Vec3 point) {
    Vec3 sum = Vec3.ZERO;
    for (List<Vec3> circuit : circuits) {
      for (int i = 1; i < circuit.size(); i++) {
        Vec3 a = circuit.get(i - 1).minus(point);
        Vec3 b = circuit.get(i).minus(point);
        double product = a.norm() * b.norm();
        sum = sum.plus((a.norm() + b.norm()) / (product * (product + a.dot(b))), a.cross(b));
      }
    }
    return sum.times(1e-7);
  }

  /** The greatest value over a sphere about the origin. */
  static double greatest(double radius, ToDoubleFunction<Vec3> value) {
    int count = 1500;
    return IntStream.rangeClosed(0, count)
        .mapToDouble(
            i -> {
              double z = 1 - 2.0 * i / count;
              double across = Math.sqrt(1 - z * z);
              Vec3 unit =
                  new Vec3(across * Math.cos(2.39996 * i), across * Math.sin(2.39996 * i), z);
              return Math.abs(value.applyAsDouble(unit.times(radius)));
            })
        .max()
        .orElseThrow();
  }

  /** Of a gradient of one component along its own axis, as a share of its peak on a sphere. */
  double error(int axis, double gradient, double radius, double current) {
    return greatest(radius, p -> current * field(p).get(axis) - gradient * p.get(axis))
        / (gradient * radius);
  }
}
