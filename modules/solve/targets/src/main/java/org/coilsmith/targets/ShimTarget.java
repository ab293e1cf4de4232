package org.coilsmith.targets;

import java.util.List;
import java.util.Optional;
import org.coilsmith.algorithms.SolidHarmonic;
import org.coilsmith.algorithms.SolidHarmonic.Shim;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.spi.Region;
import org.coilsmith.spi.TargetKind;
import org.openide.util.lookup.ServiceProvider;

/** A spherical harmonic, by name. */
@ServiceProvider(service = TargetKind.class, position = 1100)
public final class ShimTarget implements TargetKind {
  private static final Parameter<String> TERM =
      Parameter.text(
              "term",
              "The harmonic, up to order 8: Z0, X, Y, Z, Z2, ZX, ZY, X2-Y2, XY, Z3, Z2X, Z(X2-Y2), XYZ, X3, Z4 and so on.")
          .withExample("Z2");
  private static final Parameter<Quantity> STRENGTH =
      Parameter.of(
              "strength",
              new ValueType.AnyPhysical("mT/m^2"),
              "The factor of the harmonic, in T/m^n for order n.")
          .withExample("5 mT/m^2");

  @Override
  public String id() {
    return "shim";
  }

  @Override
  public String description() {
    return "A spherical-harmonic shim field, by its name.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(REGION, TERM, STRENGTH, Wanted.COMPONENT, TOLERANCE, WEIGHT, FREE_OFFSET);
  }

  @Override
  public List<Target> targets(Settings settings, Job job) {
    String name = settings.get(TERM);
    Shim term =
        Shim.find(name)
            .orElseThrow(
                () ->
                    settings.error(
                        TERM,
                        "\""
                            + name
                            + "\" is not a shim; the names go "
                            + String.join(", ", Shim.usualNames().stream().limit(25).toList())
                            + " and so on to order "
                            + SolidHarmonic.HIGHEST_SHIM));
    int order = term.harmonic().n();
    Quantity strength = settings.get(STRENGTH);
    if (!Wanted.order(strength).equals(Optional.of(order))) {
      throw settings.error(
          STRENGTH,
          name
              + " is of order "
              + order
              + ", so its strength needs a unit like mT"
              + (order == 0 ? "" : order == 1 ? "/m" : "/m^" + order));
    }
    Sample sample = job.sample(settings.get(REGION), Region.Sampling.SURFACE);
    Target target =
        Wanted.everywhere(
            settings,
            sample,
            Wanted.direction(settings, job),
            p -> strength.value() * term.at(p.x(), p.y(), p.z()));
    return Wanted.judged(settings, List.of(target.withStrength(strength)));
  }
}
