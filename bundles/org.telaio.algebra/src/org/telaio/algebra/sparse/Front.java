package org.telaio.algebra.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.telaio.algebra.Cancellation;

/**
 * A dense symmetric block of a factorisation, as its lower triangle. Its pivots are its last rows
 * and are taken from the end. So every loop runs from 0 over arrays of their own, which is the
 * shape that the JIT turns into vector code, and a pivot's row is already its column of L·D.
 */
final class Front {
  /** So many pivots are applied in one pass over the other rows, and stay in the cache. */
  private static final int PANEL = 32;

  private static final int ROWS_PER_TASK = 32;
  private static final int LEAST_SHARED_ROWS = 192;
  private static final double[] SPENT = {};
  private static final BitSet NO_PAIRS = new BitSet();

  /** Those of its unknowns. They ascend, but for the pivots once those are chosen by size. */
  private int[] positions;

  /** How many of them the plan leaves to its parent. */
  private final int border;

  /** How many are left to it in fact, with those that gave no safe pivot here. */
  private int kept;

  /** The upper rows of the pivots of order two. */
  private BitSet pairs = NO_PAIRS;

  private final List<Front> children;
  private final double work;
  private final int subtreeSize;
  private double[][] rows = {};

  Front(int[] positions, int kept, List<Front> children) {
    this.positions = positions;
    this.border = kept;
    this.kept = kept;
    this.children = children;
    double all = positions.length;
    double sum = (all * all * all - (double) kept * kept * kept) / 3 + all * all;
    int count = 1;
    for (Front child : children) {
      sum += child.work;
      count += child.subtreeSize;
    }
    this.work = sum;
    this.subtreeSize = count;
  }

  /** About how many operations it takes, with all below it. */
  double work() {
    return work;
  }

  /** Another of the same plan, not yet factorised. It takes its children from those that wait. */
  Front afresh(Deque<Front> waiting) {
    List<Front> own = new ArrayList<>();
    children.forEach(any -> own.add(waiting.pop()));
    Front front = new Front(positions, border, own);
    if (border > 0) {
      waiting.push(front);
    }
    return front;
  }

  int subtreeSize() {
    return subtreeSize;
  }

  int size() {
    return positions.length;
  }

  long entries() {
    return (long) (size() - kept) * (size() + kept - 1) / 2;
  }

  /** In the plan's order. Its children must have been factorised. */
  void factorise(SymmetricMatrix matrix, FrontTree plan, boolean onAllCores) {
    assemble(matrix, plan);
    for (int to = rows.length; to > kept; to -= PANEL) {
      Cancellation.check();
      eliminate(Math.max(kept, to - PANEL), to, onAllCores);
    }
  }

  /** With the pivots that are safe; the others are left to its parent. */
  void factorisePivoting(SymmetricMatrix matrix, FrontTree plan) {
    Cancellation.check();
    assemble(matrix, plan);
    positions = positions.clone();
    pairs = new BitSet();
    kept = new SafePivots(rows, positions, border, pairs).eliminate();
  }

  private void assemble(SymmetricMatrix matrix, FrontTree plan) {
    int planned = size();
    for (Front child : children) {
      if (child.kept > child.border) {
        int before = size();
        positions = Arrays.copyOf(positions, before + child.kept - child.border);
        System.arraycopy(child.positions, child.border, positions, before, size() - before);
      }
    }
    rows = new double[size()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[i + 1];
    }
    for (int i = kept; i < planned; i++) {
      addRow(i, matrix, plan);
    }
    for (Front child : children) {
      absorb(child);
    }
  }

  /** Whether it has no parent, and yet unknowns that found no pivot. */
  boolean isStuck() {
    return border == 0 && kept > 0;
  }

  void forEachPivot(PivotVisitor visitor) {
    for (int p = rows.length - 1; p >= kept; p -= pairs.get(p) ? 2 : 1) {
      visitor.visit(
          pairs.get(p) ? 2 : 1, pairs.get(p) ? pairDeterminant(p) : rows[p][p], rows[p][p]);
    }
  }

  /** Takes a pivot's order, its determinant and its first entry. */
  interface PivotVisitor {
    void visit(int order, double determinant, double first);
  }

  private double pairDeterminant(int p) {
    return rows[p][p] * rows[p - 1][p - 1] - rows[p][p - 1] * rows[p][p - 1];
  }

  private void addRow(int row, SymmetricMatrix matrix, FrontTree plan) {
    int unknown = plan.unknownAt(positions[row]);
    for (int k = matrix.starts()[unknown]; k < matrix.starts()[unknown + 1]; k++) {
      int position = plan.positions()[matrix.columns()[k]];
      if (position <= positions[row]) {
        int column =
            position >= positions[kept]
                ? kept + position - positions[kept]
                : Arrays.binarySearch(positions, 0, kept, position);
        rows[row][column] += matrix.values()[k];
      }
    }
  }

  private void absorb(Front child) {
    int[] places = new int[child.kept];
    for (int i = 0, place = 0; i < places.length; i++) {
      while (positions[place] != child.positions[i]) {
        place++;
      }
      places[i] = place;
      scatter(child.rows[i], places, rows[place]);
      child.rows[i] = SPENT;
    }
  }

  private static void scatter(double[] from, int[] places, double[] to) {
    for (int j = 0; j < from.length; j++) {
      to[places[j]] += from[j];
    }
  }

  private void eliminate(int from, int to, boolean onAllCores) {
    double[] inverses = new double[to - from];
    for (int i = to - 1; i >= from; i--) {
      update(i, i + 1, to, inverses);
      inverses[to - 1 - i] = 1 / rows[i][i];
    }
    if (onAllCores && from >= LEAST_SHARED_ROWS) {
      Workers.forEach(
          (from + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
          task -> {
            int end = from - task * ROWS_PER_TASK;
            updateRows(Math.max(0, end - ROWS_PER_TASK), end, from, to, inverses);
          });
    } else {
      updateRows(0, from, from, to, inverses);
    }
  }

  private void updateRows(int firstRow, int endRow, int from, int to, double[] inverses) {
    for (int i = firstRow; i < endRow; i++) {
      update(i, from, to, inverses);
    }
  }

  /** Applies a run of pivots to a row. The inverses count from the last pivot. */
  private void update(int row, int from, int to, double[] inverses) {
    int p = to - 1;
    int k = 0;
    for (; p - 3 >= from; p -= 4, k += 4) {
      double[] a = rows[p];
      double[] b = rows[p - 1];
      double[] c = rows[p - 2];
      double[] d = rows[p - 3];
      subtract(
          rows[row],
          a[row] * inverses[k],
          a,
          b[row] * inverses[k + 1],
          b,
          c[row] * inverses[k + 2],
          c,
          d[row] * inverses[k + 3],
          d);
    }
    for (; p >= from; p--, k++) {
      subtract(rows[row], row + 1, rows[p][row] * inverses[k], rows[p]);
    }
  }

  private static void subtract(
      double[] row,
      double p,
      double[] a,
      double q,
      double[] b,
      double r,
      double[] c,
      double s,
      double[] d) {
    for (int j = 0; j < row.length; j++) {
      row[j] -= p * a[j] + q * b[j] + (r * c[j] + s * d[j]);
    }
  }

  static void subtract(double[] row, int length, double factor, double[] other) {
    for (int j = 0; j < length; j++) {
      row[j] -= factor * other[j];
    }
  }

  /** Its step of L⁻¹, on a vector by position. */
  void forward(double[] x, double[] scratch) {
    gather(x, scratch);
    for (int p = rows.length - 1; p >= kept; p--) {
      if (pairs.get(p)) {
        double[] both = SafePivots.solvePair(rows, p, scratch[p], scratch[p - 1]);
        subtract(scratch, p - 1, both[0], rows[p]);
        subtract(scratch, p - 1, both[1], rows[p - 1]);
        p--;
      } else {
        subtract(scratch, p, scratch[p] / rows[p][p], rows[p]);
      }
    }
    for (int i = 0; i < positions.length; i++) {
      x[positions[i]] = scratch[i];
    }
  }

  /** Its step of (D·Lᵀ)⁻¹. */
  void backward(double[] x, double[] scratch) {
    gather(x, scratch);
    for (int p = kept; p < rows.length; p++) {
      double own = scratch[p] - dot(rows[p], scratch, p);
      if (pairs.get(p + 1)) {
        double[] both =
            SafePivots.solvePair(rows, p + 1, scratch[p + 1] - dot(rows[p + 1], scratch, p), own);
        scratch[p] = both[1];
        x[positions[p]] = both[1];
        p++;
        scratch[p] = both[0];
      } else {
        scratch[p] = own / rows[p][p];
      }
      x[positions[p]] = scratch[p];
    }
  }

  private void gather(double[] x, double[] scratch) {
    for (int i = 0; i < positions.length; i++) {
      scratch[i] = x[positions[i]];
    }
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    int j = 0;
    for (; j + 3 < length; j += 4) {
      sum += a[j] * b[j] + a[j + 1] * b[j + 1] + (a[j + 2] * b[j + 2] + a[j + 3] * b[j + 3]);
    }
    for (; j < length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
