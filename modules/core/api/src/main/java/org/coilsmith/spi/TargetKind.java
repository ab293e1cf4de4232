package org.coilsmith.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.problem.FieldGoal;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Term;

/** A kind of [[target]]. */
public interface TargetKind extends Extension {
  Parameter<Configured<Region>> REGION =
      Parameter.of("region", Schema.regionType(), "Where the field is wanted.")
          .withExample(Map.of("shape", "sphere", "diameter", "160 mm"));
  Parameter<Double> TOLERANCE =
      Parameter.physical(
              "tolerance",
              "%",
              Range.above(0, 1),
              "The greatest field error, as a share of the greatest wanted field.")
          .optional()
          .withExample("5 %");
  Parameter<Double> WEIGHT =
      Parameter.real("weight", Range.POSITIVE, "Weight of these points in a least-squares fit.")
          .withDefault(1);
  Parameter<Boolean> FREE_OFFSET =
      Parameter.flag("free-offset", false, "Allow a uniform field on top of the wanted one.");

  /** What is wanted: one target for each field component. Its key is settings.place().key(). */
  List<Target> targets(Settings settings, Job job);

  /** The terms that ask this of a basis; by default a {@link FieldGoal} for each target. */
  default List<Term> terms(List<Target> targets, CurrentBasis basis, Settings settings, Job job) {
    return targets.stream().<Term>map(target -> job.goal(basis, target)).toList();
  }

  /**
   * The drive at which a current delivers this target, for a kind that prescribes no field. Only
   * the design's first target is asked. By default the engine fits the drive to the wanted field.
   *
   * @param x the unknowns for one ampere of drive
   */
  default Optional<Drive> drive(
      List<Target> targets, CurrentBasis basis, double[] x, Settings settings, Job job) {
    return Optional.empty();
  }
}
