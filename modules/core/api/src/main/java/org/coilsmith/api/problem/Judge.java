package org.coilsmith.api.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Mirror;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.numerics.api.NullSpace;
import org.coilsmith.spi.Provisional;

/** Turns trial solutions into wires and measures them, just as the engine will the final one. */
public interface Judge {
  /**
   * A current with its drive, and how it does.
   *
   * @param errors for each of the problem's targets, the greatest error as a fraction of its peak;
   *     NaN where no field is prescribed
   * @param worst the greatest ratio of an error to its tolerance: at most 1 if all are met
   */
  record Trial(Drive drive, List<Double> errors, double worst) {}

  /** The wires of a solution, with the design's conductor, before any correction. */
  Winding wind(Solution solution);

  /** Any basis in free space, with the response of the design's iron added. */
  CurrentBasis surround(CurrentBasis free);

  /** Wires as a basis, with the response of any iron. */
  CurrentBasis basisOf(Winding winding);

  /**
   * Fits the drive of these wires, and measures their errors over whole regions, unless the design
   * checks only points.
   */
  Trial assess(Winding winding);

  /** Measures whichever the design judges: the solution's wires, or its continuous current. */
  Trial assess(Solution solution);

  /**
   * Measures the continuous current as it is, at the points that the solver has; the engine
   * searches between them afterwards. The drive's current is 1.
   */
  Trial assessSheet(double[] x);

  /** The number of levels that a solution is wound with, once "auto" is settled. */
  int contours(Solution solution);

  /** Measures the continuous current, at the multiple of x that fits best: the drive's current. */
  Trial fitSheet(double[] x);

  /**
   * The places at which these wires' error peaks, for the target with this index, greatest first.
   * There are none if only its points are checked.
   */
  @Provisional
  default Points errorPeaks(Winding winding, int target) {
    return Points.EMPTY;
  }

  /**
   * What all the design's constraints ask of a coil as a whole, with positive bounds. A {@link
   * RegionLimit} comes as its rows, at points that include this coil's peaks.
   *
   * @param basis the coil's own, or displacements of its wires. The limits come in the same order
   *     for both, and those that are {@link Limit.Rows} or {@link Limit.Norm} are in its unknowns.
   */
  @Provisional
  default List<Limit> limits(Coil coil, CurrentBasis basis, Job job) {
    return job.design().constraints().stream()
        .flatMap(table -> table.extension().wireLimits(coil, basis, table.settings(), job).stream())
        .toList();
  }

  /**
   * The places at which the size of a harmonic quantity, such as a field or a gradient, peaks over
   * a region, greatest first. There are none for a region that is only points.
   *
   * @param quantity its value at each of any points
   */
  @Provisional
  default Points peaks(Sample region, Function<Points, double[]> quantity) {
    return Points.EMPTY;
  }

  /** The design's mirror planes, which its loops should keep. */
  @Provisional
  default List<Mirror> mirrors() {
    return List.of();
  }

  /**
   * Currents among which an optimum lies, such as the symmetric ones. {@link Restriction} keeps to
   * them.
   */
  @Provisional
  default Optional<NullSpace> subspace() {
    return Optional.empty();
  }

  /** False for a loop that would be left out of the finished conductor. */
  @Provisional
  default boolean canWind(WirePath loop, WireSection wire) {
    return true;
  }

  /** What the design's exporters have built, once it has been inspected. */
  @Provisional
  default List<Fabricated> fabricated() {
    return List.of();
  }

  /** The wires with their fitted drive. */
  default Coil coil(Winding winding) {
    return new Coil(winding, basisOf(winding), assess(winding).drive());
  }
}
