package org.telaio.algebra.sparse;

import java.util.Arrays;

/** A sparse symmetric matrix in compressed rows, with both triangles stored. */
public record SymmetricMatrix(int[] starts, int[] columns, double[] values) {
  int size() {
    return starts.length - 1;
  }

  /** Gathers the rows one after another, adding up repeats. */
  public static final class Builder {
    private final int[] starts;

    /** For each column, one past where its last entry is. */
    private final int[] lastEnds;

    private int[] columns;
    private double[] values;
    private int row;
    private int count;

    public Builder(int size) {
      starts = new int[size + 1];
      lastEnds = new int[size];
      columns = new int[12 * size];
      values = new double[columns.length];
    }

    public void add(int column, double value) {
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
    public void add(Packed other, int otherRow, double factor) {
      for (int k = other.starts()[otherRow]; k < other.starts()[otherRow + 1]; k++) {
        add(other.columns()[k], factor * other.values()[k]);
      }
    }

    public void endRow() {
      starts[++row] = count;
    }

    public SymmetricMatrix build() {
      return new SymmetricMatrix(starts, columns, values);
    }
  }
}
