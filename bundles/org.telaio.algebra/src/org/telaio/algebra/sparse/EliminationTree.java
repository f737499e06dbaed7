package org.telaio.algebra.sparse;

/**
 * The elimination tree of a graph, renumbered so that each subtree is a run that ends in its root.
 *
 * @param graph with the vertices in that numbering
 * @param numbers for each vertex of the first graph, its number
 * @param parents −1 for a root
 */
record EliminationTree(Graph graph, int[] numbers, int[] parents) {
  static EliminationTree of(Graph graph, int[] order) {
    int size = order.length;
    int[] parents = parents(graph, order);
    int[] sizes = new int[size];
    for (int k = 0; k < size; k++) {
      sizes[k]++;
      if (parents[k] >= 0) {
        sizes[parents[k]] += sizes[k];
      }
    }
    // From the roots down, each subtree takes the last free numbers of its parent's run.
    int[] renumbered = new int[size];
    int[] free = new int[size];
    int freeForRoots = size;
    int[] numbers = new int[size];
    int[] renumberedParents = new int[size];
    for (int k = size - 1; k >= 0; k--) {
      int parent = parents[k];
      renumbered[k] = (parent < 0 ? freeForRoots : free[parent]) - 1;
      if (parent < 0) {
        freeForRoots -= sizes[k];
      } else {
        free[parent] -= sizes[k];
      }
      free[k] = renumbered[k];
      numbers[order[k]] = renumbered[k];
      renumberedParents[renumbered[k]] = parent < 0 ? -1 : renumbered[parent];
    }
    return new EliminationTree(graph.merged(numbers, size), numbers, renumberedParents);
  }

  private static int[] parents(Graph graph, int[] order) {
    int[] places = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      places[order[k]] = k;
    }
    int[] parents = new int[order.length];
    int[] ancestors = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      parents[k] = -1;
      ancestors[k] = k;
      for (int p = graph.starts()[order[k]]; p < graph.starts()[order[k] + 1]; p++) {
        for (int i = places[graph.neighbours()[p]]; i < k; ) {
          int next = ancestors[i];
          ancestors[i] = k;
          parents[i] = next == i ? k : parents[i];
          i = next == i ? k : next;
        }
      }
    }
    return parents;
  }

  /** For each vertex, the weight of the later ones that it is tied to when its turn comes. */
  int[] borders(int[] weights) {
    int[] borders = new int[parents.length];
    int[] seenBy = new int[parents.length];
    for (int k = 0; k < parents.length; k++) {
      addToBorders(k, weights[k], borders, seenBy);
    }
    return borders;
  }

  private void addToBorders(int vertex, int weight, int[] borders, int[] seenBy) {
    for (int p = graph.starts()[vertex]; p < graph.starts()[vertex + 1]; p++) {
      for (int i = graph.neighbours()[p]; i < vertex && seenBy[i] != vertex; i = parents[i]) {
        seenBy[i] = vertex;
        borders[i] += weight;
      }
    }
  }
}
