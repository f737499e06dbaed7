package org.telaio.algebra.linear;

import java.util.Arrays;
import java.util.List;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;

/** An immutable row of a sparse matrix: ascending columns, and no zero among the values. */
public record SparseRow(int[] columns, Scalar[] values) {
  public static final SparseRow EMPTY = new SparseRow(new int[0], new Scalar[0]);

  /** Gathers entries in any order, adding up those in one column. */
  public static final class Builder {
    private int[] columns = new int[6];
    private Scalar[] values = new Scalar[6];
    private int size;

    public Builder add(int column, Scalar value) {
      if (value.isZero()) {
        return this;
      }
      int place =
          size == 0 || columns[size - 1] < column
              ? ~size
              : Arrays.binarySearch(columns, 0, size, column);
      if (place >= 0) {
        values[place] = values[place].plus(value);
        return this;
      }
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      System.arraycopy(columns, ~place, columns, ~place + 1, size - ~place);
      System.arraycopy(values, ~place, values, ~place + 1, size - ~place);
      columns[~place] = column;
      values[~place] = value;
      size++;
      return this;
    }

    public SparseRow build() {
      int kept = 0;
      for (int k = 0; k < size; k++) {
        columns[kept] = columns[k];
        values[kept] = values[k];
        kept += values[k].isZero() ? 0 : 1;
      }
      size = kept;
      return size == 0
          ? EMPTY
          : new SparseRow(Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
    }
  }

  /** A row of one entry, or of none if that is zero. */
  public static SparseRow of(int column, Scalar value) {
    return value.isZero() ? EMPTY : new SparseRow(new int[] {column}, new Scalar[] {value});
  }

  public static List<SparseRow> transpose(List<SparseRow> rows, int columns) {
    int[] counts = new int[columns];
    rows.forEach(row -> Arrays.stream(row.columns).forEach(column -> counts[column]++));
    List<SparseRow> transposed =
        Arrays.stream(counts)
            .mapToObj(n -> n == 0 ? EMPTY : new SparseRow(new int[n], new Scalar[n]))
            .toList();
    for (int i = rows.size() - 1; i >= 0; i--) {
      SparseRow row = rows.get(i);
      for (int k = 0; k < row.size(); k++) {
        int place = --counts[row.columns[k]];
        transposed.get(row.columns[k]).columns[place] = i;
        transposed.get(row.columns[k]).values[place] = row.values[k];
      }
    }
    return transposed;
  }

  public int size() {
    return columns.length;
  }

  /** All the entries, zeros included. */
  public Scalar[] dense(int width, Field field) {
    Scalar[] entries = new Scalar[width];
    Arrays.fill(entries, field.zero());
    for (int k = 0; k < size(); k++) {
      entries[columns[k]] = values[k];
    }
    return entries;
  }

  public Scalar dot(Scalar[] vector, Field field) {
    Scalar sum = field.zero();
    for (int k = 0; k < size(); k++) {
      sum = sum.plus(values[k].times(vector[columns[k]]));
    }
    return sum;
  }

  /** Where a column's entry is, or a negative number. */
  int find(int column) {
    return Arrays.binarySearch(columns, column);
  }

  /**
   * This row plus a multiple of another, without the column that the multiple was chosen to clear.
   */
  SparseRow eliminate(Scalar factor, SparseRow other, int cleared) {
    int[] places = new int[size() + other.size()];
    Scalar[] sums = new Scalar[places.length];
    int n = 0;
    int i = 0;
    int j = 0;
    while (i < size() || j < other.size()) {
      int mine = i < size() ? columns[i] : Integer.MAX_VALUE;
      int theirs = j < other.size() ? other.columns[j] : Integer.MAX_VALUE;
      places[n] = Math.min(mine, theirs);
      if (places[n] != cleared) {
        sums[n] =
            mine < theirs
                ? values[i]
                : mine > theirs
                    ? factor.times(other.values[j])
                    : values[i].plus(factor.times(other.values[j]));
        n += sums[n].isZero() ? 0 : 1;
      }
      i += mine <= theirs ? 1 : 0;
      j += theirs <= mine ? 1 : 0;
    }
    return new SparseRow(Arrays.copyOf(places, n), Arrays.copyOf(sums, n));
  }
}
