package org.coilsmith.loops.channels;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.numerics.api.Vectors;

/**
 * Fixed wires whose currents are solved for, or given. One ampere of drive flows in the strongest
 * channel.
 */
final class ChannelModel implements CurrentModel {
  private final Supplier<ChannelWires> wiring;
  private final ChannelWires shown;
  private final Optional<double[]> given;

  /**
   * A model whose wires may be slow to choose.
   *
   * @param shown what a preview draws
   */
  ChannelModel(Supplier<ChannelWires> wiring, ChannelWires shown, Optional<double[]> given) {
    this.wiring = wiring;
    this.shown = shown;
    this.given = given;
  }

  /** A model whose currents are to be solved for. */
  static ChannelModel free(ChannelWires wiring) {
    return new ChannelModel(() -> wiring, wiring, Optional.empty());
  }

  ChannelWires wiring() {
    return wiring.get();
  }

  @Override
  public CurrentBasis basis() {
    return wiring().basis();
  }

  @Override
  public Winding wind(double[] x, int contours, WireSection wire) {
    Winding fixed = wiring().winding();
    double[] currents = given.orElse(x);
    double strongest = Vectors.maxAbs(currents);
    if (currents.length == 1 || strongest == 0) {
      return fixed;
    }
    return new Winding(
        fixed.paths(),
        fixed.wire(),
        Arrays.stream(currents).mapToObj(current -> current / strongest).toList());
  }

  @Override
  public boolean hasFixedWires() {
    return true;
  }

  @Override
  public List<Points> outline() {
    return shown.winding().paths().stream().map(WirePath::points).toList();
  }

  @Override
  public Optional<double[]> given() {
    return given;
  }
}
