package org.coilsmith.api.coil;

import java.util.List;

/**
 * Wires.
 *
 * @param shares each channel's current for one ampere of drive; just 1 for a coil in series
 */
public record Winding(List<WirePath> paths, WireSection wire, List<Double> shares) {
  public Winding {
    paths = List.copyOf(paths);
    shares = List.copyOf(shares);
  }

  /** Paths that all carry one current. */
  public static Winding inSeries(List<WirePath> paths, WireSection wire) {
    return new Winding(paths, wire, List.of(1.0));
  }

  public int channelCount() {
    return shares.size();
  }

  /** Each channel's current at this drive, in A: the unknowns of the wires as a basis. */
  public double[] currents(double drive) {
    return shares.stream().mapToDouble(share -> share * drive).toArray();
  }

  /** Of all paths, in metres. */
  public double length() {
    return paths.stream().mapToDouble(WirePath::length).sum();
  }

  public Winding withPaths(List<WirePath> others) {
    return new Winding(others, wire, shares);
  }

  public Winding withWire(WireSection other) {
    return new Winding(paths, other, shares);
  }
}
