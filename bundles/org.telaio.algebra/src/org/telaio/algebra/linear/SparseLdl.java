package org.telaio.algebra.linear;

import java.util.Arrays;
import org.telaio.algebra.Cancellation;

/**
 * The factorisation L·D·Lᵀ in a given order, row by row along the elimination tree, with no
 * pivoting. A pivot that rounding has wiped out shows as a solution that is not finite.
 */
final class SparseLdl {
  private final int[] order;
  private final int[] positions;
  private final int[][] rows;
  private final double[][] values;
  private final double[] pivots;

  SparseLdl(SymmetricMatrix matrix, int[] order) {
    int n = matrix.size();
    this.order = order;
    this.positions = new int[n];
    for (int k = 0; k < n; k++) {
      positions[order[k]] = k;
    }
    this.rows = new int[n][];
    this.values = new double[n][];
    this.pivots = new double[n];
    factorise(matrix, analyse(matrix));
  }

  /** Sizes the columns, and gives the elimination tree. */
  private int[] analyse(SymmetricMatrix matrix) {
    int[] parents = new int[order.length];
    int[] counts = new int[order.length];
    int[] visited = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      parents[k] = -1;
      visited[k] = k;
      for (int p = matrix.starts()[order[k]]; p < matrix.starts()[order[k] + 1]; p++) {
        for (int i = positions[matrix.columns()[p]]; i < k && visited[i] != k; i = parents[i]) {
          parents[i] = parents[i] < 0 ? k : parents[i];
          counts[i]++;
          visited[i] = k;
        }
      }
    }
    Arrays.setAll(rows, k -> new int[counts[k]]);
    Arrays.setAll(values, k -> new double[counts[k]]);
    return parents;
  }

  private void factorise(SymmetricMatrix matrix, int[] parents) {
    int n = order.length;
    double[] row = new double[n];
    int[] filled = new int[n];
    int[] visited = new int[n];
    int[] reach = new int[n];
    for (int k = 0; k < n; k++) {
      Cancellation.check();
      int top = n;
      visited[k] = k;
      for (int p = matrix.starts()[order[k]]; p < matrix.starts()[order[k] + 1]; p++) {
        int i = positions[matrix.columns()[p]];
        row[i] += i <= k ? matrix.values()[p] : 0;
        int length = 0;
        for (; i < k && visited[i] != k; i = parents[i]) {
          reach[length++] = i;
          visited[i] = k;
        }
        top -= length;
        System.arraycopy(reach, 0, reach, top, length);
      }
      pivots[k] = row[k];
      row[k] = 0;
      for (; top < n; top++) {
        int i = reach[top];
        double entry = row[i];
        row[i] = 0;
        subtract(i, filled[i], entry, row);
        rows[i][filled[i]] = k;
        values[i][filled[i]++] = entry / pivots[i];
        pivots[k] -= entry * entry / pivots[i];
      }
    }
  }

  private void subtract(int column, int count, double multiple, double[] vector) {
    int[] places = rows[column];
    double[] entries = values[column];
    for (int p = 0; p < count; p++) {
      vector[places[p]] -= entries[p] * multiple;
    }
  }

  long entries() {
    return Arrays.stream(rows).mapToLong(column -> column.length).sum();
  }

  double[] solve(double[] rightSide) {
    double[] x = Arrays.stream(order).mapToDouble(i -> rightSide[i]).toArray();
    for (int k = 0; k < x.length; k++) {
      subtract(k, rows[k].length, x[k], x);
    }
    for (int k = x.length - 1; k >= 0; k--) {
      double value = x[k] / pivots[k];
      for (int p = 0; p < rows[k].length; p++) {
        value -= values[k][p] * x[rows[k][p]];
      }
      x[k] = value;
    }
    return Arrays.stream(positions).mapToDouble(k -> x[k]).toArray();
  }
}
