package org.coilsmith.api.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.io.InputException;
import org.coilsmith.spi.Provisional;

/** A finished design, just solved or read back from its folder. Immutable. */
public interface Run {
  String name();

  /**
   * The design that was solved.
   *
   * @throws InputException if the run is a stored one whose design needs a missing plug-in
   */
  Design design();

  /** Every value written in the design, after overrides, by dotted key. */
  Map<String, String> inputs();

  /** The direction of B0. */
  Axis axis();

  /** The continuous current; empty for coils without a surface. */
  Optional<Sheet> sheet();

  /** Targets, then shields. */
  List<Target> targets();

  /** See {@link Target#primary}. */
  @Provisional
  default Target primaryTarget() {
    return Target.primary(targets());
  }

  /** The closed loops. */
  Coil wires();

  /** The one continuous path, if it was asked for. */
  Optional<Coil> joined();

  List<Finding> findings();

  /** The wire that would be wound. */
  default Coil built() {
    return joined().orElse(wires());
  }

  /** The conductors that its exporters have built, such as circuit boards. */
  @Provisional
  default List<Fabricated> fabricated() {
    return List.of();
  }

  /** The conductor of the exporter with this id. */
  @Provisional
  default Optional<Fabricated> fabricated(String format) {
    return fabricated().stream().filter(one -> one.format().equals(format)).findFirst();
  }

  /** The coil whose field is shown: the first fabricated conductor, or else the wire. */
  @Provisional
  default Coil driven() {
    return fabricated().stream().findFirst().map(Fabricated::coil).orElseGet(this::built);
  }

  /** The findings of one kind, in order. */
  default <T extends Finding> List<T> findings(Class<T> kind) {
    return findings().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Whether every check holds. */
  default boolean met() {
    return findings(Check.class).stream().allMatch(Check::met);
  }

  /** What the status does not cover, in sentences. Show them wherever the status is shown. */
  @Provisional
  default List<String> caveats() {
    return findings(Check.class).stream().filter(Check::isCaveat).map(Check::summary).toList();
  }

  /**
   * For a missed run, changes that were tried and are met, best first. None unless they were asked
   * for.
   */
  @Provisional
  default List<Advice> advice() {
    return List.of();
  }

  /**
   * What is missed, in sentences. Each ends in its check's hint, unless there is {@link #advice},
   * which has been tried.
   */
  @Provisional
  default List<String> misses() {
    return findings(Check.class).stream()
        .filter(check -> !check.met())
        .map(check -> check.summary() + "." + (advice().isEmpty() ? " " + check.advice() : ""))
        .toList();
  }

  /** "met" or "missed". */
  default String status() {
    return met() ? "met" : "missed";
  }

  /** The figure with a key such as "wires.inductance_H". */
  default Optional<Figure> figure(String key) {
    return findings(Figure.class).stream().filter(figure -> figure.key().equals(key)).findFirst();
  }

  /**
   * What the figures of a block such as "wires" are measured on, for people: "20 loops of 2 mm
   * round wire". Empty for a block that is no conductor. Show it with the block's figures.
   */
  @Provisional
  default Optional<String> conductor(String block) {
    return ConductorText.of(this, block);
  }

  /** The value of a figure that the run is known to have. */
  default double value(String key) {
    return figure(key)
        .orElseThrow(() -> new IllegalArgumentException("The run has no figure " + key))
        .value();
  }
}
