package org.coilsmith.export.solids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.SurfaceLocator;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.joining.api.Polyline;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.support.ThinSolid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs on solid parts, and the grooves that are cut into them. */
class PartTest {
  private static final Mesh TUBE = Cad.tube(56, 60, 160);
  private static final String OUTER = "wall = 'outer'\n";
  private static final String ROUND = "wire-diameter = '2 mm'\n";
  private static final String JOINED = ROUND + "join = true\n";

  @TempDir Path folder;

  private Run solve(Mesh part, String surface, String winding) throws IOException {
    Cad.write(part, folder.resolve("part.obj"));
    String text =
        """
        [[target]]
        region = { shape = 'sphere', diameter = '40 mm', points = 40 }
        field = 'x'
        strength = '10 mT/m'
        tolerance = '8 %'
        [solver]
        method = 'least-squares'
        [export]
        formats = ['former-stl']
        [[surface]]
        shape = 'mesh'
        file = 'part.obj'
        units = 'mm'
        element-size = '14 mm'
        """
            + surface
            + "[winding]\ncorrect = false\ncontours = 4\n"
            + winding;
    return new Engine()
        .solve(Designs.parse(text, folder.resolve("coil.toml"), Map.of()), Progress.NONE);
  }

  private Run export(Mesh part, String surface, String winding) throws IOException {
    return Runs.write(solve(part, surface, winding), folder.resolve("out"), Progress.NONE);
  }

  private Mesh former() throws IOException {
    return Solids.readStl(folder.resolve("out/former.stl"));
  }

  private static List<String> warnings(Run run) {
    return run.findings(Note.class).stream().filter(Note::warning).map(Note::text).toList();
  }

  /** The former is the part less open grooves, in which a wire of 2 mm has room. */
  private void assertGrooved(Mesh part, Run run) throws IOException {
    Mesh former = former();
    double lost = Solids.closedVolume(part) - Solids.closedVolume(former);
    assertThat(lost / (2.4 * 1e3 * run.wires().winding().length()))
        .as("mean depth")
        .isBetween(0.9, 1.8);
    assertThat(ThinSolid.volumes(former)).hasSize(part.topology().componentCount());
    assertThat(former.topology().genus()).isEqualTo(part.topology().genus());
    assertThat(former.vertices().stream().mapToDouble(p -> height(part, p)).max().orElseThrow())
        .as("nothing is added")
        .isLessThan(0.05);
    Vec3 tightest =
        run.built().winding().paths().stream()
            .flatMap(path -> Polyline.of(path.points()).divided(2e-3).points().stream())
            .map(p -> p.times(1e3))
            .min(Comparator.comparingDouble(p -> height(former, p)))
            .orElseThrow();
    assertThat(height(former, tightest))
        .as("room for a radius of 1 mm at " + tightest + warnings(run))
        .isGreaterThan(0.8);
  }

  /** Negative in the material. At an edge the nearest face cannot tell, and solid angles do. */
  private static double height(Mesh solid, Vec3 point) {
    SurfaceLocator.Hit hit = solid.locator().nearest(point);
    double height = point.minus(hit.point()).dot(solid.normal(hit.face()));
    if (Math.abs(height) > 0.999 * hit.distance() || hit.distance() < 1e-3) {
      return height;
    }
    double angle = 0;
    for (int face = 0; face < solid.faceCount() && height < 0; face++) {
      Vec3 a = solid.point(face, 0).minus(point).unit();
      Vec3 b = solid.point(face, 1).minus(point).unit();
      Vec3 c = solid.point(face, 2).minus(point).unit();
      angle += 2 * Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
    }
    return angle > 2 * Math.PI ? -hit.distance() : hit.distance();
  }

  @Test
  void theOuterWallMakesTheCoilOfThatWallAlone() throws IOException {
    Run solid = solve(TUBE, OUTER, ROUND);
    // The first 72 faces are those of the outline's first side.
    Run skin =
        solve(
            new Mesh(TUBE.vertices(), java.util.Arrays.copyOf(TUBE.corners(), 3 * 72)), "", ROUND);
    assertThat(solid.value("wires.inductance_H"))
        .isCloseTo(skin.value("wires.inductance_H"), withinPercentage(1));
    assertThat(solid.wires().drive().efficiency())
        .isCloseTo(skin.wires().drive().efficiency(), withinPercentage(1));
    assertThat(warnings(solid)).noneMatch(text -> text.contains("thin solid"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"outer", "inner"})
  void groovesAreCutIntoTheChosenWallAlone(String wall) throws IOException {
    String side = wall.equals("outer") ? "" : "crossover-side = 'inside'\n";
    Run run = export(TUBE, "wall = '" + wall + "'\n", JOINED + side);
    assertGrooved(TUBE, run);
    double other = wall.equals("outer") ? 56 : 60;
    assertThat(
            former().vertices().stream()
                .filter(p -> Math.abs(p.z()) < 77)
                .map(p -> Math.abs(Math.hypot(p.x(), p.y()) - other)))
        .filteredOn(gap -> gap > 0.25 && gap < 1.5)
        .isEmpty();
    assertThat(warnings(run)).noneMatch(text -> text.contains("part"));
  }

  @Test
  void withNoWallChosenTheRunWarnsAndTheGroovesAreStillOpen() throws IOException {
    Mesh tube = Cad.tube(53, 60, 120);
    Run run = export(tube, "", ROUND);
    assertThat(warnings(run))
        .anyMatch(text -> text.matches("part.obj is a thin solid.*wall = \"outer\".*"));
    assertGrooved(tube, run);
  }

  @Test
  void aPlacedHelmetKeepsItsBrim() throws IOException {
    Mesh helmet =
        Cad.turned(
            24,
            Cad.outline(
                new double[] {55, -50, 66, -50, 66, -42, 60, -42},
                Cad.arc(0, 0, 60, 0, 90, 6),
                Cad.arc(0, 0, 55, 90, 0, 6)));
    Run run = export(helmet, OUTER + "mirror = 'z'\nmove = ['0 mm', '0 mm', '-5 mm']\n", ROUND);
    assertGrooved(helmet.map(p -> new Vec3(p.x(), p.y(), -p.z() - 5)).flipped(), run);
  }

  @Test
  void theRoomForAGrooveIsLimitedByTheOtherWallAndNotByARim() throws IOException {
    Mesh bowl =
        Cad.turned(24, Cad.outline(Cad.arc(0, 0, 60, 0, 90, 6), Cad.arc(0, 0, 55, 90, 0, 6)));
    Run run = solve(bowl, OUTER, ROUND);
    Part part = Part.of(run, List.of(run.sheet().orElseThrow().mesh()), Progress.NONE).get(0);
    Mesh wall = part.surface();
    SurfaceLocator.Hit side = wall.locator().nearest(new Vec3(0.04, 0.005, 0.04));
    SurfaceLocator.Hit edge = wall.locator().nearest(new Vec3(0.0594, 0.004, 1e-4));
    assertThat(part.room(side.point(), wall.normal(side.face())))
        .isCloseTo(4e-3, withinPercentage(3));
    assertThat(part.room(edge.point(), wall.normal(edge.face()))).isGreaterThan(3.9e-3);
  }

  @Test
  void platesWithHolesLoseTheVolumeOfTheirGrooves() throws IOException {
    Mesh plates =
        Cad.milled(
            new Vec3(20, 20, 4),
            12,
            p ->
                Math.abs(p.x()) < 80
                    && Math.abs(p.y()) < 80
                    && Math.abs(Math.abs(p.z()) - 38) < 2
                    && Math.hypot(Math.abs(p.x()) - 50, Math.abs(p.y()) - 50) > 5);
    Run run =
        export(
            plates,
            "wall = 'inner'\n",
            "wire-width = '8 mm'\nwire-height = '1 mm'\n[export.former-stl]\nclearance = '0.1 mm'\n");
    // The strip is twice as wide as the plates are thick, and leaves their backs whole.
    Mesh former = former();
    assertThat(
            IntStream.range(0, former.faceCount())
                .filter(face -> Math.abs(former.centroid(face).z()) > 39.9999)
                .mapToDouble(former::area)
                .sum())
        .isCloseTo(2 * (160 * 160 - 4 * 20 * 20), within(0.1));
    assertThat(Solids.closedVolume(plates) - Solids.closedVolume(former()))
        .isCloseTo(8.2 * 0.5 * 1e3 * run.wires().winding().length(), withinPercentage(5));
  }

  @Test
  void aStoredRunGroovesItsPartBesideTheShellOfAnotherSurface() throws IOException {
    export(
        TUBE,
        OUTER
            + "[[surface]]\nshape = 'cylinder'\ndiameter = '160 mm'\nlength = '100 mm'\nelement-size = '25 mm'\n",
        ROUND);
    double volume = Solids.closedVolume(former());
    assertThat(ThinSolid.volumes(former())).hasSize(2);
    Cad.write(Cad.tube(10, 11, 50), folder.resolve("part.obj"));
    Runs.write(Runs.read(folder.resolve("out")), folder.resolve("again"), Progress.NONE);
    assertThat(Solids.closedVolume(Solids.readStl(folder.resolve("again/former.stl"))))
        .isCloseTo(volume, within(1.0));
  }

  @Test
  void whatCannotBeDoneIsRefusedWithItsCause() {
    assertThatThrownBy(() -> export(Cad.tube(59.2, 60, 160), OUTER, ROUND))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("grooves for this conductor need 1.25 mm");
    assertThatThrownBy(() -> solve(Cad.turned(24, Cad.arc(0, 0, 60, -90, 90, 12)), OUTER, ROUND))
        .hasMessageContainingAll("surface.1.wall", "no two walls");
    Mesh leaky = new Mesh(TUBE.vertices(), java.util.Arrays.copyOf(TUBE.corners(), 3 * 200));
    assertThatThrownBy(() -> solve(leaky, OUTER, ROUND)).hasMessageContaining("open edge at");
  }
}
