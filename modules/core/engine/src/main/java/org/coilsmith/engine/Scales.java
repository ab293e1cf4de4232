package org.coilsmith.engine;

import java.util.List;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.Geometry;

/** Refuses a surface and a region whose sizes differ as millimetres do from metres. */
final class Scales {
  /** A coil is a few times the size of its region; a wrong unit makes that thousands. */
  private static final double MOST_LARGER = 500;

  /** No coil is meant to act so many of its own sizes away. */
  private static final double FARTHEST = 50;

  /** Fewer points than this are probes, whose spread says nothing about units. */
  private static final int LEAST_POINTS = 8;

  private Scales() {}

  static void check(List<Target> targets, Job job) {
    for (Configured<Geometry> surface : job.design().surfaces()) {
      Bounds coil = job.mesh(surface).vertices().bounds();
      for (Target target : targets) {
        Bounds region = target.points().bounds();
        double reach = region.centre().distance(coil.centre()) + region.diagonal() / 2;
        boolean tiny =
            target.points().size() >= LEAST_POINTS
                && coil.diagonal() > MOST_LARGER * region.diagonal();
        if (tiny || reach > FARTHEST * coil.diagonal()) {
          throw new InputException(
              surface.settings().place(),
              "this surface is "
                  + Units.format(coil.diagonal(), "m")
                  + " across, but the region of "
                  + target.key()
                  + (tiny
                      ? " is only " + Units.format(region.diagonal(), "m") + " across"
                      : " reaches " + Units.format(reach, "m") + " from it")
                  + "; one of them is probably in the wrong units, such as \"m\" for \"mm\"",
              Points.of(coil.centre(), region.centre()));
        }
      }
    }
  }
}
