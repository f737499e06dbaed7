package org.telaio.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;

/** Arithmetic on small vectors of any field. */
final class Columns {
  private Columns() {}

  static Scalar[] of(int size, IntFunction<Scalar> entry) {
    Scalar[] column = new Scalar[size];
    Arrays.setAll(column, entry);
    return column;
  }

  static Scalar[] unit(Field field, int size, int index) {
    return of(size, i -> i == index ? field.one() : field.zero());
  }

  /** The second may be the shorter. */
  static Scalar[] plus(Scalar[] base, Scalar factor, Scalar[] added) {
    return of(
        base.length,
        i ->
            i >= added.length || added[i].isZero() || factor.isZero()
                ? base[i]
                : base[i].plus(factor.times(added[i])).simplified());
  }

  /** The sum runs over the first one's length. */
  static Scalar dot(Scalar[] one, Scalar[] other) {
    Scalar sum = one[0].field().zero();
    for (int i = 0; i < one.length; i++) {
      sum = sum.plus(one[i].times(other[i]));
    }
    return sum.simplified();
  }

  static SparseRow sparse(Scalar[] dense) {
    SparseRow.Builder row = new SparseRow.Builder();
    IntStream.range(0, dense.length).forEach(j -> row.add(j, dense[j]));
    return row.build();
  }

  /** A solution of a square system. Unknowns that it leaves free are zero. */
  static Scalar[] solve(Scalar[][] matrix, Scalar[] side) {
    int n = matrix.length;
    Field field = side[0].field();
    if (field.isExact()) {
      Scalar[] solution =
          new Elimination(field, Arrays.stream(matrix).map(Columns::sparse).toList(), n)
              .solve(side, free -> field.zero());
      return of(n, i -> solution[i].simplified());
    }
    // Doubles need their pivots chosen by size.
    List<Scalar[]> left = new ArrayList<>();
    IntStream.range(0, n).forEach(i -> left.add(of(n + 1, j -> j < n ? matrix[i][j] : side[i])));
    Map<Integer, Scalar[]> pivots = new HashMap<>();
    for (int j = 0; j < n; j++) {
      int column = j;
      Scalar[] pivot =
          Collections.max(
              left, Comparator.comparingDouble(row -> Math.abs(row[column].doubleValue())));
      if (!pivot[column].isZero()) {
        UnaryOperator<Scalar[]> cleared =
            row -> plus(row, row[column].over(pivot[column]).negate(), pivot);
        left.remove(pivot);
        left.replaceAll(cleared);
        pivots.replaceAll((key, row) -> cleared.apply(row));
        pivots.put(column, pivot);
      }
    }
    return of(
        n,
        j ->
            Optional.ofNullable(pivots.get(j))
                .map(row -> row[n].over(row[j]))
                .orElse(field.zero()));
  }
}
