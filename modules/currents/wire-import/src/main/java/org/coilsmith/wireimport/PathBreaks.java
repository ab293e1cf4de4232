package org.coilsmith.wireimport;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvTable;

/** Finds where one path ends and the next begins, in a table that does not name them. */
final class PathBreaks {
  /** The cosine of a corner of 70°. */
  private static final double SHARP = 0.34;

  private static final int FEWEST_JUDGED = 12;

  private final CsvTable table;
  private final Points points;

  private final BitSet parted = new BitSet();
  private final BitSet runOn = new BitSet();
  private final BitSet jumps = new BitSet();
  private final BitSet scrambled = new BitSet();

  /** Some programs write an empty line after every row. */
  private final boolean doubleSpaced;

  PathBreaks(CsvTable table, Points points) {
    this.table = table;
    this.points = points;
    long breaks = IntStream.range(0, table.rowCount()).filter(table::followsBreak).count();
    doubleSpaced = 2 * breaks >= table.rowCount();
  }

  /** A path ends where it comes back to its first point, or at an empty line. */
  List<List<Integer>> split(List<Integer> rows) {
    List<List<Integer>> paths = new ArrayList<>();
    int from = 0;
    double longest = 0;
    for (int k = 0; k < rows.size(); k++) {
      longest = k > from ? Math.max(longest, distance(rows, k - 1, k)) : 0;
      if (k == rows.size() - 1 || endsAt(rows, from, k, longest)) {
        paths.add(rows.subList(from, k + 1));
        from = k + 1;
      }
    }
    return paths;
  }

  private boolean endsAt(List<Integer> rows, int from, int k, double longest) {
    double toStart = distance(rows, from, k);
    if (k > from + 2 && toStart < 1e-12) {
      return true;
    }
    int next = rows.get(k + 1);
    double step = distance(rows, k, k + 1);
    boolean nearlyClosed = k >= from + 2 && toStart < 1.2 * longest;
    boolean closesNext = distance(rows, from, k + 1) < 1e-12;
    if (!doubleSpaced && table.followsBreak(next)) {
      // An empty line may also be a slip in the middle of a wire, which then goes on as before.
      boolean twoFollow = k + 2 < rows.size() && !table.followsBreak(rows.get(k + 2));
      double after = twoFollow ? distance(rows, k + 1, k + 2) : 0;
      boolean lonePiece =
          k == from + 1 && (k + 3 >= rows.size() || table.followsBreak(rows.get(k + 3)));
      boolean ends =
          k > from
              && twoFollow
              && !closesNext
              && (nearlyClosed || lonePiece || step > 1.5 * Math.max(longest, after));
      (ends ? parted : runOn).set(next);
      return ends;
    }
    if (nearlyClosed && k > from + 4 && !closesNext && step > 3 * longest) {
      jumps.set(next);
    }
    return false;
  }

  /** Points in no order double back at most corners, as hardly any wire does. */
  void checkOrder(List<Integer> rows) {
    long sharp =
        IntStream.range(2, rows.size())
            .filter(
                k -> {
                  Vec3 corner = points.get(rows.get(k - 1));
                  Vec3 back = points.get(rows.get(k - 2)).minus(corner);
                  Vec3 on = points.get(rows.get(k)).minus(corner);
                  return back.dot(on) > SHARP * back.norm() * on.norm();
                })
            .count();
    if (rows.size() >= FEWEST_JUDGED && 3 * sharp > rows.size()) {
      scrambled.set(rows.get(0));
    }
  }

  /** Says what was made of each doubtful place. */
  void report() {
    table.warn(
        scrambled,
        "the path that starts here doubles back again and again, so its rows may not be in the order of the wire; sort them, or in COMSOL set Data format to Sectionwise");
    table.note(parted, "a new path starts here, after a break in the table");
    table.warn(
        runOn,
        "the wire is taken to run on across the break before this; to part it there, add a column \"path\"");
    table.warn(
        jumps,
        "the wire jumps here from a nearly closed loop, and the jump is taken as wire; if a new loop starts, put an empty line before it");
  }

  private double distance(List<Integer> rows, int one, int other) {
    return points.get(rows.get(one)).distance(points.get(rows.get(other)));
  }
}
