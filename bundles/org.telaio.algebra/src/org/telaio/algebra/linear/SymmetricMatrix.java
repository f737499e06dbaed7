package org.telaio.algebra.linear;

import java.util.Arrays;

/** A sparse symmetric matrix in compressed rows, with both triangles stored. */
record SymmetricMatrix(int[] starts, int[] columns, double[] values) {
  int size() {
    return starts.length - 1;
  }

  /** Gathers the rows one after another, adding up repeats. */
  static final class Builder {
    private final int[] starts;

    /** For each column, one past where its last entry is. */
    private final int[] lastEnds;

    private int[] columns;
    private double[] values;
    private int row;
    private int count;

    Builder(int size) {
      starts = new int[size + 1];
      lastEnds = new int[size];
      columns = new int[12 * size];
      values = new double[columns.length];
    }

    void add(int column, double value) {
      if (lastEnds[column] <= starts[row]) {
        if (count == columns.length) {
          columns = Arrays.copyOf(columns, count + count / 2);
          values = Arrays.copyOf(values, columns.length);
        }
        columns[count++] = column;
        lastEnds[column] = count;
      }
      values[lastEnds[column] - 1] += value;
    }

    /** Adds a multiple of a row of another matrix. */
    void add(Packed other, int otherRow, double factor) {
      for (int k = other.starts()[otherRow]; k < other.starts()[otherRow + 1]; k++) {
        add(other.columns()[k], factor * other.values()[k]);
      }
    }

    void endRow() {
      starts[++row] = count;
    }

    SymmetricMatrix build() {
      return new SymmetricMatrix(starts, columns, values);
    }
  }
}
