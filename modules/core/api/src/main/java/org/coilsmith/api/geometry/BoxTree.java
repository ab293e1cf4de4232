package org.coilsmith.api.geometry;

import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A bounding-box hierarchy over numbered items, such as triangles or segments. Thread-safe. */
public final class BoxTree {
  private static final int LEAF = 4;

  private final int[] order;

  /** Six numbers for each node; the children of node i are 2 i + 1 and 2 i + 2. */
  private final double[] boxes;

  /** Six numbers for each item, in order. Testing them is cheaper than any item's distance. */
  private final double[] itemBoxes;

  /** Builds the tree from each item's least and greatest corner. */
  public BoxTree(Points lows, Points highs) {
    int count = lows.size();
    order = spatialOrder(Points.generate(count, i -> lows.get(i).towards(highs.get(i), 0.5)));
    boxes = new double[6 * 4 * Math.max(1, Integer.highestOneBit(count / LEAF))];
    itemBoxes = new double[6 * count];
    for (int k = 0; k < count; k++) {
      for (int axis = 0; axis < 3; axis++) {
        itemBoxes[6 * k + axis] = lows.get(order[k], axis);
        itemBoxes[6 * k + 3 + axis] = highs.get(order[k], axis);
      }
    }
    fit(0, 0, count);
  }

  /** A tree over items that each span the points of the same index in all the lists. */
  public static BoxTree spanning(Points first, Points... others) {
    double[] low = first.coordinates();
    double[] high = first.coordinates();
    for (Points other : others) {
      for (int k = 0; k < low.length; k++) {
        low[k] = Math.min(low[k], other.get(k / 3, k % 3));
        high[k] = Math.max(high[k], other.get(k / 3, k % 3));
      }
    }
    return new BoxTree(Points.ofCoordinates(low), Points.ofCoordinates(high));
  }

  /** The indices of the points, arranged by repeated halving so that neighbours stay together. */
  public static int[] spatialOrder(Points points) {
    int[] order = IntStream.range(0, points.size()).toArray();
    bisect(points.coordinates(), order, 0, order.length);
    return order;
  }

  /** Visits every item whose box comes within the radius of the centre. */
  public void forEachNear(Vec3 centre, double radius, IntConsumer visit) {
    nearest(
        centre,
        radius,
        item -> {
          visit.accept(item);
          return Double.POSITIVE_INFINITY;
        });
  }

  /**
   * The item at the least distance below the limit, or -1.
   *
   * @param distance of an item from the point; never less than that of its box
   */
  public int nearest(Vec3 point, double limit, IntToDoubleFunction distance) {
    Search search = new Search(point, limit, distance);
    search.visit(0, 0, order.length, search.squaredGap(boxes, 0));
    return search.best;
  }

  private final class Search {
    private final Vec3 point;
    private final IntToDoubleFunction distance;
    private double limit;
    private int best = -1;

    Search(Vec3 point, double limit, IntToDoubleFunction distance) {
      this.point = point;
      this.limit = limit;
      this.distance = distance;
    }

    void visit(int node, int from, int to, double squaredGap) {
      if (squaredGap > limit * limit) {
        return;
      }
      if (to - from <= LEAF) {
        for (int k = from; k < to; k++) {
          double d =
              squaredGap(itemBoxes, k) > limit * limit ? limit : distance.applyAsDouble(order[k]);
          if (d < limit) {
            limit = d;
            best = order[k];
          }
        }
        return;
      }
      int middle = (from + to) >>> 1;
      double left = squaredGap(boxes, 2 * node + 1);
      double right = squaredGap(boxes, 2 * node + 2);
      if (left <= right) {
        visit(2 * node + 1, from, middle, left);
        visit(2 * node + 2, middle, to, right);
      } else {
        visit(2 * node + 2, middle, to, right);
        visit(2 * node + 1, from, middle, left);
      }
    }

    double squaredGap(double[] all, int box) {
      double dx = gap(point.x(), all[6 * box], all[6 * box + 3]);
      double dy = gap(point.y(), all[6 * box + 1], all[6 * box + 4]);
      double dz = gap(point.z(), all[6 * box + 2], all[6 * box + 5]);
      return dx * dx + dy * dy + dz * dz;
    }

    private static double gap(double value, double low, double high) {
      return value < low ? low - value : value > high ? value - high : 0;
    }
  }

  private void fit(int node, int from, int to) {
    boolean leaf = to - from <= LEAF;
    if (!leaf) {
      int middle = (from + to) >>> 1;
      fit(2 * node + 1, from, middle);
      fit(2 * node + 2, middle, to);
    }
    double[] parts = leaf ? itemBoxes : boxes;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int k = leaf ? from : 2 * node + 1; k < (leaf ? to : 2 * node + 3); k++) {
        low = Math.min(low, parts[6 * k + axis]);
        high = Math.max(high, parts[6 * k + 3 + axis]);
      }
      boxes[6 * node + axis] = low;
      boxes[6 * node + 3 + axis] = high;
    }
  }

  private static void bisect(double[] xyz, int[] order, int from, int to) {
    if (to - from <= LEAF) {
      return;
    }
    int widest = 0;
    double width = -1;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int k = from; k < to; k++) {
        double value = xyz[3 * order[k] + axis];
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      if (high - low > width) {
        width = high - low;
        widest = axis;
      }
    }
    int middle = (from + to) >>> 1;
    partition(xyz, widest, order, from, to - 1, middle);
    bisect(xyz, order, from, middle);
    bisect(xyz, order, middle, to);
  }

  /** Hoare's selection: puts the item of this rank in its place, with lesser ones before it. */
  private static void partition(
      double[] xyz, int axis, int[] order, int first, int last, int rank) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = xyz[3 * order[rank] + axis];
      int i = low;
      int j = high;
      while (i <= j) {
        while (xyz[3 * order[i] + axis] < pivot) {
          i++;
        }
        while (xyz[3 * order[j] + axis] > pivot) {
          j--;
        }
        if (i <= j) {
          int swapped = order[i];
          order[i++] = order[j];
          order[j--] = swapped;
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
  }
}
