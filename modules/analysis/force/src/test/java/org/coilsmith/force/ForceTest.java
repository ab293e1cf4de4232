package org.coilsmith.force;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.fixtures.Coils;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForceTest {
  private static final String SLOPED =
      "[magnet]\nb0 = '0.5 T'\nprofile = { x = '-x', y = '-y', z = '1 + 2 z' }\n";
  private static final String BOWED =
      "[magnet]\nb0 = '0.5 T'\nprofile = { x = 'x z', y = 'y z', z = '1 - z^2 + (x^2 + y^2) / 2' }\n";

  private static Vec3 sloped(Vec3 p) {
    return new Vec3(-p.x(), -p.y(), 1 + 2 * p.z()).times(0.5);
  }

  private static UnaryOperator<Vec3> map(Path folder, String header, Stream<String> rows)
      throws IOException {
    Files.writeString(
        folder.resolve("b0.csv"), header + "\n" + rows.collect(Collectors.joining("\n")));
    Design design =
        Designs.parse("[magnet.map]\nfile = 'b0.csv'", folder.resolve("test.toml"), Map.of());
    return new Engine().job(design, Progress.NONE).mainField();
  }

  @Test
  void loopIsPulledAlongTheGradient() {
    LorentzForce lorentz =
        new LorentzForce(
            Coils.wires(Coils.loop(0.1, 0.03, 1)).elements(), Coils.job(SLOPED).mainField());

    // The moment times dBz/dz.
    assertThat(lorentz.netRows().times(new double[] {10}))
        .containsExactly(new double[] {0, 0, 10 * Math.PI * 0.01}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void mapGivesALinearFieldExactly(boolean grid, @TempDir Path folder) throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    Stream<Vec3> points =
        IntStream.range(0, 125)
            .mapToObj(
                k ->
                    new Vec3(k % 5 - 2, Math.floorDiv(k, 25) - 2, Math.floorDiv(k, 5) % 5 - 2)
                        .times(0.1))
            .map(
                p ->
                    grid
                        ? p
                        : p.plus(
                            new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble())
                                .times(0.05)));
    UnaryOperator<Vec3> field =
        map(
            folder,
            "x (m),y (m),z (m),bx (T),by (T),bz (T)",
            points.map(
                p ->
                    Arrays.stream(Points.of(p, sloped(p)).coordinates())
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(","))));
    Vec3 probe = new Vec3(0.123, -0.077, 0.031);

    assertThat(field.apply(probe).distance(sloped(probe))).isLessThan(1e-6);
    assertThatThrownBy(() -> field.apply(new Vec3(0.4, 0, 0)))
        .hasMessageContaining("magnet.map.file: the map does not reach the coil at (400, 0, 0) mm");
  }

  @Test
  void halfPlaneMapTurnsAboutTheAxis(@TempDir Path folder) throws IOException {
    UnaryOperator<Vec3> field =
        map(
            folder,
            "r (mm),z (mm),br (mT),bz (mT)",
            Stream.of("0,-100,0,400", "200,100,-100,600", "200,-100,-100,400", "0,100,0,600"));
    Vec3 probe = new Vec3(0.123, -0.077, 0.031);

    assertThat(field.apply(probe).distance(sloped(probe))).isLessThan(1e-12);
  }

  @Test
  void limitsHoldOnTheWholeAndOnEachElement() {
    Engine engine = new Engine();
    Function<String, Run> with =
        keys ->
            engine.solve(
                Coils.design(
                    BOWED
                        + Coils.PLANAR
                        + (keys.isEmpty() ? "" : "[[constraint]]\nkind = 'force'\n" + keys)),
                Progress.NONE);
    Run free = with.apply("");
    double net = 0.9 * free.value("force.net_N");
    double pressure = 0.8 * free.value("force.max_pressure_Pa");
    double element = 0.8 * free.value("force.max_per_element_N");
    Run bounded = with.apply("max = '" + net + " N'");

    assertThat(bounded.met()).isTrue();
    assertThat(bounded.value("force.net_N")).isBetween(0.9 * net, 1.0001 * net);
    // The wires crowd a little more than their sheet, which is tightened until they keep the limit.
    Run pressed = with.apply("max-pressure = '" + pressure + " N/m^2'");
    assertThat(pressed.findings(Check.class))
        .allMatch(Check::met)
        .anyMatch(check -> check.summary().startsWith("For the wires, the force per area"));
    assertThat(pressed.value("force.max_pressure_Pa")).isBetween(0.8 * pressure, 1.001 * pressure);
    assertThat(
            with.apply("max-per-element = '" + element + " N'\n[solver]\njudge = 'sheet'")
                .value("force.max_per_element_N"))
        .isCloseTo(element, withinPercentage(0.1));
    assertThat(free.findings(Body.class)).anyMatch(body -> body.faceValues().isPresent());
  }

  @Test
  void balanceCancelsTheNetForce() {
    String design = BOWED + Coils.PLANAR.replace("\"x\"", "\"z\"");
    // The wires may keep the residual, and the usual one is a tenth of this coil's free force.
    Run balanced = Coils.solve(design + "[[constraint]]\nkind = 'force'\nresidual = '0.03 %'");

    assertThat(balanced.met()).isTrue();
    assertThat(balanced.value("force.net_N"))
        .isLessThan(0.05 * Coils.solve(design).value("force.net_N"));
  }

  @Test
  void uniformFieldHasNoNetForceToBalance() {
    Run run = Coils.solve(Coils.PLANAR + "[[constraint]]\nkind = 'force'");

    assertThat(run.value("force.net_N")).isLessThan(1e-9);
    assertThat(run.findings(Note.class)).anyMatch(note -> note.text().startsWith("A uniform B0"));
  }

  @Test
  void formulaWithoutAValueIsRefused() {
    UnaryOperator<Vec3> field =
        Coils.job("[magnet]\nb0 = '1 T'\nprofile = { z = '1 / x' }").mainField();

    assertThatThrownBy(() -> field.apply(Vec3.ZERO))
        .hasMessageContaining("magnet.profile.z: the formula has no value");
  }
}
