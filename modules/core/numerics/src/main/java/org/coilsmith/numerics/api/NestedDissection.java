package org.coilsmith.numerics.api;

/**
 * Orders the unknowns of a mesh-like matrix for factorisation: each piece is cut along the middle
 * level of a breadth-first search, and the cut comes after both halves. EJML has no such ordering.
 */
final class NestedDissection {
  /** A piece this small is not cut: its fill costs less than the searches would. */
  private static final int SMALLEST_PIECE = 24;

  /** An unknown with more neighbours, such as a whole boundary, would shortcut every search. */
  private static final int MOST_NEIGHBOURS = 40;

  private static final int PLACED = -1;

  private final SparseMatrix matrix;
  private final int[] order;
  private final int[] level;
  private final int[] visited;
  private final int[] queue;
  private int search;
  private int free;

  private NestedDissection(SparseMatrix matrix) {
    this.matrix = matrix;
    free = matrix.rows();
    order = new int[free];
    level = new int[free];
    visited = new int[free];
    queue = new int[free];
  }

  static int[] order(SparseMatrix matrix) {
    NestedDissection dissection = new NestedDissection(matrix);
    for (int i = 0; i < matrix.rows(); i++) {
      if (matrix.start(i + 1) - matrix.start(i) > MOST_NEIGHBOURS) {
        dissection.place(i);
      }
    }
    // Each cut shrinks the piece that holds this unknown, until it is placed itself.
    for (int i = 0; i < matrix.rows(); i++) {
      while (dissection.visited[i] != PLACED) {
        dissection.cutPieceOf(i);
      }
    }
    return dissection.order;
  }

  private void cutPieceOf(int unknown) {
    int farthest = queue[spreadFrom(unknown) - 1];
    int count = spreadFrom(farthest);
    int middle = level[queue[count / 2]];
    for (int k = 0; k < count; k++) {
      if (count <= SMALLEST_PIECE || level[queue[k]] == middle) {
        place(queue[k]);
      }
    }
  }

  private int spreadFrom(int start) {
    visited[start] = ++search;
    level[start] = 0;
    queue[0] = start;
    int count = 1;
    for (int head = 0; head < count; head++) {
      for (int k = matrix.start(queue[head]); k < matrix.start(queue[head] + 1); k++) {
        int next = matrix.column(k);
        if (visited[next] != PLACED && visited[next] != search) {
          visited[next] = search;
          level[next] = level[queue[head]] + 1;
          queue[count++] = next;
        }
      }
    }
    return count;
  }

  private void place(int unknown) {
    visited[unknown] = PLACED;
    order[--free] = unknown;
  }
}
