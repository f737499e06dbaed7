package org.telaio.algebra.sparse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;

/**
 * Sparse rows in plain arrays.
 *
 * @param tails for each value, what rounding took from it (B) or may have (F)
 */
public record Packed(int[] starts, int[] columns, double[] values, double[] tails) {
  static Packed of(List<SparseRow> rows, BitSet emptyRows, BitSet emptyColumns) {
    int capacity = rows.stream().mapToInt(SparseRow::size).sum();
    Packed packed =
        new Packed(
            new int[rows.size() + 1],
            new int[capacity],
            new double[capacity],
            new double[capacity]);
    int n = 0;
    for (int i = 0; i < rows.size(); i++) {
      SparseRow row = rows.get(i);
      for (int k = 0; k < row.size() && !emptyRows.get(i); k++) {
        if (!emptyColumns.get(row.columns()[k])) {
          packed.columns[n] = row.columns()[k];
          packed.values[n] = row.values()[k].doubleValue();
          packed.tails[n] = tail(row.values()[k], packed.values[n]);
          n++;
        }
      }
      packed.starts[i + 1] = n;
    }
    return packed;
  }

  private static double tail(Scalar exact, double rounded) {
    if (exact instanceof Real real) {
      return real.noise();
    }
    if (exact instanceof Precise.Fraction fraction && fraction.value().bitLength() <= 53) {
      double denominator = fraction.value().denominator().doubleValue();
      return Math.fma(-rounded, denominator, fraction.value().numerator().doubleValue())
          / denominator;
    }
    if (exact instanceof Precise.Fraction fraction) {
      return tail(fraction.value(), rounded);
    }
    return ((Precise) exact)
        .decimal()
        .subtract(new BigDecimal(rounded), MathContext.DECIMAL64)
        .doubleValue();
  }

  private static double tail(Rational exact, double rounded) {
    int shift = 52 - Math.getExponent(rounded);
    BigInteger mantissa = BigInteger.valueOf((long) Math.scalb(rounded, shift));
    BigInteger top = exact.numerator().shiftLeft(Math.max(shift, 0));
    BigInteger bottom = exact.denominator().shiftLeft(Math.max(-shift, 0));
    return Math.scalb(
        top.subtract(mantissa.multiply(bottom)).doubleValue() / bottom.doubleValue(), -shift);
  }

  /** The columns as rows, without tails. */
  public Packed transposed(int width) {
    int[] byColumn = new int[width + 1];
    for (int k = 0; k < starts[rows()]; k++) {
      byColumn[columns[k] + 1]++;
    }
    for (int j = 0; j < width; j++) {
      byColumn[j + 1] += byColumn[j];
    }
    int[] next = Arrays.copyOf(byColumn, width);
    Packed transposed =
        new Packed(byColumn, new int[byColumn[width]], new double[byColumn[width]], new double[0]);
    for (int i = 0; i < rows(); i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        transposed.columns[next[columns[k]]] = i;
        transposed.values[next[columns[k]]++] = values[k];
      }
    }
    return transposed;
  }

  int rows() {
    return starts.length - 1;
  }

  boolean isEmpty(int row) {
    return starts[row] == starts[row + 1];
  }

  double dot(int row, double[] vector) {
    double sum = 0;
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      sum += values[k] * vector[columns[k]];
    }
    return sum;
  }

  /** Adds a multiple of a row to a vector. */
  void spread(int row, double factor, double[] vector) {
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      vector[columns[k]] += factor * values[k];
    }
  }
}
