package org.coilsmith.heat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.impedance.Losses;
import org.coilsmith.impedance.Stretch;

/**
 * A stretch of conductor with its heat.
 *
 * @param watts at the coolant's temperature, as a mean over time
 */
record Source(Stretch stretch, WireSection wire, double watts) {
  /** Of copper, in J/m³/K. */
  private static final double HEAT_CAPACITY = 3.45e6;

  /** A coil's sources for a wall, at this share of the time at its drive. */
  static List<Source> of(Coil coil, double dutyCycle, Wall wall) {
    return Stretch.of(coil.winding(), wall.blur() / 3, wall.blur()).stream()
        .map(
            one ->
                new Source(
                    one,
                    coil.winding().wire(),
                    dutyCycle * one.ohms() * Math.pow(one.share() * coil.drive().current(), 2)))
        .toList();
  }

  /** The sources of some coils that play a waveform for this share of the time. */
  static List<Source> of(Losses losses, List<Coil> coils, double dutyCycle) {
    List<Stretch> stretches = losses.crowding().stretches();
    return IntStream.range(0, stretches.size())
        .mapToObj(
            s ->
                new Source(
                    stretches.get(s),
                    coils.get(losses.crowding().owner(s)).winding().wire(),
                    dutyCycle * losses.watts()[s]))
        .toList();
  }

  /** The same in parts that are no longer than this. */
  Stream<Source> divided(double longest) {
    List<Stretch> parts = stretch.divided(longest);
    return parts.stream().map(part -> new Source(part, wire, watts / parts.size()));
  }

  /** How quickly it would warm if it kept all its heat, in K/s. */
  double rate() {
    return watts
        / (HEAT_CAPACITY * stretch.length() * wire.area() * stretch.width() / wire.width());
  }
}
