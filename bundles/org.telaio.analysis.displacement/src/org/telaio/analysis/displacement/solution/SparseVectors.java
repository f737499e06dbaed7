package org.telaio.analysis.displacement.solution;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;

/** Sums of sparse vectors. */
public final class SparseVectors {
  private SparseVectors() {}

  public static SparseRow of(Scalar[] entries) {
    SparseRow.Builder row = new SparseRow.Builder();
    for (int i = 0; i < entries.length; i++) {
      row.add(i, entries[i]);
    }
    return row.build();
  }

  public static SparseRow map(SparseRow vector, UnaryOperator<Scalar> change) {
    SparseRow.Builder row = new SparseRow.Builder();
    for (int k = 0; k < vector.size(); k++) {
      row.add(vector.columns()[k], change.apply(vector.values()[k]));
    }
    return row.build();
  }

  /** Only the entries in some columns. */
  public static SparseRow part(SparseRow vector, IntPredicate kept) {
    SparseRow.Builder row = new SparseRow.Builder();
    for (int k = 0; k < vector.size(); k++) {
      if (kept.test(vector.columns()[k])) {
        row.add(vector.columns()[k], vector.values()[k]);
      }
    }
    return row.build();
  }

  public static Scalar entry(SparseRow vector, int column, Field field) {
    int place = Arrays.binarySearch(vector.columns(), column);
    return place < 0 ? field.zero() : vector.values()[place];
  }

  /** Each vector times the weight in its column, added to a first one. */
  public static SparseRow sum(SparseRow first, SparseRow weights, List<SparseRow> vectors) {
    SparseRow.Builder sum = new SparseRow.Builder();
    for (int k = 0; k < first.size(); k++) {
      sum.add(first.columns()[k], first.values()[k]);
    }
    for (int i = 0; i < weights.size(); i++) {
      Cancellation.check();
      SparseRow vector = vectors.get(weights.columns()[i]);
      for (int k = 0; k < vector.size(); k++) {
        sum.add(vector.columns()[k], weights.values()[i].times(vector.values()[k]));
      }
    }
    return map(sum.build(), Scalar::simplified);
  }

  public static SparseRow sum(SparseRow weights, List<SparseRow> vectors) {
    return sum(SparseRow.EMPTY, weights, vectors);
  }

  public static SparseRow plus(SparseRow first, Scalar factor, SparseRow second) {
    return sum(first, SparseRow.of(0, factor), List.of(second));
  }
}
