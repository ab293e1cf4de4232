package org.coilsmith.loops.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.problem.Attempt;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Note;
import org.coilsmith.loops.LimitRatio;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;

/** Solves ever larger layouts until one meets the specification. */
final class FewestChannels {
  private FewestChannels() {}

  /** The first layout that meets it, or else the one that comes nearest. */
  static ChannelWires among(int choices, IntFunction<ChannelWires> layout, Job job) {
    List<double[]> rows = new ArrayList<>();
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    boolean met = false;
    for (int index = 0; index < choices && !met; index++) {
      ChannelWires wiring = layout.apply(index);
      job.progress()
          .stage(
              "Trying "
                  + wiring.basis().size()
                  + (wiring.basis().size() == 1 ? " channel" : " channels"));
      Attempt attempt = job.attempt(job.design(), ChannelModel.free(wiring));
      Coil coil = attempt.outcome().wires();
      double excess = LimitRatio.ofWires(coil.winding(), attempt.outcome().problem().judge(), job);
      rows.add(
          new double[] {
            wiring.basis().size(),
            excess,
            coil.basis().resistance().value(coil.currents()),
            Vectors.maxAbs(coil.currents())
          });
      met = attempt.met();
      if (met || excess < least) {
        best = index;
        least = excess;
      }
    }
    Matrix columns = Matrix.ofRows(rows.toArray(double[][]::new)).transpose();
    job.report(
        new DataTable(
            "channel-search",
            "Search for the fewest channels",
            DataTable.Style.TABLE,
            List.of(
                new DataTable.Column("Channels", "", columns.row(0)),
                new DataTable.Column("Worst value over its limit", "", columns.row(1)),
                new DataTable.Column("Power", "W", columns.row(2)),
                new DataTable.Column("Greatest current", "A", columns.row(3)))));
    int count = (int) rows.get(best)[0];
    job.report(
        met
            ? Note.info("The fewest channels that meet the specification are " + count + ".")
            : Note.warning(
                "No layout of up to "
                    + (int) rows.get(rows.size() - 1)[0]
                    + " channels meets the specification. The nearest has "
                    + count
                    + "; a longer or wider coil would help."));
    return layout.apply(best);
  }
}
