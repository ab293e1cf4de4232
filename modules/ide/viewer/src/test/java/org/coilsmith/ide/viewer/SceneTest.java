package org.coilsmith.ide.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Marker;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.ide.viewer.scene.Camera;
import org.coilsmith.ide.viewer.scene.Drawing;
import org.coilsmith.ide.viewer.scene.FieldParts;
import org.coilsmith.ide.viewer.scene.Look;
import org.coilsmith.ide.viewer.scene.Model;
import org.coilsmith.ide.viewer.scene.Probe;
import org.coilsmith.mapping.api.CoilField;
import org.coilsmith.mapping.api.MapQuantity;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.pictures.api.ColourScale;
import org.coilsmith.support.RunView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All of the 3D view that needs no OpenGL. The walk-through looks at its pixels. */
class SceneTest {
  private static final Dimension VIEW = new Dimension(500, 300);
  private static final Run RUN = solve(Map.of());

  private static Run solve(Map<String, String> changes) {
    Path design =
        Path.of(
            System.getProperty("coilsmith.root"),
            "modules/core/fixtures/data/coarse-gradient.toml");
    return new Engine().solve(Designs.read(design, changes), Progress.NONE);
  }

  private static List<Drawing> draw(Map<String, Boolean> layers, Run... runs) {
    List<Shown> shown =
        Stream.of(runs)
            .<Shown>map(run -> new OpenRun("run", Optional.empty(), Optional.empty(), run))
            .toList();
    List<Model> models =
        SceneModels.NONE
            .next(shown, layers.containsKey(Look.ARROWS), Optional.empty(), Progress.NONE)
            .models();
    return Drawing.of(models, Look.of(models, layers, ""));
  }

  private static Steering steering(Drawing drawing, Dimension view) {
    Steering steering = new Steering(() -> {});
    steering.frame(drawing, Axis.Y, view);
    return steering;
  }

  @ParameterizedTest
  @ValueSource(ints = {220, 500, 1200})
  void theFittedModelIsClearOfTheLegendAndTheColourBar(int width) {
    Dimension view = new Dimension(width, 300);
    Drawing drawing = draw(Map.of(), RUN).get(0);
    Legend legend = Legend.of(drawing, width - ColourScale.BAR_WIDTH);
    assertThat(legend.entries())
        .extracting(Legend.Entry::text)
        .containsExactlyInAnyOrder("Clockwise", "Anticlockwise", "Target points");
    Rectangle free =
        new Rectangle(
            0, legend.height(), width - ColourScale.BAR_WIDTH, view.height - legend.height());
    Camera camera = steering(drawing, view).camera();
    assertThat(drawing.outline().stream())
        .allMatch(point -> free.contains(camera.project(point, view)));
  }

  @Test
  void zoomHoldsThePointUnderThePointerAndPanFollowsIt() {
    Steering steering = steering(draw(Map.of(), RUN).get(0), VIEW);
    Point pointer = new Point(120, 80);
    Vec3 under = steering.camera().unproject(pointer, VIEW);
    steering.zoom(0.3, pointer);
    steering.pan(15, -20);
    assertThat(steering.camera().project(under, VIEW).distance(135, 60)).isLessThan(1e-9);
  }

  @Test
  void draggingRightTurnsTheLeftSideToTheViewer() {
    Camera camera = Camera.from(Axis.Z.unit(), Axis.Y.unit()).orbited(Vec3.ZERO, Math.PI / 2, 0);
    assertThat(camera.toward().distance(new Vec3(-1, 0, 0))).isLessThan(1e-12);
    assertThat(camera.up().distance(Axis.Y.unit())).isLessThan(1e-12);
  }

  @Test
  void aProbeFindsTheNearWallOrWithItCutAwayTheFarOne() {
    Camera camera = Camera.from(Axis.X.unit(), Axis.Y.unit());
    Point2D pixel = camera.project(new Vec3(0, 0, 0.2), VIEW);
    Probe near =
        Probe.at(draw(Map.of("Wires", false), RUN).get(0), camera, pixel, VIEW).orElseThrow();
    Probe far =
        Probe.at(draw(Map.of("Wires", false, Look.CUT_AWAY, true), RUN).get(0), camera, pixel, VIEW)
            .orElseThrow();
    assertThat(near.position().x()).isCloseTo(0.2, within(0.005));
    assertThat(far.position().x()).isCloseTo(-0.2, within(0.005));
    assertThat(far.value()).isCloseTo(-near.value(), withinPercentage(10));
    assertThat(near.describe(Optional.of(RUN), Progress.NONE))
        .contains("Stream function = " + Units.format(near.value(), "A"));
  }

  @Test
  void runsSideBySideShareOneColourScale() {
    List<Drawing> both = draw(Map.of(), RUN, solve(Map.of("target.1.strength", "30 mT/m")));
    assertThat(both.get(0).scales()).isEqualTo(both.get(1).scales());
    assertThat(both.get(0).scales().get(0).high())
        .isCloseTo(3 * Vectors.maxAbs(RUN.sheet().orElseThrow().psi()), withinPercentage(0.1));
  }

  @Test
  void arrowsShowTheEfficiencyThroughTheSurface() {
    Drawing drawing = draw(Map.of(Look.ARROWS, true), RUN).get(0);
    assertThat(drawing.items())
        .filteredOn(item -> item.style().name().equals("Surface"))
        .singleElement()
        .matches(item -> item.style().opacity() < 1);
    ColourScale arrows = drawing.scales().get(1);
    assertThat(RUN.value("wires.efficiency_T_per_m_per_A")).isBetween(arrows.low(), arrows.high());
  }

  @Test
  void thePeaksAreThoseThatTheRunReports() {
    Run run =
        solve(
            Map.of(
                "shield.1.region",
                "{ shape = \"cylinder\", diameter = \"700 mm\", length = \"900 mm\", points = 60 }",
                "shield.1.tolerance",
                "90 %",
                "solver.judge",
                "wires",
                "winding.correct",
                "false"));
    List<Marker> peaks = FieldParts.peaks(run, Progress.NONE);
    assertThat(peaks)
        .extracting(Marker::label)
        .containsExactly(
            "Greatest error, " + run.figure("wires.max_error").orElseThrow().text(),
            "Greatest leakage, " + run.figure("wires.leakage").orElseThrow().text());
    assertThat(peaks.get(0).position().norm()).isBetween(0.0599, 0.0601);
    assertThat(Math.hypot(peaks.get(1).position().x(), peaks.get(1).position().y()))
        .isBetween(0.349, 0.351);
  }

  @Test
  void aChannelIsShownAloneAtOneAmpere() {
    Winding own = RUN.wires().winding();
    Winding two =
        new Winding(
            List.of(
                new WirePath(own.paths().get(0).points(), 0, 1),
                new WirePath(own.paths().get(1).points(), 1, 1)),
            own.wire(),
            List.of(1.0, -0.5));
    Run run =
        new RunView() {
          @Override
          public Run base() {
            return RUN;
          }

          @Override
          public Coil wires() {
            return new Coil(two, new WireBasis(two), RUN.wires().drive());
          }
        };
    List<Excitation> all = Excitation.of(run);
    assertThat(all)
        .extracting(Excitation::name)
        .containsExactly("All channels", "Channel 1", "Channel 2");
    assertThat(Excitation.of(RUN)).hasSize(1);
    Run second = all.get(2).of(new OpenRun("run", Optional.empty(), Optional.empty(), run)).run();
    Points at = Points.of(new Vec3(0.01, 0.02, 0.03));
    Winding alone =
        Winding.inSeries(List.of(new WirePath(own.paths().get(1).points(), 0, 1)), own.wire());
    double expected = new WireBasis(alone).fieldOf(new double[] {1}, at, Progress.NONE).get(0).z();
    Map<MapQuantity, double[]> field = CoilField.of(second).sample(at, false, Progress.NONE);
    assertThat(field.get(MapQuantity.FIELD)[0] / expected).isBetween(1 - 1e-9, 1 + 1e-9);
    assertThat(field).doesNotContainKey(MapQuantity.ERROR);
    assertThat(second.wires().winding().paths()).hasSize(1);
    assertThat(draw(Map.of(), second)).hasSize(1);
  }

  @Test
  void aJoinedWireIsColouredByItsLengthFromTheLead() {
    Winding one = RUN.wires().winding().withPaths(RUN.wires().winding().paths().subList(0, 1));
    Run run =
        new RunView() {
          @Override
          public Run base() {
            return RUN;
          }

          @Override
          public Optional<Coil> joined() {
            return Optional.of(new Coil(one, new WireBasis(one), RUN.wires().drive()));
          }
        };
    assertThat(draw(Map.of(Look.TRACED, true), run).get(0).items())
        .filteredOn(item -> item.style().name().equals("Joined wire"))
        .singleElement()
        .satisfies(
            item -> {
              assertThat(item.batch().value(0)).isZero();
              assertThat(item.batch().value(item.batch().vertexCount() - 1) / one.length())
                  .isBetween(0.99, 1.001);
            });
  }

  @Test
  void theCutCanBeMovedPastTheFarWall() {
    Drawing cut =
        draw(Map.of("Wires", false, "Target points", false, Look.CUT_AWAY, true), RUN).get(0);
    Camera camera = Camera.from(Axis.X.unit(), Axis.Y.unit());
    Function<Double, Optional<Double>> seen =
        depth ->
            Probe.at(cut.adjusted(depth, style -> style), camera, new Point(255, 153), VIEW)
                .map(probe -> Math.signum(probe.position().x()));
    assertThat(seen.apply(0.25)).contains(1.0);
    assertThat(seen.apply(0.0)).contains(-1.0);
    assertThat(seen.apply(-0.25)).isEmpty();
  }

  @Test
  void aScreenAndItsWiresAreHiddenOrFadedApartFromTheCoil() {
    Run run =
        solve(
            Map.of(
                "surface.2",
                "{ shape = \"cylinder\", diameter = \"600 mm\", length = \"900 mm\", element-size = \"90 mm\" }",
                "shield.1.region",
                "{ shape = \"cylinder\", diameter = \"800 mm\", length = \"900 mm\", points = 60 }",
                "shield.1.tolerance",
                "1 %"));
    Map<String, Boolean> hidden =
        Map.of("Surface, part 2", false, "Wires, part 2", false, "Shield points", false);
    ToDoubleFunction<Drawing> radius =
        drawing ->
            drawing.items().stream()
                .flatMap(
                    item -> Arrays.stream(item.batch().indices()).mapToObj(item.batch()::position))
                .mapToDouble(point -> Math.hypot(point.x(), point.y()))
                .max()
                .orElseThrow();
    assertThat(radius.applyAsDouble(draw(hidden, run).get(0))).isCloseTo(0.2, within(0.005));
    Drawing faded =
        draw(Map.of("Shield points", false), run).get(0).faded(Map.of("Wires, part 2", 0.3));
    assertThat(radius.applyAsDouble(faded)).isCloseTo(0.3, within(0.005));
    assertThat(faded.opacity("Wires, part 2")).hasValue(0.3);
    assertThat(faded.opacity("Wires, part 1")).hasValue(1);
    assertThat(faded.opacity("Surface, part 2")).hasValue(1);
  }

  @Test
  void theNamesOfCrowdedMarkersStayInViewAndApart() {
    Drawing drawing = draw(Map.of(), RUN).get(0);
    Camera camera = steering(drawing, VIEW).camera();
    List<Marker> markers =
        IntStream.range(0, 6)
            .mapToObj(k -> new Marker("Marker " + k, new Vec3(0.1, 1e-4 * k, 0.2), false))
            .toList();
    Rectangle room = new Rectangle(2, 40, 420, 180);
    List<Callout> callouts =
        Callout.around(
            drawing.outline(),
            markers,
            point -> camera.project(point, VIEW),
            marker -> new Dimension(150, 18),
            room,
            VIEW);
    assertThat(callouts)
        .hasSize(6)
        .allMatch(one -> room.contains(one.box()))
        .allMatch(
            one ->
                callouts.stream().filter(other -> other.box().intersects(one.box())).count() == 1);
  }
}
