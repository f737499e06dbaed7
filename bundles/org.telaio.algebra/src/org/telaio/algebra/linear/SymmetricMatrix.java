package org.telaio.algebra.linear;

import java.util.Arrays;

/** A sparse symmetric matrix in compressed rows, with both triangles stored. */
record SymmetricMatrix(int[] starts, int[] columns, double[] values) {
  int size() {
    return starts.length - 1;
  }

  /** Gathers one triangle's entries, adding up repeats. */
  static final class Builder {
    private final int[][] columns;
    private final double[][] values;
    private final int[] counts;

    Builder(int size) {
      columns = new int[size][0];
      values = new double[size][0];
      counts = new int[size];
    }

    void add(int row, int column, double value) {
      put(row, column, value);
      if (row != column) {
        put(column, row, value);
      }
    }

    private void put(int row, int column, double value) {
      int k = counts[row] - 1;
      while (k >= 0 && columns[row][k] != column) {
        k--;
      }
      if (k < 0) {
        k = counts[row]++;
        if (k == columns[row].length) {
          columns[row] = Arrays.copyOf(columns[row], 2 * k + 8);
          values[row] = Arrays.copyOf(values[row], 2 * k + 8);
        }
        columns[row][k] = column;
      }
      values[row][k] += value;
    }

    SymmetricMatrix build() {
      int total = Arrays.stream(counts).sum();
      SymmetricMatrix matrix =
          new SymmetricMatrix(new int[counts.length + 1], new int[total], new double[total]);
      for (int i = 0; i < counts.length; i++) {
        System.arraycopy(columns[i], 0, matrix.columns, matrix.starts[i], counts[i]);
        System.arraycopy(values[i], 0, matrix.values, matrix.starts[i], counts[i]);
        matrix.starts[i + 1] = matrix.starts[i] + counts[i];
      }
      return matrix;
    }
  }
}
