package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Run;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.assemblies.api.Inductances;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code coilsmith assemble}, from the file to the folder. */
class AssembliesTest {
  private static final String LAYER =
      """
      [magnet]
      b0 = "50 mT"

      [[surface]]
      shape = "cylinder"
      diameter = "400 mm"
      length = "800 mm"
      element-size = "70 mm"

      [[target]]
      region = { shape = "sphere", diameter = "100 mm", points = 60 }
      field = "x"
      strength = "10 mT/m"
      tolerance = "5 %"

      [winding]
      contours = 10
      wire-diameter = "2 mm"

      [amplifier]
      voltage = "100 V"
      current = "200 A"
      """;

  /** Its members begin on lines 3, 7 and 12. */
  private static final String SET =
      """
      clearance = "1 mm"
      max-coupling = "0.5 %"
      [[member]]
      name = "gx"
      design = "layer.toml"
      axis = "x"
      [[member]]
      name = "gy"
      design = "layer.toml"
      axis = "y"
      set = { "target.1.field" = "y", "surface.1.diameter" = "420 mm" }
      [[member]]
      name = "gz"
      design = "layer.toml"
      axis = "z"
      set = { target.1.field = "z", surface.1.diameter = "440 mm" }
      """;

  private static final String PAIR = SET.substring(0, SET.lastIndexOf("[[member]]"));

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private Invoked assemble(String text, String... flags) throws IOException {
    Files.writeString(folder.resolve("layer.toml"), LAYER);
    Path file = Files.writeString(folder.resolve("set.assembly"), text);
    return Invoked.coilsmith(
        Stream.concat(Stream.of("assemble", file, "--out", out()), Stream.of(flags)).toArray());
  }

  private AssemblyRun met(String text, String... flags) throws IOException {
    Invoked result = assemble(text, flags);
    assertThat(result.exit()).as(result.err()).isZero();
    return AssemblyRun.read(out());
  }

  private Object identity(String member) throws IOException {
    return Files.getLastModifiedTime(out().resolve(member).resolve("run.json"));
  }

  private static double value(AssemblyRun set, String key) {
    return set.figure(key).orElseThrow().value();
  }

  @Test
  void threeAxesGiveTheScannersFilesAndOnlyAChangedMemberIsSolvedAgain() throws IOException {
    String text =
        SET
            + "[scanner]\naxes = [\"-x\", \"y\", \"-z\"]\n[waveform]\namplitude = \"10 mT/m\"\nrise-time = \"1 ms\"\n";
    AssemblyRun set = met(text);
    assertThat(out().resolve("assembly.json"))
        .content()
        .contains(
            "\"format\" : 1",
            "\"status\" : \"met\"",
            "[ \"gx\", \"gy\", \"gz\" ]",
            "\"inductance_H\" : [ [",
            "\"min_clearance_m\" : 0.00");
    assertThat(out().resolve("assembly.inp"))
        .content()
        .containsPattern("(?s)external N1_.* gx\n.*external N2_.* gy\n.*external N3_.* gz\n");
    assertThat(set.inductance().get(2, 2))
        .isCloseTo(value(set, "gz.wires.inductance_H"), withinPercentage(1e-6));
    double sensitivity = value(set, "scanner.gx.sensitivity_T_per_m_per_A");
    assertThat(sensitivity)
        .isCloseTo(-value(set, "gx.wires.efficiency_T_per_m_per_A"), withinPercentage(2));
    assertThat(value(set, "drive.gx.peak_current_A"))
        .isCloseTo(-0.01 / sensitivity, withinPercentage(1e-6));
    // An x gradient's concomitant field is greatest at the poles.
    Coil coil = set.members().get(0).coil();
    Vec3 pole =
        coil.fieldPerAmpere(Points.of(new Vec3(0, 0, 0.05)), Progress.NONE)
            .get(0)
            .times(coil.drive().current());
    assertThat(value(set, "distortion.gx.concomitant_Hz"))
        .isCloseTo(
            42.576e6 * (pole.plus(new Vec3(0, 0, 0.05)).norm() - 0.05 - pole.z()),
            withinPercentage(1));
    assertThat(out().resolve("pulseq-limits.json"))
        .content()
        .contains("\"max_grad\": " + 42.576e6 * value(set, "limits.max_gradient_T_per_m"));

    Vec3 point = new Vec3(0.03, -0.02, 0.03);
    double field =
        set.members()
            .get(0)
            .coil()
            .fieldPerAmpere(Points.of(new Vec3(-point.x(), point.y(), -point.z())), Progress.NONE)
            .get(0)
            .z();
    assertThat(seriesShift(Files.readString(out().resolve("gradients.grad")), point))
        .isCloseTo(field / sensitivity - point.x(), within(1e-7));

    Object x = identity("gx");
    Object y = identity("gy");
    Object z = identity("gz");
    met(text, "--set", "gy.winding.contours=12");
    assertThat(List.of(identity("gx"), identity("gz"))).containsExactly(x, z);
    assertThat(identity("gy")).isNotEqualTo(y);

    Invoked fast =
        assemble(text.replace("\"1 ms\"", "\"10 us\""), "--set", "gy.winding.contours=12");
    assertThat(fast.exit()).isEqualTo(3);
    assertThat(fast.err())
        .contains("The amplifier of gx cannot play the trapezoid", "and has 100 V");
    assertThat(Invoked.coilsmith("report", out()).exit()).isZero();
    assertThat(out().resolve("report.html"))
        .content()
        .contains("Build sheet", "Mutual inductance with gz", "Distortion of a grid");
  }

  /** The x shift by the format's own definition, with Legendre's functions by recurrence. */
  private static double seriesShift(String grad, Vec3 point) {
    Matcher radius = Pattern.compile("(\\d+\\.\\d+) m = R0").matcher(grad);
    assertThat(radius.find()).isTrue();
    double r0 = Double.parseDouble(radius.group(1));
    double cos = point.unit().z();
    double sum = 0;
    for (MatchResult term :
        Pattern.compile("([AB])\\(\\s*(\\d+),\\s*(\\d+)\\)\\s+(-?\\d+\\.\\d+) x")
            .matcher(grad)
            .results()
            .toList()) {
      int n = Integer.parseInt(term.group(2));
      int m = Integer.parseInt(term.group(3));
      double legendre =
          IntStream.range(0, m)
              .mapToDouble(k -> (2 * k + 1) * Math.sqrt(1 - cos * cos))
              .reduce(1, (a, b) -> a * b);
      double before = 0;
      for (int l = m + 1; l <= n; l++) {
        double next = ((2 * l - 1) * cos * legendre - (l + m - 1) * before) / (l - m);
        before = legendre;
        legendre = next;
      }
      double norm =
          m == 0
              ? 1
              : Math.sqrt(
                  (n + 0.5)
                      / IntStream.rangeClosed(n - m + 1, n + m)
                          .asDoubleStream()
                          .reduce(1, (a, b) -> a * b));
      double angle = m * Math.atan2(point.y(), point.x());
      sum +=
          r0
              * Math.pow(point.norm() / r0, n)
              * Double.parseDouble(term.group(4))
              * norm
              * legendre
              * (term.group(1).equals("A") ? Math.cos(angle) : Math.sin(angle));
    }
    return sum;
  }

  @Test
  void aMemberIsDecoupledFromAFinishedNeighbourInIronAndSolvesAgainAlone() throws IOException {
    Files.writeString(folder.resolve("ring.csv"), "radius (mm),z (mm)\n120,85\n");
    Files.writeString(
        folder.resolve("ring.toml"),
        "[[coil]]\nfile = \"ring.csv\"\n[winding]\nwire-diameter = \"2 mm\"\n");
    String text =
        """
        max-coupling = "0.5 %"
        set = { "magnet.poles" = { gap = "220 mm", permeability = 1000 } }
        [[member]]
        name = "gz"
        design = "layer.toml"
        set = { "target.1.field" = "z", "winding.contours" = 20, "surface.1" = { shape = "biplanar", gap = "150 mm", diameter = "400 mm", element-size = "40 mm" } }
        [[member]]
        name = "ring"
        design = "ring.toml"
        """;
    AssemblyRun alone = met(text.replace("max-coupling = \"0.5 %\"", ""));
    assertThat(Math.abs(alone.coupling(0, 1))).isGreaterThan(0.05);
    Run ring = alone.members().get(1).run();
    Run free = alone.members().get(0).run();
    assertThat(Inductances.mutual(ring, free, Progress.NONE))
        .isCloseTo(alone.inductance().get(0, 1), withinPercentage(0.1));
    assertThat(
            alone.inductance().get(0, 1)
                / Inductances.mutual(
                    ring.driven().winding(),
                    free.driven().winding(),
                    basis -> basis,
                    Progress.NONE))
        .isGreaterThan(1.1);

    AssemblyRun set = met(text);
    assertThat(Math.abs(set.coupling(0, 1))).isLessThanOrEqualTo(0.005);
    Object solved = identity("gz");
    met(text);
    assertThat(identity("gz")).isEqualTo(solved);
    assertThat(Designs.read(out().resolve("gz/inputs/design.toml")).constraints())
        .singleElement()
        .matches(table -> table.extension().id().equals("coupling"));
  }

  @Test
  void aFinishedRunIsANeighbourAndAStudyVariesAMember() throws IOException {
    met(PAIR);
    Files.move(out().resolve("gx"), folder.resolve("done"));
    AssemblyRun set = met(PAIR.replaceFirst("design = \"layer.toml\"", "run = \"done\""));
    assertThat(set.members().get(0).coil().winding())
        .isEqualTo(Runs.read(folder.resolve("done")).driven().winding());
    Invoked sweep =
        Invoked.coilsmith(
            "sweep",
            folder.resolve("set.assembly"),
            "--vary",
            "gy.surface.1.diameter=402 mm,430 mm",
            "--out",
            folder.resolve("sweep"));
    CsvTable table = CsvTable.read(folder.resolve("sweep/sweep.csv"));
    assertThat(table.required("status").texts()).as(sweep.err()).containsExactly("missed", "met");
    assertThat(table.required("min_clearance_m").numbers()[1]).isBetween(0.008, 0.013);
    assertThat(table.column("gy.wires.inductance_H")).isPresent();
  }

  @Test
  void collidingLayersAndAMissedMemberAreWrittenAndNamed() throws IOException {
    Invoked result =
        assemble(PAIR.replace("420 mm", "401 mm"), "--set", "gy.amplifier.current=1 A");
    assertThat(result.exit()).isEqualTo(3);
    assertThat(result.err())
        .containsPattern("conductors of gx and gy collide near \\(.*\\) mm")
        .contains("Member gy: The amplifier's current");
    assertThat(AssemblyRun.read(out()).findings(Marker.class)).anyMatch(Marker::fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "clearance|clearence|set.assembly:1: clearence: unknown key",
        "\"gy\"|\"GX\"|set.assembly:8: member.2.name: an earlier member",
        "\"gy\"|\"../gy\"|set.assembly:8: member.2.name",
        "\"420 mm\"|\"420 mT\"|set.assembly:11: surface.1.diameter: in member gy",
        "field = \"z\"|feld = \"z\"|set.assembly:16: target.1.feld: in member gz, unknown key",
        "field\" = \"y\"|field\" = \"z\"|set.assembly:10: member.2.axis: the gradient of gy does not lie along",
        "axis = \"z\"|axis = \"x\"|set.assembly:15: member.3.axis: an earlier member",
        "max-coupling = \"0.5 %\"|waveform = { file = \"layer.toml\" }|layer.toml",
        "max-coupling = \"0.5 %\"|waveform = { amplitude = \"1 A\", rise-time = \"1 ms\", channels = [\"z2\"] }|no member has that name"
      })
  void badInputIsRefusedAtItsLineAndNothingIsWritten(String good, String bad, String message)
      throws IOException {
    Invoked result = assemble(SET.replace(good, bad));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(out()).doesNotExist();
  }

  @Test
  void aUsersFileIsNeverReplaced() throws IOException {
    Files.writeString(Files.createDirectory(out()).resolve("gradients.grad"), "the vendor's");
    assertThat(assemble(SET).exit()).isEqualTo(2);
    assertThat(out().resolve("gradients.grad")).hasContent("the vendor's");
    assertThat(out().resolve("gx")).doesNotExist();
  }

  @Test
  @Tag("slow")
  void stackedFormersSlideIntoEachOtherAndTheLeadsEndTogether() throws IOException {
    AssemblyRun set =
        met(
            PAIR
                + "[stack]\nbore = \"300 mm\"\nformers = true\n[leads]\nend = \"+z\"\nlength = \"50 mm\"\n");
    assertThat(value(set, "stack.least_play_m")).isBetween(2.9e-4, 3e-3);
    assertThat(value(set, "min_clearance_m")).isGreaterThan(2e-3);
    for (Member member : set.members()) {
      Points wire = member.coil().winding().paths().get(0).points();
      assertThat(new double[] {wire.get(0).z(), wire.get(wire.size() - 1).z()})
          .containsExactly(new double[] {0.45, 0.45}, within(2e-3));
      assertThat(wire.stream().mapToDouble(p -> Math.hypot(p.x(), p.y())).min().orElseThrow())
          .isGreaterThan(0.152);
      assertThat(out().resolve("formers/" + member.name() + ".stl")).isNotEmptyFile();
    }
  }

  /** Z3 couples with Z by a quarter if nothing is done. */
  @Test
  @Tag("slow")
  void theExampleWithShimsIsJoinedAndDecoupled() {
    Invoked result =
        Invoked.coilsmith(
            "assemble",
            Invoked.ROOT.resolve("docs/examples/assemblies/shim-set.assembly"),
            "--out",
            out());
    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(result.err()).contains("gz is designed to cancel its coupling with z3");
    AssemblyRun set = AssemblyRun.read(out());
    assertThat(set.members()).hasSize(5).allMatch(member -> member.run().joined().isPresent());
    assertThat(value(set, "max_coupling")).isLessThanOrEqualTo(0.005);
  }

  @ParameterizedTest
  @ValueSource(strings = {"head", "halbach", "shielded", "biplanar"})
  void theOtherExamplesAreSound(String name) {
    assertThat(
            Assembly.read(
                    Invoked.ROOT.resolve("docs/examples/assemblies/" + name + "-set.assembly"),
                    Map.of())
                .members())
        .contains("gx", "gy", "gz");
  }
}
