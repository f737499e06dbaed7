package org.telaio.algebra.linear;

import java.util.BitSet;

/**
 * A fill-reducing order from the graph alone. Each part is searched breadth first from a far
 * vertex, cut at the thinnest level near its middle, and that level is numbered last.
 */
final class NestedDissection {
  private static final int SMALLEST_CUT = 12;
  private static final double LEAST_SIDE = 0.35;

  private final SymmetricMatrix graph;
  private final int[] levels;
  private final int[] stamps;
  private final int[] queue;
  private final BitSet numbered = new BitSet();
  private final int[] order;
  private int unnumbered;
  private int stamp;

  private NestedDissection(SymmetricMatrix graph, int vertices) {
    this.graph = graph;
    this.levels = new int[vertices];
    this.stamps = new int[vertices];
    this.queue = new int[vertices];
    this.order = new int[vertices];
    this.unnumbered = vertices;
  }

  /** Orders the first so many vertices, ignoring the others. */
  static int[] order(SymmetricMatrix graph, int vertices) {
    NestedDissection dissection = new NestedDissection(graph, vertices);
    for (int vertex = 0; vertex < vertices; vertex++) {
      while (!dissection.numbered.get(vertex)) {
        dissection.cut(vertex);
      }
    }
    return dissection.order;
  }

  /** Numbers a separator of the part that holds a vertex, or all of the part if it is small. */
  private void cut(int vertex) {
    int count = search(queue[search(vertex) - 1]);
    int depth = levels[queue[count - 1]];
    int from = 0;
    int to = count;
    for (int start = 0, end = 0; count > SMALLEST_CUT && depth > 1 && start < count; start = end) {
      while (end < count && levels[queue[end]] == levels[queue[start]]) {
        end++;
      }
      boolean central = end > LEAST_SIDE * count && start < (1 - LEAST_SIDE) * count;
      if (central && end - start < to - from) {
        from = start;
        to = end;
      }
    }
    for (int k = from; k < to; k++) {
      numbered.set(queue[k]);
      order[--unnumbered] = queue[k];
    }
  }

  private int search(int root) {
    stamp++;
    int count = 1;
    queue[0] = root;
    stamps[root] = stamp;
    levels[root] = 0;
    for (int head = 0; head < count; head++) {
      int vertex = queue[head];
      for (int k = graph.starts()[vertex]; k < graph.starts()[vertex + 1]; k++) {
        int next = graph.columns()[k];
        if (next < stamps.length && stamps[next] != stamp && !numbered.get(next)) {
          stamps[next] = stamp;
          levels[next] = levels[vertex] + 1;
          queue[count++] = next;
        }
      }
    }
    return count;
  }
}
