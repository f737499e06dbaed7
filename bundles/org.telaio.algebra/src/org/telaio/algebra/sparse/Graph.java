package org.telaio.algebra.sparse;

import java.util.Arrays;

/** An undirected graph without loops, as each vertex's run of neighbours. */
record Graph(int[] starts, int[] neighbours) {
  int size() {
    return starts.length - 1;
  }

  int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  /** The graph in which the vertices of each group are one. Those of group −1 are left out. */
  Graph merged(int[] groups, int count) {
    Graph members = membersOf(groups, count);
    int[] mergedStarts = new int[count + 1];
    int[] merged = new int[Math.min(neighbours.length, 8 * count)];
    int[] seenBy = new int[count];
    Arrays.fill(seenBy, -1);
    int n = 0;
    for (int group = 0; group < count; group++) {
      seenBy[group] = group;
      for (int m = members.starts[group]; m < members.starts[group + 1]; m++) {
        int vertex = members.neighbours[m];
        if (n + degree(vertex) > merged.length) {
          merged = Arrays.copyOf(merged, 2 * n + degree(vertex));
        }
        n = gather(vertex, groups, seenBy, group, merged, n);
      }
      mergedStarts[group + 1] = n;
    }
    return new Graph(mergedStarts, merged);
  }

  private int gather(int vertex, int[] groups, int[] seenBy, int own, int[] merged, int from) {
    int n = from;
    for (int k = starts[vertex]; k < starts[vertex + 1]; k++) {
      int other = groups[neighbours[k]];
      if (other >= 0 && seenBy[other] != own) {
        seenBy[other] = own;
        merged[n++] = other;
      }
    }
    return n;
  }

  /** For each group, the ascending run of the items that name it. */
  static Graph membersOf(int[] groups, int count) {
    int[] starts = new int[count + 1];
    for (int group : groups) {
      starts[group + 1] += group < 0 ? 0 : 1;
    }
    for (int group = 0; group < count; group++) {
      starts[group + 1] += starts[group];
    }
    int[] next = Arrays.copyOf(starts, count);
    int[] members = new int[starts[count]];
    for (int item = 0; item < groups.length; item++) {
      if (groups[item] >= 0) {
        members[next[groups[item]]++] = item;
      }
    }
    return new Graph(starts, members);
  }
}
