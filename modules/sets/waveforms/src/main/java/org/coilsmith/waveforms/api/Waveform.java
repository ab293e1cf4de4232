package org.coilsmith.waveforms.api;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.spi.Provisional;

/**
 * What is played, as one or more channels on the same times. It is taken to repeat, so means are
 * over its duration.
 *
 * @param name of its file, or "the trapezoid"
 * @param place where it was asked for
 * @param steps names the part that begins at or before a time, for messages
 */
@Provisional
public record Waveform(
    String name, Place place, List<Channel> channels, DoubleFunction<Step> steps) {
  /**
   * A part of a waveform.
   *
   * @param label such as "block 12" or "the row"
   * @param place where it is written
   */
  @Provisional
  public record Step(String label, Place place) {}

  /**
   * What one coil plays.
   *
   * @param name "x", "y" or "z" for a scanner's gradient, a CSV column's heading, or "" for any
   *     coil
   * @param dimension of its values: a current, a share of the coil's requested strength, or a
   *     strength such as a gradient
   */
  @Provisional
  public record Channel(String name, Dimension dimension, Trace trace) {
    /** The scanner's gradient that it is named after, as "x" and "Gx" are. */
    public Optional<Axis> axis() {
      String plain = plain(name);
      return plain.matches("(g|grad|gradient)?[xyz]")
          ? Optional.of(Axis.of(plain.substring(plain.length() - 1)))
          : Optional.empty();
    }

    /** Whether this is its name, whatever the case and the punctuation. */
    public boolean isNamed(String other) {
      return plain(name).equals(plain(other));
    }

    private static String plain(String text) {
      return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
  }

  public Waveform {
    channels = List.copyOf(channels);
  }

  /** Those of every channel, in seconds. Never change them. */
  public double[] times() {
    return channels.get(0).trace().times();
  }

  /** In seconds. */
  public double duration() {
    return channels.get(0).trace().duration();
  }

  /**
   * The current of a lone coil in A. It plays the only channel, or else that of its gradient's
   * axis.
   *
   * @param target the primary one
   * @throws InputException if no channel suits the coil
   */
  public Trace currentOf(Coil coil, Target target) {
    if (channels.size() == 1) {
      return currentOf(channels.get(0), coil, target);
    }
    Optional<Axis> axis =
        target
            .gradient()
            .flatMap(
                slope ->
                    Stream.of(Axis.values())
                        .max(Comparator.comparingDouble(each -> Math.abs(slope.dot(each.unit())))));
    return channels.stream()
        .filter(channel -> axis.isPresent() && channel.axis().equals(axis))
        .findFirst()
        .map(channel -> currentOf(channel, coil, target))
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    name
                        + " has several channels, and none is known to be this coil's; choose one, as in channels = [\""
                        + channels.get(0).name()
                        + "\"]"));
  }

  /**
   * The current in A with which a coil plays a channel. A strength is divided by the coil's
   * efficiency.
   *
   * @throws InputException if the channel is a strength of another kind than the target's
   */
  public Trace currentOf(Channel channel, Coil coil, Target target) {
    if (channel.dimension().equals(Dimension.CURRENT)) {
      return channel.trace();
    } else if (channel.dimension().equals(Dimension.RATIO)) {
      return channel.trace().scaled(coil.drive().current());
    }
    Quantity strength =
        target
            .strength()
            .filter(
                given ->
                    given.dimension().equals(channel.dimension())
                        && Double.isFinite(1 / coil.drive().efficiency()))
            .orElseThrow(
                () ->
                    new InputException(
                        place,
                        (channel.name().isEmpty()
                                ? name
                                : "the channel \"" + channel.name() + "\" of " + name)
                            + " is not in the unit of its coil's strength; give it in that unit, in A or in %"));
    // A field such as "x + y" is steeper than its strength.
    double steepness =
        target.gradient().map(slope -> slope.norm() / Math.abs(strength.value())).orElse(1.0);
    return channel.trace().scaled(1 / (steepness * coil.drive().efficiency()));
  }
}
