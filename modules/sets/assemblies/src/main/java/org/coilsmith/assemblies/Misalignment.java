package org.coilsmith.assemblies;

import java.util.List;
import java.util.Map;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Figure;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.spi.AssemblyAnalysis;
import org.coilsmith.assemblies.spi.AssemblyJob;
import org.coilsmith.numerics.api.Progress;
import org.openide.util.lookup.ServiceProvider;

/**
 * How the inductance matrix changes when the formers are not quite in place. To first order, a
 * shift d and a turn t of one coil change its mutual inductance with another by F . d + T . t, with
 * F and T the force and torque between them at one ampere each. Every member is misplaced
 * independently, so the variances add.
 */
@ServiceProvider(service = AssemblyAnalysis.class, position = 100)
public final class Misalignment implements AssemblyAnalysis {
  private static final Parameter<Double> SHIFT =
      Parameter.physical(
              "layer-shift",
              "mm",
              Range.between(0, 0.1),
              "Standard deviation of each member's position along each axis.")
          .withDefault("0.2 mm");
  private static final Parameter<Double> TILT =
      Parameter.physical(
              "layer-tilt",
              "deg",
              Range.between(0, Math.PI / 6),
              "Standard deviation of each member's rotation about each axis through the isocentre.")
          .withDefault("0.1 deg");
  private static final Parameter<Settings> KEY =
      Parameter.table(
              "build-tolerance",
              List.of(SHIFT, TILT),
              "How exactly the members are placed, for the spread of their coupling.")
          .withDefault(Map.of());

  /** Pieces across a winding's span. They are then about as long as the layers are apart. */
  private static final int PIECES = 150;

  /**
   * The change of a mutual inductance.
   *
   * @param perShift in H/m along each axis
   * @param perTurn in H/rad about each axis
   */
  record Slopes(Vec3 perShift, Vec3 perTurn) {}

  @Override
  public String id() {
    return "build-tolerance";
  }

  @Override
  public String description() {
    return "The spread of the mutual inductances when the members are misplaced.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(KEY);
  }

  @Override
  public void analyse(AssemblyJob job) {
    Settings table = job.assembly().settings().get(KEY);
    List<Member> members = job.members();
    job.progress().stage("Build tolerance");
    double worst = 0;
    for (int j = 1; j < members.size(); j++) {
      for (int i = 0; i < j; i++) {
        Slopes slopes =
            slopes(
                members.get(i).coil().winding(),
                members.get(j).coil(),
                job.scanner().centre(),
                job.progress());
        double spread =
            Math.sqrt(2)
                * Math.hypot(
                    table.get(SHIFT) * slopes.perShift().norm(),
                    table.get(TILT) * slopes.perTurn().norm());
        double whole = Math.sqrt(job.inductance().get(i, i) * job.inductance().get(j, j));
        worst = Math.max(worst, (Math.abs(job.inductance().get(i, j)) + 2 * spread) / whole);
        String key = "build_tolerance." + members.get(i).name() + "." + members.get(j).name();
        String both = members.get(i).name() + " and " + members.get(j).name();
        job.report(
            Figure.of(key + ".mutual_std_H", both + ": deviation of M", spread, "H")
                .lowerIsBetter());
        job.report(
            Figure.of(
                    key + ".coupling_std",
                    both + ": deviation of the coupling",
                    spread / whole,
                    "%")
                .lowerIsBetter());
      }
    }
    if (members.size() > 1) {
      job.report(
          Figure.of(
                  "build_tolerance.max_coupling",
                  "Greatest coupling, with two deviations",
                  worst,
                  "%")
              .lowerIsBetter());
    }
  }

  static Slopes slopes(Winding moved, Coil other, Vec3 centre, Progress progress) {
    List<WirePiece> pieces = WirePiece.of(moved, WirePiece.span(moved) / PIECES);
    Points fields =
        other.fieldPerAmpere(
            Points.of(pieces.stream().map(WirePiece::middle).toList()), progress.quiet());
    Vec3 force = Vec3.ZERO;
    Vec3 torque = Vec3.ZERO;
    for (int k = 0; k < pieces.size(); k++) {
      Vec3 push = pieces.get(k).moment().cross(fields.get(k));
      force = force.plus(push);
      torque = torque.plus(pieces.get(k).middle().minus(centre).cross(push));
    }
    return new Slopes(force, torque);
  }
}
