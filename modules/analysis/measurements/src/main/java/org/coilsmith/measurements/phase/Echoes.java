package org.coilsmith.measurements.phase;

import java.util.Arrays;
import java.util.List;
import org.coilsmith.numerics.api.Vectors;

/** Phase images in radians, by rising echo time in seconds. */
record Echoes(double[] times, List<float[]> phases) {
  /** The time over which the phase that is unwrapped in space has grown. */
  double interval() {
    return times.length == 1 ? times[0] : times[1] - times[0];
  }

  /** The phase to unwrap in space: of the one echo, or between the first two. */
  float[] firstPhase() {
    return times.length == 1 ? phases.get(0) : difference(phases.get(1), phases.get(0));
  }

  /** The wrapped difference of two phase images. */
  static float[] difference(float[] a, float[] b) {
    float[] difference = new float[a.length];
    for (int voxel = 0; voxel < a.length; voxel++) {
      difference[voxel] = (float) Unwrapping.wrap((double) a[voxel] - b[voxel]);
    }
    return difference;
  }

  /**
   * The slope of phase against echo time at some voxels, in rad/s. Each later echo is unwrapped
   * about the line through the earlier ones.
   *
   * @param unwrapped {@link #firstPhase}, unwrapped
   */
  double[] frequencies(float[] unwrapped, int[] voxels) {
    double[] slopes =
        Arrays.stream(voxels).mapToDouble(voxel -> unwrapped[voxel] / interval()).toArray();
    // Sums over the echoes so far, with time and phase counted from the first.
    double[] sumPhase = Arrays.stream(voxels).mapToDouble(voxel -> unwrapped[voxel]).toArray();
    double[] sumProduct = Vectors.scaled(sumPhase, interval());
    double sumTime = interval();
    double sumSquare = interval() * interval();
    for (int echo = 2; echo < times.length; echo++) {
      double time = times[echo] - times[0];
      double[] expected = new double[voxels.length];
      double[] misses = new double[voxels.length];
      for (int i = 0; i < voxels.length; i++) {
        expected[i] = sumPhase[i] / echo + slopes[i] * (time - sumTime / echo);
        misses[i] = phases.get(echo)[voxels[i]] - phases.get(0)[voxels[i]] - expected[i];
      }
      // With uneven echo times, the first phase's unknown whole turns miss alike at every voxel.
      double common =
          Math.atan2(
              Arrays.stream(misses).map(Math::sin).sum(),
              Arrays.stream(misses).map(Math::cos).sum());
      sumTime += time;
      sumSquare += time * time;
      for (int i = 0; i < voxels.length; i++) {
        double phase = expected[i] + Unwrapping.wrap(misses[i] - common);
        sumPhase[i] += phase;
        sumProduct[i] += phase * time;
        slopes[i] =
            (sumProduct[i] - sumTime * sumPhase[i] / (echo + 1))
                / (sumSquare - sumTime * sumTime / (echo + 1));
      }
    }
    return slopes;
  }
}
