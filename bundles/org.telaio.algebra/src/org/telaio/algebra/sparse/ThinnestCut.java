package org.telaio.algebra.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The fewest vertices that part one side of a band of a graph from the other. By Menger's theorem
 * they are as many as the disjoint paths across it, and are found where no further path gets by.
 *
 * <p>A search enters a vertex and leaves it in two states, 2v and 2v + 1.
 */
final class ThinnestCut {
  private static final int NONE = -1;
  private static final int SOURCE = -2;

  private final Graph band;
  private final int sources;
  private final int firstSink;

  /** For each vertex on a path, the one before it. */
  private final int[] before;

  private final int[] parents;
  private final int[] roots;
  private final int[] queue;

  private ThinnestCut(Graph band, int sources, int firstSink) {
    this.band = band;
    this.sources = sources;
    this.firstSink = firstSink;
    this.before = new int[band.size()];
    this.parents = new int[2 * band.size()];
    this.roots = new int[parents.length];
    this.queue = new int[parents.length];
    Arrays.fill(before, NONE);
  }

  /** One side is the band's first vertices, and the other is its last. */
  static int[] of(Graph band, int sources, int firstSink) {
    ThinnestCut cut = new ThinnestCut(band, sources, firstSink);
    boolean grew;
    do {
      grew = cut.addPaths();
    } while (grew);
    return IntStream.range(0, band.size())
        .filter(v -> cut.parents[2 * v] != NONE && cut.parents[2 * v + 1] == NONE)
        .toArray();
  }

  /** Searches from all sources at once. Their trees share no state, so each may add a path. */
  private boolean addPaths() {
    Arrays.fill(parents, NONE);
    boolean[] done = new boolean[sources];
    boolean grew = false;
    int count = 0;
    for (int v = 0; v < sources; v++) {
      parents[2 * v] = SOURCE;
      roots[2 * v] = v;
      queue[count++] = 2 * v;
    }
    for (int head = 0; head < count; head++) {
      int state = queue[head];
      if (done[roots[state]]) {
        continue;
      }
      if (state % 2 == 1 && state / 2 >= firstSink) {
        addPath(state);
        done[roots[state]] = true;
        grew = true;
      } else {
        count = expand(state, count);
      }
    }
    return grew;
  }

  private int expand(int state, int queued) {
    int v = state / 2;
    if (state % 2 == 0) {
      // A vertex that is taken can be left only by undoing its path.
      return before[v] == SOURCE
          ? queued
          : reach(2 * (before[v] == NONE ? v : before[v]) + 1, state, queued);
    }
    int count = before[v] == NONE ? queued : reach(2 * v, state, queued);
    for (int k = band.starts()[v]; k < band.starts()[v + 1]; k++) {
      count = reach(2 * band.neighbours()[k], state, count);
    }
    return count;
  }

  private int reach(int state, int parent, int queued) {
    if (parents[state] != NONE) {
      return queued;
    }
    parents[state] = parent;
    roots[state] = roots[parent];
    queue[queued] = state;
    return queued + 1;
  }

  private void addPath(int end) {
    for (int state = end; state != SOURCE; state = parents[state]) {
      if (state % 2 == 0) {
        int parent = parents[state];
        before[state / 2] = parent == SOURCE ? SOURCE : parent / 2 == state / 2 ? NONE : parent / 2;
      }
    }
  }
}
