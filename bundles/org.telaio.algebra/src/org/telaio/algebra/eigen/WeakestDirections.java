package org.telaio.algebra.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.sparse.Packed;
import org.telaio.algebra.sparse.SparseLdl;
import org.telaio.algebra.sparse.SymmetricMatrix;

/**
 * The unit vectors that a sparse matrix shortens most, one after another: its last right singular
 * vectors, found roughly by inverse iteration on AᵀA. The matrix must be scaled to entries near 1.
 */
public final class WeakestDirections {
  /** Added to the diagonal, so that rounding cannot wipe out a pivot. */
  private static final double SHIFT = 1e-13;

  private static final int ITERATIONS = 6;

  /** A row's entries; a column may come more than once. */
  public record Row(int[] columns, double[] values) {
    public double dot(double[] vector) {
      double sum = 0;
      for (int k = 0; k < columns.length; k++) {
        sum += values[k] * vector[columns[k]];
      }
      return sum;
    }
  }

  private final int size;
  private final SparseLdl factor;
  private final List<double[]> found = new ArrayList<>();
  private final Random random = new Random(1);

  public WeakestDirections(List<Row> rows, int columns) {
    Packed byRows = packed(rows);
    Packed byColumns = byRows.transposed(columns);
    SymmetricMatrix.Builder normal = new SymmetricMatrix.Builder(columns);
    for (int j = 0; j < columns; j++) {
      normal.add(j, SHIFT);
      for (int k = byColumns.starts()[j]; k < byColumns.starts()[j + 1]; k++) {
        normal.add(byRows, byColumns.columns()[k], byColumns.values()[k]);
      }
      normal.endRow();
    }
    this.size = columns;
    this.factor = new SparseLdl(normal.build(), IntStream.range(0, columns).toArray());
  }

  private static Packed packed(List<Row> rows) {
    int capacity = rows.stream().mapToInt(row -> row.columns.length).sum();
    Packed packed =
        new Packed(
            new int[rows.size() + 1], new int[capacity], new double[capacity], new double[0]);
    int n = 0;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      for (int k = 0; k < row.columns.length; k++) {
        if (row.values[k] != 0) {
          packed.columns()[n] = row.columns[k];
          packed.values()[n++] = row.values[k];
        }
      }
      packed.starts()[i + 1] = n;
    }
    return packed;
  }

  /** The weakest direction at right angles to those already given. */
  public double[] next() {
    double[] vector = random.doubles(size, -1, 1).toArray();
    orthonormalise(vector);
    for (int i = 0; i < ITERATIONS; i++) {
      Cancellation.check();
      vector = factor.solve(vector);
      orthonormalise(vector);
    }
    found.add(vector);
    return vector.clone();
  }

  private void orthonormalise(double[] vector) {
    for (double[] known : found) {
      double share = dot(known, vector);
      Arrays.setAll(vector, i -> vector[i] - share * known[i]);
    }
    double length = Math.sqrt(dot(vector, vector));
    Arrays.setAll(vector, i -> vector[i] / length);
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
