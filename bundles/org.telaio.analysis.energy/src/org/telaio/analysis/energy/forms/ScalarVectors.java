package org.telaio.analysis.energy.forms;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;

/** Dense vectors and matrices of scalars. */
public final class ScalarVectors {
  private ScalarVectors() {}

  public static Scalar[] zeros(Field field, int size) {
    return of(size, i -> field.zero());
  }

  public static Scalar[] of(int size, IntFunction<Scalar> entry) {
    return IntStream.range(0, size).mapToObj(entry).toArray(Scalar[]::new);
  }

  public static Scalar[][] matrix(int size, BiFunction<Integer, Integer, Scalar> entry) {
    return IntStream.range(0, size)
        .mapToObj(i -> of(size, j -> entry.apply(i, j)))
        .toArray(Scalar[][]::new);
  }

  /** Asks only for the lower triangle. */
  public static Scalar[][] symmetric(int size, BiFunction<Integer, Integer, Scalar> entry) {
    Scalar[][] matrix = new Scalar[size][size];
    for (int i = 0; i < size; i++) {
      Cancellation.check();
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = entry.apply(i, j);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  public static Scalar dot(Scalar[] one, Scalar[] other, Field field) {
    Scalar sum = field.zero();
    for (int i = 0; i < one.length; i++) {
      sum = sum.plus(one[i].times(other[i]));
    }
    return sum;
  }

  /** One vector plus a multiple of another. */
  public static Scalar[] plus(Scalar[] one, Scalar factor, Scalar[] other) {
    return factor.isZero()
        ? one
        : of(one.length, i -> other[i].isZero() ? one[i] : one[i].plus(factor.times(other[i])));
  }

  public static boolean isZero(Scalar[] vector) {
    return Arrays.stream(vector).allMatch(Scalar::isZero);
  }

  public static double[] doubles(Scalar[] vector) {
    return Arrays.stream(vector).mapToDouble(Scalar::doubleValue).toArray();
  }

  public static SparseRow sparse(Scalar[] vector) {
    SparseRow.Builder row = new SparseRow.Builder();
    IntStream.range(0, vector.length).forEach(i -> row.add(i, vector[i]));
    return row.build();
  }

  public static Elimination eliminate(Field field, List<Scalar[]> rows, int columns) {
    return new Elimination(field, rows.stream().map(ScalarVectors::sparse).toList(), columns);
  }
}
