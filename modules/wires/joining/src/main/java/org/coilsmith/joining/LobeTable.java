package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;

/** The part of the build sheet that says in which order and sense the lobes are wound. */
final class LobeTable {
  /**
   * If a loop's axis has less than this along its mean normal, that normal is too weak to give a
   * sense.
   */
  private static final double ROUND_A_TUBE = 0.2;

  private LobeTable() {}

  static void report(JoinPlan plan, Winding loops, Job job) {
    List<Polyline> lines = JoinPlan.lines(plan.kept(), loops.paths());
    List<Cut> cuts = plan.cuts();
    List<Vec3> starts = new ArrayList<>();
    double[] senses = new double[cuts.size()];
    double[] lengths = new double[cuts.size()];
    for (int k = 0; k < cuts.size(); k++) {
      List<Polyline> turns = cuts.get(k).loops().stream().map(lines::get).toList();
      starts.add(turns.get(0).at(turns.get(0).nearest(cuts.get(k).stations().get(0))));
      senses[k] =
          sense(
              Collections.min(turns, Comparator.comparingDouble(Polyline::length)), plan.carrier());
      lengths[k] = turns.stream().mapToDouble(Polyline::length).sum();
    }
    List<DataTable.Column> columns = new ArrayList<>();
    columns.add(
        new DataTable.Column(
            "Lobe", "", IntStream.rangeClosed(1, cuts.size()).asDoubleStream().toArray()));
    columns.add(
        new DataTable.Column(
            "Turns", "", cuts.stream().mapToDouble(cut -> cut.loops().size()).toArray()));
    columns.add(new DataTable.Column("Sense", "", senses));
    columns.add(new DataTable.Column("Wire", "m", lengths));
    for (Axis axis : Axis.values()) {
      columns.add(
          new DataTable.Column("Start " + axis.id(), "m", Points.of(starts).along(axis.unit())));
    }
    job.report(Figure.of("build.lobes", "Lobes", cuts.size(), ""));
    job.report(Figure.of("build.turns", "Turns", lines.size(), ""));
    job.report(
        new DataTable(
            "lobes",
            "Lobes in winding order (sense 1 is anticlockwise, seen from the crossovers' side or, round a tube, from the + axis)",
            DataTable.Style.TABLE,
            List.copyOf(columns)));
    int omitted = loops.paths().size() - lines.size();
    if (omitted > 0) {
      job.report(
          Note.warning(
              "The joined wire leaves out "
                  + omitted
                  + (omitted == 1 ? " loop that is" : " loops that are")
                  + " too small for bends of radius "
                  + Units.format(plan.rules().bendRadius(), "m")
                  + ". Its figures are those of the wire without."));
    }
  }

  private static double sense(Polyline loop, Carrier carrier) {
    Vec3 area = Vec3.ZERO;
    Vec3 facing = Vec3.ZERO;
    for (int k = 0; k < LoopNeighbours.SAMPLES; k++) {
      Vec3 point = loop.at(loop.length() * k / LoopNeighbours.SAMPLES);
      area = area.plus(point.cross(loop.at(loop.length() * (k + 1) / LoopNeighbours.SAMPLES)));
      facing = facing.plus(1.0 / LoopNeighbours.SAMPLES, carrier.normalAt(point));
    }
    double turn = area.unit().dot(facing);
    return Math.signum(
        Math.abs(turn) > ROUND_A_TUBE
            ? turn
            : Collections.max(
                List.of(area.x(), area.y(), area.z()), Comparator.comparingDouble(Math::abs)));
  }
}
