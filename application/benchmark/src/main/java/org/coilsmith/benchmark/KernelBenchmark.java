package org.coilsmith.benchmark;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Scene;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.physics.api.SheetBasis;
import org.coilsmith.physics.api.WireBasis;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The main kernels, warm and on all cores. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 6, time = 1)
public class KernelBenchmark {
  private final Scene scene =
      new Engine()
          .preview(
              Problems.parse(Problems.cylinder(3000, 3033, "energy", "1 %"), Map.of()),
              Progress.NONE);
  private final SheetBasis sheet = new SheetBasis(scene.surface().orElseThrow(), 1);
  private final Matrix square = Matrix.wrap(Yardstick.SIZE, Yardstick.SIZE, Yardstick.entries());
  private final Points plane =
      Points.generate(
          256 * 256,
          i -> new Vec3(i % 256 * 0.003 - 0.38, 0, Math.floorDiv(i, 256) * 0.003 - 0.38));
  private final Winding helix =
      Winding.inSeries(
          List.of(
              new WirePath(
                  Points.generate(
                      10_001,
                      i ->
                          new Vec3(
                              0.5 * Math.cos(0.03 * i), 0.5 * Math.sin(0.03 * i), i * 1e-4 - 0.5)),
                  0,
                  1)),
          WireSection.round(2e-3, 6e7));
  private final Engine engine = new Engine();
  private int turn;

  @Benchmark
  public Matrix denseProduct() {
    return square.times(square);
  }

  @Benchmark
  public QuadraticForm inductanceMatrix() {
    return new SheetBasis(sheet.mesh(), 1).inductance(Progress.NONE);
  }

  @Benchmark
  public Matrix fieldMatrix() {
    return sheet.field(scene.targets().get(0).points(), Axis.Z.unit(), Progress.NONE);
  }

  @Benchmark
  public Points fieldMap() {
    return new WireBasis(helix).fieldOf(new double[] {1}, plane, Progress.NONE);
  }

  @Benchmark
  public QuadraticForm wireInductance() {
    return new WireBasis(helix).inductance(Progress.NONE);
  }

  /** What the IDE's slider does: the design is read again and solved on the same engine. */
  @Benchmark
  public Run newTolerance() {
    String tolerance = (3 + 0.37 * (turn++ % 11)) + " %";
    return engine.solve(
        Problems.parse(Problems.cylinder(2000, 600, "energy", tolerance), Map.of()), Progress.NONE);
  }
}
