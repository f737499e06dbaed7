package org.telaio.algebra.sparse;

/**
 * An order of elimination that keeps a factor sparse. Vertices with two neighbours or fewer cost
 * nothing, so they go first: split members, freed ends, overhangs. What is left is dissected.
 */
final class FillOrder {
  /** The least share of a graph that is worth one more round of thinning. */
  private static final double WORTH_THINNING = 0.02;

  private FillOrder() {}

  static int[] of(Graph graph) {
    int size = graph.size();
    int[] merged = new int[size];
    int[] order = new int[size];
    int kept = 0;
    for (int vertex = 0; vertex < size; vertex++) {
      merged[vertex] = graph.degree(vertex) > 2 ? kept : -1;
      if (merged[vertex] >= 0) {
        order[kept++] = vertex;
      }
    }
    if (size - kept <= WORTH_THINNING * size) {
      return NestedDissection.order(graph);
    }
    // To eliminate such a vertex is to merge it with a neighbour.
    int count = kept;
    for (int head = 0; head < count; head++) {
      int vertex = order[head];
      for (int k = graph.starts()[vertex]; k < graph.starts()[vertex + 1]; k++) {
        int next = graph.neighbours()[k];
        if (merged[next] < 0) {
          merged[next] = merged[vertex];
          order[count++] = next;
        }
      }
    }
    int[] whole = new int[size];
    int n = 0;
    for (int vertex = 0; vertex < size; vertex++) {
      if (merged[vertex] < 0) {
        whole[n++] = vertex;
      }
    }
    for (int k = count - 1; k >= kept; k--) {
      whole[n++] = order[k];
    }
    for (int vertex : of(graph.merged(merged, kept))) {
      whole[n++] = order[vertex];
    }
    return whole;
  }
}
