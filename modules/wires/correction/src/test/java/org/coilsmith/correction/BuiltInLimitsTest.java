package org.coilsmith.correction;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.fixtures.DenseSum;
import org.coilsmith.numerics.api.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits that are stated for a sheet hold for its wires. */
class BuiltInLimitsTest {
  private static final String ENCODING =
      "target = [{ kind = 'mean-gradient', region = { shape = 'sphere', diameter = '160 mm', centre = ['60 mm', '0 mm', '0 mm'], points = 80 }, strength = '10 mT/m' }]\n";

  @TempDir Path folder;

  private static String density(double max) {
    return "kind = 'current-density', max = '" + max + " A/m'";
  }

  /** Ten loops 10 mm apart, with 5 A in each, stand for 500 A/m. */
  @ParameterizedTest
  @CsvSource({"501, true", "499, false"})
  void densityOfAGivenSolenoidIsItsCurrentOverItsPitch(double max, boolean met) {
    Run run =
        Tubes.solve(
            "coil = [{ kind = 'loop-row', diameter = '100 mm', length = '90 mm', count = 10, currents = ['5 A'] }]\n"
                + "winding = { wire-diameter = '1 mm' }\nconstraint = [{ "
                + density(max)
                + " }]");

    assertThat(run.met()).isEqualTo(met);
    assertThat(run.caveats()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.9, false", "0.6, false", "0.75, true"})
  void designedWiresKeepACurrentDensity(double share, boolean join) {
    double max = share * Tubes.density(Tubes.FREE.get());

    Run run = Tubes.designed(density(max), "join = " + join);

    assertThat(Tubes.misses(run)).isEmpty();
    assertThat(Tubes.density(run)).isBetween(0.85 * max, 1.001 * max);
  }

  private static double asymmetry(Run run) {
    return DenseSum.sphere(0.08, 1000).stream()
            .mapToDouble(
                p -> {
                  double here = DenseSum.field(run.built(), p).z();
                  return Math.max(
                      Math.abs(
                          here + DenseSum.field(run.built(), new Vec3(-p.x(), p.y(), p.z())).z()),
                      Math.abs(
                          here - DenseSum.field(run.built(), new Vec3(p.x(), p.y(), -p.z())).z()));
                })
            .max()
            .orElseThrow()
        / (2 * 0.01 * 0.08);
  }

  @ParameterizedTest
  @CsvSource({"0.5, false", "0.05, true"})
  void correctedWiresKeepASymmetry(double percent, boolean join) {
    Run run =
        Tubes.designed(
            "kind = 'symmetry', x = 'odd', z = 'even', residual = '" + percent + " %'",
            "join = " + join);

    assertThat(Tubes.misses(run)).isEmpty();
    assertThat(run.caveats()).isEmpty();
    assertThat(asymmetry(run)).isLessThan(percent / 100);
  }

  /** About a plane 1 mm aside, the field G x has an even part of G times 1 mm. */
  @ParameterizedTest
  @CsvSource({"0, true", "1, false"})
  void symmetryOfAGivenCoilIsChecked(int shift, boolean met) throws IOException {
    Run run =
        Tubes.given(
            Tubes.FREE.get(),
            Tubes.TARGET,
            "kind = 'symmetry', x = 'odd', centre = ['" + shift + " mm', '0 mm', '0 mm']",
            folder);

    assertThat(run.met()).isEqualTo(met);
    assertThat(run.caveats()).isEmpty();
  }

  /** The rms slope of the gradient's size within planes across z, over the mean gradient. */
  private static double variation(Run run) {
    ToDoubleFunction<Vec3> size =
        p ->
            Vectors.norm(
                Stream.of(Axis.values())
                    .mapToDouble(axis -> DenseSum.gradient(run.built(), p, axis.unit()))
                    .toArray());
    double[] slopes =
        run.primaryTarget().points().stream()
            .flatMapToDouble(
                p ->
                    Stream.of(Axis.X, Axis.Y)
                        .mapToDouble(
                            axis ->
                                (size.applyAsDouble(p.plus(1e-4, axis.unit()))
                                        - size.applyAsDouble(p.plus(-1e-4, axis.unit())))
                                    / 2e-4))
            .toArray();
    return Vectors.norm(slopes) / Math.sqrt(slopes.length / 2.0) / 0.01;
  }

  @Test
  void slicesOfTheWiresAreUniform() throws IOException {
    String slices = "kind = 'slice-uniformity', normal = [0, 0, 1], variation = '0.05 %/mm'";
    String design =
        Tubes.SURFACE
            + ENCODING
            + "objective = [{ kind = 'power' }]\nconstraint = [{ "
            + slices
            + " }]\n[winding]\ncontours = 16\nwire-diameter = '2 mm'\n";
    Run rough = Tubes.solve(design + "correct = false");
    Run corrected = Tubes.solve(design);

    assertThat(variation(rough)).isGreaterThan(0.5);
    assertThat(Tubes.misses(rough)).singleElement().asString().contains("within slices");
    assertThat(Tubes.misses(corrected)).isEmpty();
    assertThat(corrected.caveats()).isEmpty();
    assertThat(variation(corrected)).isBetween(0.4, 0.5005);
    assertThat(Tubes.given(rough, ENCODING, slices, folder).met()).isFalse();
    assertThat(Tubes.given(corrected, ENCODING, slices, folder).met()).isTrue();
  }
}
