package org.telaio.algebra.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * The plan of a factorisation: runs of unknowns that are eliminated together in one dense front.
 * Children come before their parent. Unknowns get positions, and the highest is eliminated first.
 */
public final class FrontTree {
  /** So few pivots share a front whatever zeros that brings. */
  private static final int SMALL_FRONT = 12;

  /** The share of zeros that a larger front takes on to grow. */
  private static final double MOST_ZEROS = 0.08;

  private final EliminationTree tree;

  /** For each vertex, its unknowns; the first has position size − 1 − start. */
  private final Graph unknowns;

  private final int[] positions;
  private final List<Front> fronts = new ArrayList<>();

  /** Takes the groups as {@link SparseLdl} does. */
  public FrontTree(SymmetricMatrix matrix, int[] groups) {
    int[] vertices = new int[matrix.size()];
    int count = number(matrix, groups, vertices);
    Graph graph = new Graph(matrix.starts(), matrix.columns()).merged(vertices, count);
    this.tree = EliminationTree.of(graph, FillOrder.of(graph));
    for (int i = 0; i < vertices.length; i++) {
      if (i < groups.length) {
        vertices[i] = tree.numbers()[vertices[i]];
        continue;
      }
      for (int k = matrix.starts()[i]; k < matrix.starts()[i + 1]; k++) {
        vertices[i] = Math.max(vertices[i], vertices[matrix.columns()[k]]);
      }
    }
    this.unknowns = Graph.membersOf(vertices, count);
    this.positions = new int[vertices.length];
    for (int k = 0; k < positions.length; k++) {
      positions[unknowns.neighbours()[k]] = positions.length - 1 - k;
    }
    buildFronts(runEnds());
  }

  /**
   * One vertex for each group, and for each unknown that is tied to nothing; −1 for multipliers.
   */
  private static int number(SymmetricMatrix matrix, int[] groups, int[] vertices) {
    Arrays.fill(vertices, -1);
    int[] ofGroups = new int[Arrays.stream(groups).max().orElse(0) + 1];
    int count = 0;
    for (int i = 0; i < groups.length; i++) {
      if (matrix.starts()[i + 1] - matrix.starts()[i] <= 1) {
        vertices[i] = count++;
      } else {
        ofGroups[groups[i]] = ofGroups[groups[i]] == 0 ? ++count : ofGroups[groups[i]];
        vertices[i] = ofGroups[groups[i]] - 1;
      }
    }
    return count;
  }

  int[] positions() {
    return positions;
  }

  int unknownAt(int position) {
    return unknowns.neighbours()[positions.length - 1 - position];
  }

  /** For one factorisation. The plan serves any number of them. */
  List<Front> fronts() {
    Deque<Front> waiting = new ArrayDeque<>();
    List<Front> fresh = new ArrayList<>(fronts.size());
    fronts.forEach(front -> fresh.add(front.afresh(waiting)));
    return fresh;
  }

  /** The last vertex of each front. */
  private BitSet runEnds() {
    int[] parents = tree.parents();
    int[] weights = new int[parents.length];
    int[] below = new int[parents.length];
    for (int k = 0; k < parents.length; k++) {
      weights[k] = unknowns.degree(k);
      below[k] += weights[k];
      if (parents[k] >= 0) {
        below[parents[k]] += below[k];
      }
    }
    int[] borders = tree.borders(weights);
    BitSet ends = new BitSet();
    long pivots = 0;
    long zeros = 0;
    for (int k = 0; k < parents.length; k++) {
      pivots += weights[k];
      int parent = parents[k];
      if (parent >= 0 && below[parent] <= SMALL_FRONT) {
        continue;
      }
      if (parent == k + 1) {
        zeros += pivots * (weights[parent] + borders[parent] - borders[k]);
        long grown = pivots + weights[parent];
        if (grown <= SMALL_FRONT || zeros <= MOST_ZEROS * grown * (grown / 2.0 + borders[parent])) {
          continue;
        }
      }
      ends.set(k);
      pivots = 0;
      zeros = 0;
    }
    return ends;
  }

  private void buildFronts(BitSet ends) {
    // A front's children are the last ones that still wait for a parent.
    Deque<Front> waiting = new ArrayDeque<>();
    Deque<int[]> waitingBorders = new ArrayDeque<>();
    Border border = new Border(tree.parents().length);
    Graph graph = tree.graph();
    for (int first = 0; first < graph.size(); first = border.last + 1) {
      border.begin(ends.nextSetBit(first));
      border.add(graph.neighbours(), graph.starts()[first], graph.starts()[border.last + 1]);
      List<Front> children = new ArrayList<>();
      while (!waiting.isEmpty() && waitingBorders.element()[0] <= border.last) {
        int[] ofChild = waitingBorders.pop();
        border.add(ofChild, 0, ofChild.length);
        children.add(waiting.pop());
      }
      int[] vertices = border.sorted();
      Front front = front(first, border.last, vertices, children);
      fronts.add(front);
      if (vertices.length > 0) {
        waiting.push(front);
        waitingBorders.push(vertices);
      }
    }
  }

  private Front front(int first, int last, int[] border, List<Front> children) {
    int[] starts = unknowns.starts();
    int kept = 0;
    for (int vertex : border) {
      kept += unknowns.degree(vertex);
    }
    int[] rows = new int[kept + starts[last + 1] - starts[first]];
    int n = rows.length;
    for (int k = starts[first]; k < starts[last + 1]; k++) {
      rows[--n] = positions.length - 1 - k;
    }
    for (int vertex : border) {
      for (int k = starts[vertex]; k < starts[vertex + 1]; k++) {
        rows[--n] = positions.length - 1 - k;
      }
    }
    return new Front(rows, kept, children);
  }

  /** Gathers the vertices that come after a front's last. */
  private static final class Border {
    private final int[] seenBy;
    private final int[] found;
    private int count;
    private int last;

    Border(int size) {
      seenBy = new int[size];
      found = new int[size];
    }

    void begin(int lastVertex) {
      last = lastVertex;
      count = 0;
    }

    void add(int[] vertices, int from, int to) {
      for (int k = from; k < to; k++) {
        if (vertices[k] > last && seenBy[vertices[k]] != last + 1) {
          seenBy[vertices[k]] = last + 1;
          found[count++] = vertices[k];
        }
      }
    }

    int[] sorted() {
      int[] sorted = Arrays.copyOf(found, count);
      Arrays.sort(sorted);
      return sorted;
    }
  }
}
