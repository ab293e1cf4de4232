package org.coilsmith.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.joining.api.Carrier;
import org.coilsmith.joining.api.Polyline;

/**
 * Lifts a wire that lies on the surface over whatever is in its way, as a winder would: {@link
 * Precedence} says which goes over which. Clearance comes from here, not from the route, so it
 * holds however the route runs.
 */
final class CrossoverLifter {
  /** Caps the height, so that wires that must each lie over the other do not climb for ever. */
  private static final int MOST_LAYERS = 8;

  /** Each passes a lift on to the next wire above. This bounds the time where they never settle. */
  private static final int MOST_SWEEPS = 40;

  /** Each searches the whole wire again. What is left after them goes to {@link FaultRelaxer}. */
  private static final int MOST_CHECKS = 5;

  /**
   * Crossings within so many ramps are bridged. More saves bends, but leaves more wire off the
   * surface.
   */
  private static final int BRIDGED_RAMPS = 4;

  /** A rise below this share of a layer is no move. */
  private static final double SETTLED = 1e-3;

  /** A contact that is left is lifted to this much room, so that one more check usually does. */
  private static final double AIMED_ROOM = 1.05;

  /** Just over 1, so that thinning the line afterwards makes no new contact. */
  private static final double CHECKED_ROOM = 1.005;

  /** They need be no shorter than this share of the bend radius, which bounds their number. */
  private static final double STEP_BY_RADIUS = 0.1;

  /**
   * Pieces that may climb are this share of the conductor's room, so that a crossing is resolved.
   */
  private static final double STEP_BY_SIZE = 0.5;

  /** One piece that must lie this far above another, in metres. */
  private record Over(int upper, int lower, double rise) {}

  private final JoinRules rules;
  private final Polyline base;
  private final boolean[] turns;
  private final Carrier carrier;
  private final boolean liftTurns;
  private final Vec3[] ups;
  private final List<Over> overs = new ArrayList<>();
  private double[] heights;

  private CrossoverLifter(
      CourseBuilder.Course course, Carrier carrier, JoinRules rules, boolean liftTurns) {
    this.rules = rules;
    this.base = course.line();
    this.turns = course.turns();
    this.carrier = carrier;
    this.liftTurns = liftTurns;
    this.heights = new double[base.size()];
    this.ups = new Vec3[base.size()];
  }

  /**
   * The wire in space.
   *
   * @param liftTurns whether turns cross over each other too; not if the loops overlap by design,
   *     since they would pile up
   */
  static Polyline of(
      CourseBuilder.Course course, Carrier carrier, JoinRules rules, boolean liftTurns) {
    CrossoverLifter coarse = new CrossoverLifter(course, carrier, rules, liftTurns);
    return new CrossoverLifter(coarse.refined(), carrier, rules, liftTurns).drape();
  }

  /** The course with short pieces wherever it may have to climb. */
  private CourseBuilder.Course refined() {
    BitSet climbs = new BitSet();
    for (int i = 0; i < base.size() - 1; i++) {
      climbs.set(i, !isTurn(i));
    }
    if (liftTurns) {
      for (Contacts.Contact contact :
          Contacts.of(base, rules, 1, i -> carrier.normalAt(base.point(i)), this::isTurn)) {
        if (isTurn(contact.first()) && isTurn(contact.second())) {
          climbs.set(contact.second());
        }
      }
    }
    BitSet fine = new BitSet();
    climbs.stream()
        .forEach(
            i ->
                fine.set(
                    base.pieceAt(base.along(i) - rules.rampLength()),
                    base.pieceAt(base.along(i + 1) + rules.rampLength()) + 1));
    double step =
        Math.max(
            STEP_BY_SIZE * Math.min(rules.pitch(), 2 * rules.rise()),
            STEP_BY_RADIUS * rules.bendRadius());
    List<Vec3> points = new ArrayList<>(List.of(base.point(0)));
    BitSet onTurns = new BitSet();
    for (int i = 0; i < base.size() - 1; i++) {
      int parts = fine.get(i) ? (int) Math.ceil((base.along(i + 1) - base.along(i)) / step) : 1;
      for (int k = 1; k <= parts; k++) {
        onTurns.set(points.size(), k < parts ? isTurn(i) : turns[i + 1]);
        points.add(
            k < parts
                ? base.point(i).towards(base.point(i + 1), (double) k / parts)
                : base.point(i + 1));
      }
    }
    boolean[] flags = new boolean[points.size()];
    onTurns.stream().forEach(i -> flags[i] = true);
    return new CourseBuilder.Course(Polyline.of(points), flags);
  }

  private Polyline drape() {
    carrier.upAlong(base).toArray(ups);
    List<Contacts.Contact> contacts = Contacts.of(base, rules, 1, i -> ups[i], i -> true);
    Precedence order = new Precedence(contacts, this::isTurn);
    contacts.forEach(contact -> separate(contact, order.upper(contact), false));
    Polyline wire = settle();
    // Lifted wires draw together over a hollow, so the result itself is checked.
    for (int check = 0; check < MOST_CHECKS && wire.size() == base.size(); check++) {
      int before = overs.size();
      Contacts.of(wire, rules, CHECKED_ROOM, i -> ups[i], i -> heights[i] > 0 || heights[i + 1] > 0)
          .forEach(contact -> separate(contact, order.upper(contact), true));
      if (overs.size() == before) {
        break;
      }
      wire = settle();
    }
    return wire;
  }

  private void separate(Contacts.Contact contact, int upper, boolean lifted) {
    int first = contact.first();
    int second = contact.second();
    if (isTurn(first) && isTurn(second) && !liftTurns) {
      return;
    }

    int lower = first + second - upper;
    // The two need not lie at quite the same height to begin with.
    Segments.Gap gap =
        Segments.gap(
            base.point(upper), base.point(upper + 1), base.point(lower), base.point(lower + 1));
    double below = gap.to().minus(gap.from()).dot(ups[upper]);
    double rise = rules.lift() + (gap.length() < 0.5 * rules.pitch() ? below : Math.min(0, below));
    if (lifted) {
      rise =
          Math.max(
              rise,
              heights[upper]
                  - Math.max(heights[lower], heights[lower + 1])
                  + (AIMED_ROOM - contact.room()) * rules.lift());
    }
    overs.add(new Over(upper, lower, rise));
  }

  /** Raises each piece above those under it, until nothing moves. */
  private Polyline settle() {
    double[] needed = new double[base.size()];
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      boolean raised = false;
      for (Over over : overs) {
        double height =
            Math.min(
                MOST_LAYERS * rules.lift(),
                Math.max(heights[over.lower()], heights[over.lower() + 1]) + over.rise());
        for (int i = over.upper(); i <= over.upper() + 1; i++) {
          raised |= height > heights[i] + SETTLED * rules.lift();
          needed[i] = Math.max(needed[i], height);
        }
      }
      if (!raised && sweep > 0) {
        break;
      }
      heights = ramped(bridged(needed));
    }
    return Polyline.of(
        IntStream.range(0, base.size())
            .mapToObj(i -> base.point(i).plus(heights[i], ups[i]))
            .toList());
  }

  /** A link stays up between two crossings that follow soon, rather than dipping to the surface. */
  private double[] bridged(double[] needed) {
    double[] level = needed.clone();
    int last = -1;
    for (int i = 0; i < level.length; i++) {
      if (turns[i]) {
        last = -1;
      } else if (needed[i] > 0) {
        if (last >= 0 && base.along(i) - base.along(last) < BRIDGED_RAMPS * rules.rampLength()) {
          Arrays.fill(
              level, last + 1, i, Math.min(rules.lift(), Math.min(needed[last], needed[i])));
        }
        last = i;
      }
    }
    return level;
  }

  /**
   * The heights with ramps that bend no more sharply than allowed: a parabola of twice the radius
   * is hung on every point, and one of the radius is then rolled over the result.
   */
  private double[] ramped(double[] needed) {
    double radius = rules.rampRadius();
    double[] hung = needed.clone();
    for (int i = 0; i < needed.length; i++) {
      for (int step = -1; step <= 1 && needed[i] > 0; step += 2) {
        // Beyond a point that is at least as high, that point's own parabola is the higher.
        for (int j = i + step; j >= 0 && j < needed.length && needed[j] < needed[i]; j += step) {
          double height = needed[i] - square(base.along(j) - base.along(i)) / (4 * radius);
          if (height <= 0) {
            break;
          }
          hung[j] = Math.max(hung[j], height);
        }
      }
    }
    double[] rolled = hung.clone();
    for (int i = 0; i < needed.length; i++) {
      for (int step = -1; step <= 1; step += 2) {
        for (int j = i + step; j >= 0 && j < needed.length; j += step) {
          double climb = square(base.along(j) - base.along(i)) / (2 * radius);
          if (needed[i] + climb >= rolled[i]) {
            break;
          }
          rolled[i] = Math.min(rolled[i], hung[j] + climb);
        }
      }
    }
    return rolled;
  }

  private boolean isTurn(int piece) {
    return turns[piece] && turns[piece + 1];
  }

  private static double square(double value) {
    return value * value;
  }
}
