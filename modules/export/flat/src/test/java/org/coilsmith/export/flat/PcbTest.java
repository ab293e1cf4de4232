package org.coilsmith.export.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.joining.api.Polyline;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Judges a board from its files alone, in millimetres. */
class PcbTest {
  private static final double GAP = 0.3;

  /** A track, or a flash if it is one point. */
  private record Mark(List<Vec3> points, double width) {
    Geometry copper(double grown) {
      return Plane.line(points).buffer(width / 2 + grown);
    }
  }

  @TempDir Path folder;

  private String read(String suffix) throws IOException {
    return Files.readString(folder.resolve("pcb/board-1" + suffix));
  }

  private List<Mark> gerber(String layer) throws IOException {
    String text = read("-" + layer + ".gbr");
    assertThat(text).contains("%FSLAX46Y46*%", "%MOMM*%").endsWith("M02*\n");
    Map<String, Double> apertures =
        Pattern.compile("%ADD(\\d+)C,(.*)\\*%")
            .matcher(text)
            .results()
            .collect(Collectors.toMap(m -> m.group(1), m -> Double.parseDouble(m.group(2))));
    Matcher command = Pattern.compile("(?m)^(?:X(-?\\d+)Y(-?\\d+))?D(\\d+)\\*").matcher(text);
    List<Mark> marks = new ArrayList<>();
    double width = 0;
    while (command.find()) {
      if (command.group(1) == null) {
        width = apertures.getOrDefault(command.group(3), Double.NaN);
        continue;
      }
      if (!command.group(3).equals("01")) {
        marks.add(new Mark(new ArrayList<>(), width));
      }
      marks.get(marks.size() - 1).points().add(point(command, 1).times(1e-6));
    }
    return marks;
  }

  private static Vec3 point(java.util.regex.MatchResult match, int group) {
    return new Vec3(
        Double.parseDouble(match.group(group)), Double.parseDouble(match.group(group + 1)), 0);
  }

  private static List<Polygon> islands(List<Mark> marks, double grown) {
    return Plane.polygons(Plane.union(marks.stream().map(mark -> mark.copper(grown)).toList()));
  }

  @ParameterizedTest
  @CsvSource({
    "plates, x, '', 0",
    "tube, x, '', 0",
    "tube, z, '', 16",
    "cone, y, 'track-width = \"0.25 mm\"', 0"
  })
  void theCopperIsOnePathWithNoShort(String surface, String field, String option, int bridges)
      throws IOException {
    Run run =
        Coils.export(
            surface,
            field,
            "[export]\nformats = ['pcb']\n[export.pcb]\ngap = '0.3 mm'\n" + option,
            folder);
    List<Mark> top = gerber("top-copper");
    List<Mark> bottom = gerber("bottom-copper");
    List<Vec3> holes =
        Pattern.compile("(?m)^X(.*)Y(.*)$")
            .matcher(read(".drl"))
            .results()
            .map(m -> point(m, 1))
            .toList();
    Polygon outline = Plane.polygon(gerber("outline").get(0).points());
    List<Polygon> islands = new ArrayList<>();
    for (List<Mark> layer : List.of(top, bottom)) {
      List<Polygon> own = islands(layer, 0);
      // Growing by nearly half the gap joins no islands, and closes no ring round a spiral's turn.
      List<Polygon> grown = islands(layer, 0.48 * GAP);
      assertThat(grown).hasSameSizeAs(own);
      assertThat(Plane.rings(Plane.collection(grown))).hasSameSizeAs(own);
      assertThat(own).allMatch(outline.buffer(-0.25)::contains);
      islands.addAll(own);
    }

    // Holes join the layers, and bridges the bare pads that face each other over the seam.
    List<List<Vec3>> joints = new ArrayList<>(holes.stream().map(List::of).toList());
    List<Vec3> bare =
        gerber("top-mask").stream()
            .map(mark -> mark.points().get(0))
            .filter(pad -> holes.stream().allMatch(hole -> hole.distance(pad) > 0.01))
            .sorted(Comparator.comparingDouble(Vec3::y))
            .toList();
    IntStream.range(0, bare.size() / 2).forEach(k -> joints.add(bare.subList(2 * k, 2 * k + 2)));
    assertThat(bare).hasSize(2 * bridges);
    int upper = islands(top, 0).size();
    List<int[]> edges = new ArrayList<>();
    for (List<Vec3> joint : joints) {
      edges.add(
          IntStream.range(0, joint.size() == 1 ? islands.size() : upper)
              .filter(k -> joint.stream().map(Plane::point).anyMatch(islands.get(k)::contains))
              .toArray());
    }
    assertThat(edges).allMatch(edge -> edge.length == 2).hasSize(islands.size() - 1);
    assertThat(walk(edges)).as("islands on the way from pad to pad").isEqualTo(islands.size());

    double length =
        Stream.concat(top.stream(), bottom.stream())
            .mapToDouble(mark -> Polyline.of(mark.points()).length())
            .sum();
    int boards = surface.equals("plates") ? 2 : 1;
    assertThat(run.value("pcb.resistance_ohm"))
        .isCloseTo(
            boards
                * Stream.concat(top.stream(), bottom.stream())
                    .mapToDouble(mark -> Polyline.of(mark.points()).length() / mark.width())
                    .sum()
                / (5.998e7 * 35e-6),
            withinPercentage(3));
    // A link and its return lie a pitch apart, so their field grows with it: at most 0.5 % a
    // millimetre.
    assertThat(run.value("pcb.field_deviation"))
        .isBetween(1e-5, 0.005 * Math.max(3, top.get(0).width() + GAP));
    kiCadAgrees(length, holes.size(), bare.size());
  }

  /** The islands that are met from one end of the chain. */
  private static int walk(List<int[]> joints) {
    List<int[]> left = new ArrayList<>(joints);
    int at =
        joints.stream()
            .flatMapToInt(Arrays::stream)
            .filter(
                island ->
                    joints.stream().filter(j -> j[0] == island || j[1] == island).count() == 1)
            .findFirst()
            .orElseThrow();
    for (int met = 1; ; met++) {
      int here = at;
      List<int[]> onward = left.stream().filter(j -> j[0] == here || j[1] == here).toList();
      if (onward.size() != 1) {
        return met;
      }
      left.remove(onward.get(0));
      at = onward.get(0)[0] + onward.get(0)[1] - here;
    }
  }

  private void kiCadAgrees(double length, int holes, int bare) throws IOException {
    String board = read(".kicad_pcb");
    assertThat(board.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum()).isZero();
    assertThat(
            Pattern.compile("\\(segment \\(start (\\S+) (\\S+)\\) \\(end (\\S+) (\\S+)\\)")
                .matcher(board)
                .results()
                .mapToDouble(m -> point(m, 1).distance(point(m, 3)))
                .sum())
        .isCloseTo(length, withinPercentage(0.001));
    assertThat(Pattern.compile("\\(drill ").matcher(board).results()).hasSize(holes);
    assertThat(Pattern.compile("smd circle").matcher(board).results()).hasSize(bare);
  }
}
