package org.telaio.algebra.sparse;

import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;

/**
 * A fill-reducing order from the graph alone. Each part is searched breadth first from its far
 * ends, and cut at the level that is thinnest for what it separates. In a large part, a thinner cut
 * is then sought in the levels around it. The cut is numbered last.
 */
final class NestedDissection {
  private static final int SMALLEST_CUT = 6;

  /** Large parts make most of the work, so they are searched from more places. */
  private static final int LARGE_PART = 400;

  private static final int SEARCHES_OF_LARGE = 4;

  /** A cut must shrink to this share of its size to make up for parting less evenly. */
  private static final double WORTHY_GAIN = 0.85;

  /** The share of a part, on each side of a level, in which a thinner cut may lie. */
  private static final double BAND = 0.1;

  private static final int NUMBERED = Integer.MAX_VALUE;

  private final int[] starts;
  private final int[] neighbours;

  /** The level at which a search last reached each vertex. Levels rise from search to search. */
  private final int[] levels;

  private final int[] queue;

  /** For each place in the queue, whether its vertex has a neighbour on the next level. */
  private final boolean[] leadsOn;

  private final int[] order;
  private final int[] best;
  private final int[] placesInBand;
  private int bestRoot;
  private int bestPlace;
  private int bestSize;
  private double bestCost;
  private int unnumbered;
  private int nextLevel = 1;

  /** Each gain earns another try, so a regular grid is soon left alone. */
  private int thinningsLeft = 2;

  private NestedDissection(Graph graph) {
    this.starts = graph.starts();
    this.neighbours = graph.neighbours();
    this.unnumbered = graph.size();
    this.levels = new int[unnumbered];
    this.queue = new int[unnumbered];
    this.leadsOn = new boolean[unnumbered];
    this.order = new int[unnumbered];
    this.best = new int[unnumbered];
    this.placesInBand = new int[unnumbered];
  }

  static int[] order(Graph graph) {
    NestedDissection dissection = new NestedDissection(graph);
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      while (dissection.levels[vertex] != NUMBERED) {
        dissection.cut(vertex);
      }
    }
    return dissection.order;
  }

  /** Numbers a separator of the part that holds a vertex, or all of the part if it is small. */
  private void cut(int vertex) {
    Cancellation.check();
    int count = search(vertex);
    bestCost = Double.POSITIVE_INFINITY;
    if (count > SMALLEST_CUT) {
      consider(count);
      for (int n = 1; n < (count < LARGE_PART ? 2 : SEARCHES_OF_LARGE); n++) {
        // The end of the cut so far looks at the part from its side.
        search(
            n == 2 && bestSize > 0 && bestCost < Double.POSITIVE_INFINITY
                ? best[0]
                : queue[count - 1]);
        consider(count);
      }
    }
    boolean found = bestCost < Double.POSITIVE_INFINITY;
    if (found && count >= LARGE_PART && thinningsLeft > 0) {
      thin(count);
    }
    for (int k = 0; k < (found ? bestSize : count); k++) {
      int taken = found ? best[k] : queue[k];
      levels[taken] = NUMBERED;
      order[--unnumbered] = taken;
    }
  }

  /** A level of an irregular mesh is ragged, and far from the thinnest cut near it. */
  private void thin(int count) {
    search(bestRoot);
    int reach = (int) Math.min(BAND * count, Math.min(bestPlace, count - bestPlace) / 2.0);
    int first = levels[queue[bestPlace - reach]];
    int last = levels[queue[bestPlace + reach]];
    int[] band =
        IntStream.of(queue)
            .limit(count)
            .filter(v -> first <= levels[v] && levels[v] <= last)
            .toArray();
    int[] bandStarts = new int[band.length + 1];
    IntStream.Builder bandNeighbours = IntStream.builder();
    int sources = 0;
    int firstSink = 0;
    for (int i = 0; i < band.length; i++) {
      placesInBand[band[i]] = i;
      sources += levels[band[i]] == first ? 1 : 0;
      firstSink += levels[band[i]] < last ? 1 : 0;
    }
    for (int i = 0; i < band.length; i++) {
      bandStarts[i + 1] = bandStarts[i];
      for (int k = starts[band[i]]; k < starts[band[i] + 1]; k++) {
        if (first <= levels[neighbours[k]] && levels[neighbours[k]] <= last) {
          bandNeighbours.add(placesInBand[neighbours[k]]);
          bandStarts[i + 1]++;
        }
      }
    }
    int[] cut =
        ThinnestCut.of(new Graph(bandStarts, bandNeighbours.build().toArray()), sources, firstSink);
    boolean gains = cut.length < WORTHY_GAIN * bestSize;
    thinningsLeft += gains ? 1 : -1;
    if (gains) {
      bestSize = cut.length;
      for (int k = 0; k < cut.length; k++) {
        best[k] = band[cut[k]];
      }
    }
  }

  /** Keeps the last search's best level, if it beats the best so far. */
  private void consider(int count) {
    int from = -1;
    int to = -1;
    for (int start = 1, end = 1; start < count; start = end) {
      int width = 0;
      for (int level = levels[queue[start]]; end < count && levels[queue[end]] == level; end++) {
        width += leadsOn[end] ? 1 : 0;
      }
      double cost = width / ((double) (end - width) * (count - end));
      if (end < count && cost < bestCost) {
        bestCost = cost;
        bestRoot = queue[0];
        bestPlace = (start + end) / 2;
        from = start;
        to = end;
      }
    }
    bestSize = from < 0 ? bestSize : 0;
    for (int k = from; k < to; k++) {
      if (leadsOn[k]) {
        best[bestSize++] = queue[k];
      }
    }
  }

  private int search(int root) {
    int first = nextLevel;
    int count = 1;
    queue[0] = root;
    levels[root] = first;
    for (int head = 0; head < count; head++) {
      count = visit(head, first, count);
    }
    nextLevel = Math.addExact(levels[queue[count - 1]], 1);
    return count;
  }

  private int visit(int head, int firstLevel, int queued) {
    int vertex = queue[head];
    int next = levels[vertex] + 1;
    int count = queued;
    boolean leads = false;
    for (int k = starts[vertex]; k < starts[vertex + 1]; k++) {
      int other = neighbours[k];
      if (levels[other] < firstLevel) {
        levels[other] = next;
        queue[count++] = other;
      }
      leads |= levels[other] == next;
    }
    leadsOn[head] = leads;
    return count;
  }
}
