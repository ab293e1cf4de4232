package org.coilsmith.loops;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.ShieldKind;
import org.coilsmith.spi.TargetKind;
import org.coilsmith.support.Contacts;

/** Refuses a region that touches the conductor, where the field has no one value. */
public final class Contact {
  /** Enough to show the contact in the 3D view, without searching for the rest. */
  private static final int MOST_SPOTS = 500;

  private Contact() {}

  /**
   * Checks every target and shield of the design.
   *
   * @param conductor points on the conductor, none of which may lie inside a target
   * @param touches whether a point is on the conductor
   */
  public static void check(Points conductor, Predicate<Vec3> touches, Job job) {
    for (Configured<TargetKind> table : job.design().targets()) {
      for (Target target : table.extension().targets(table.settings(), job)) {
        refuse(
            Contacts.of(target, target.points().stream().filter(touches), conductor),
            table.settings());
      }
    }
    for (Configured<ShieldKind> table : job.design().shields()) {
      for (Target shield : table.extension().targets(table.settings(), job)) {
        refuse(shield.points().stream().filter(touches), table.settings());
      }
    }
  }

  private static void refuse(Stream<Vec3> contacts, Settings table) {
    Points spots = Points.of(contacts.limit(MOST_SPOTS).toList());
    if (spots.size() > 0) {
      throw new InputException(table.place(), Contacts.cause("coil", spots.get(0), 0), spots);
    }
  }
}
