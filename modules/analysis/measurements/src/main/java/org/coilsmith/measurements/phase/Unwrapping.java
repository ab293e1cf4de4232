package org.coilsmith.measurements.phase;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.tableformats.images.Voxels;

/**
 * Unwraps a phase image by growing a region from its smoothest voxel, always into the smoothest
 * neighbour, so that noisy voxels come last and mislead no others.
 */
final class Unwrapping {
  static final double TURN = 2 * Math.PI;

  private final Voxels voxels;
  private final float[] phase;
  private final float[] roughness;

  /** For a phase in radians. */
  Unwrapping(Voxels voxels, float[] phase) {
    this.voxels = voxels;
    this.phase = phase;
    roughness = new float[phase.length];
    for (int voxel = 0; voxel < phase.length; voxel++) {
      roughness[voxel] = (float) secondDifference(voxel);
    }
  }

  /** The same angle between -pi and pi. */
  static double wrap(double angle) {
    return angle - TURN * Math.rint(angle / TURN);
  }

  /**
   * Whether the phase around a voxel is too smooth to be noise, which is 1.8 rad rough on average.
   */
  boolean isSmooth(int voxel) {
    return voxels.allAround(voxel, near -> roughness[near] < 1);
  }

  /** The unwrapped phase over the largest connected part of a mask, and NaN elsewhere. */
  float[] unwrap(BitSet mask, Progress progress) {
    BitSet left = largestPart(mask);
    float[] unwrapped = new float[phase.length];
    Arrays.fill(unwrapped, Float.NaN);
    Comparator<Integer> smoothest = Comparator.comparingDouble(voxel -> roughness[voxel]);
    PriorityQueue<Integer> frontier = new PriorityQueue<>(smoothest);
    left.stream()
        .boxed()
        .min(smoothest)
        .ifPresent(
            seed -> {
              unwrapped[seed] = phase[seed];
              left.clear(seed);
              frontier.add(seed);
            });
    for (int done = 0; !frontier.isEmpty(); done++) {
      if (done % 10_000 == 0) {
        progress.checkCancelled();
      }
      int voxel = frontier.remove();
      for (int side = 0; side < 6; side++) {
        int next = voxels.neighbour(voxel, side);
        if (next >= 0 && left.get(next)) {
          left.clear(next);
          unwrapped[next] =
              (float) (phase[next] + TURN * Math.rint((unwrapped[voxel] - phase[next]) / TURN));
          frontier.add(next);
        }
      }
    }
    return unwrapped;
  }

  /** The share of neighbours whose unwrapped phases differ by nearly half a turn or more. */
  double steepShare(float[] unwrapped) {
    long pairs = 0;
    long steep = 0;
    for (int voxel = 0; voxel < unwrapped.length; voxel++) {
      for (int side = 1; side < 6 && !Float.isNaN(unwrapped[voxel]); side += 2) {
        int next = voxels.neighbour(voxel, side);
        if (next >= 0 && !Float.isNaN(unwrapped[next])) {
          pairs++;
          steep += Math.abs(unwrapped[next] - unwrapped[voxel]) > 0.9 * Math.PI ? 1 : 0;
        }
      }
    }
    return (double) steep / Math.max(1, pairs);
  }

  private double secondDifference(int voxel) {
    double sum = 0;
    int axes = 0;
    for (int side = 0; side < 6; side += 2) {
      int before = voxels.neighbour(voxel, side);
      int after = voxels.neighbour(voxel, side + 1);
      if (before >= 0 && after >= 0) {
        sum += Math.pow(wrap(phase[before] - 2.0 * phase[voxel] + phase[after]), 2);
        axes++;
      }
    }
    return Double.isNaN(sum) ? Math.PI : Math.sqrt(sum / Math.max(1, axes));
  }

  private BitSet largestPart(BitSet mask) {
    BitSet unseen = (BitSet) mask.clone();
    int[] order = new int[mask.cardinality()];
    int end = 0;
    int bestStart = 0;
    int bestEnd = 0;
    for (int seed = unseen.nextSetBit(0); seed >= 0; seed = unseen.nextSetBit(seed)) {
      int start = end;
      order[end++] = seed;
      unseen.clear(seed);
      for (int at = start; at < end; at++) {
        for (int side = 0; side < 6; side++) {
          int next = voxels.neighbour(order[at], side);
          if (next >= 0 && unseen.get(next)) {
            unseen.clear(next);
            order[end++] = next;
          }
        }
      }
      if (end - start > bestEnd - bestStart) {
        bestStart = start;
        bestEnd = end;
      }
    }
    BitSet part = new BitSet();
    Arrays.stream(order, bestStart, bestEnd).forEach(part::set);
    return part;
  }
}
