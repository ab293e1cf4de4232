package org.coilsmith.engine;

import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.Constants;

/**
 * Finds the current that no conductor survives, however it is pulsed or cooled.
 *
 * @param density in the conductor that is judged, in A/m^2
 * @param ownField what that current makes at the conductor's own surface, in T
 */
record Overload(double density, double ownField, double conductivity) {
  /** In T. Its pressure, B^2 / 2 mu0, is 4 GPa, which is beyond the strength of any conductor. */
  private static final double BURSTING_FIELD = 100;

  /** In A/m^2. Copper melts in about 0.1 us, and no superconducting wire comes near it. */
  private static final double FUSING_DENSITY = 1e12;

  /** Of copper, in J/m^3/K. Other conductors are within about a third of it. */
  private static final double HEAT_CAPACITY = 3.45e6;

  /** A conductor that warms by so many kelvins within a gradient pulse gets a caveat. */
  private static final double WARMING = 100;

  /** In seconds. */
  private static final double PULSE = 1e-3;

  /** A field this many times the wanted one in the region is mostly of the wrong kind. */
  private static final double MOSTLY_UNWANTED = 100;

  /** The field at the conductor of a coil that suits its region is less than so many peaks. */
  private static final double OUT_OF_REACH = 1e4;

  /** Of the sheet where that is judged, since the wire's size is then incidental. */
  static Overload of(Outcome outcome, Design design) {
    WireSection wire = outcome.built().winding().wire();
    if (!design.judgesWires() && outcome.problem().model().surface().isPresent()) {
      double steepest =
          outcome.problem().basis().elements().densityOf(outcome.solution().x()).stream()
              .mapToDouble(Vec3::norm)
              .max()
              .orElse(0);
      return new Overload(
          steepest / design.conductor().get(Keys.THICKNESS),
          Constants.MU0 * steepest / 2,
          wire.conductivity());
    }
    double current = Vectors.maxAbs(outcome.built().currents());
    double perimeter = wire.round() ? Math.PI * wire.width() : 2 * (wire.width() + wire.height());
    return new Overload(
        current / wire.area(), Constants.MU0 * current / perimeter, wire.conductivity());
  }

  /** A miss, or a caveat if only short pulses are possible; nothing for an everyday current. */
  Optional<Check> check(Outcome outcome, Job job) {
    String load =
        "The coil needs "
            + Units.format(Vectors.maxAbs(outcome.built().currents()), "A")
            + ", at "
            + Units.number(density / 1e6, 3)
            + " A/mm²";
    if (ownField > BURSTING_FIELD || density > FUSING_DENSITY) {
      String fate =
          ownField > BURSTING_FIELD
              ? "its own field of " + Units.format(ownField, "T") + " would burst it"
              : "it would melt within a microsecond";
      return Optional.of(
          new Check(false, load + ", which no conductor survives: " + fate, cause(outcome, job)));
    }
    double time = WARMING * HEAT_CAPACITY * conductivity / (density * density);
    return time < PULSE
        ? Optional.of(
            Check.caveat(
                load
                    + ". Uncooled, the conductor warms by "
                    + Units.number(WARMING, 3)
                    + " K in "
                    + Units.format(time, "s")
                    + ", and heating is not judged."))
        : Optional.empty();
  }

  private String cause(Outcome outcome, Job job) {
    Target target = outcome.problem().primaryTarget();
    Coil built = outcome.built();
    if (target.prescribed() && ownField > OUT_OF_REACH * target.peak()) {
      double whole =
          built.basis().fieldOf(built.currents(), target.points(), job.progress().quiet()).stream()
              .mapToDouble(Vec3::norm)
              .max()
              .orElse(0);
      return whole > MOSTLY_UNWANTED * target.peak()
          ? "Nearly all of its field in the region is of another direction or shape than the wanted one. Check the target's field and component, magnet.axis, and how the coil is turned."
          : "It can make next to none of the wanted field in the region. Check the region's place, and whether a symmetry of the coil or a limit rules that field out.";
    }
    return "Check the units of the strength and of the sizes, or use more turns or a thicker conductor.";
  }
}
