package org.telaio.algebra.eigen;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** The dense matrix of the unknowns that a group of blocks has not yet eliminated. */
final class PivotingFront {
  /** A pivot is at least this share of its column, which bounds the growth of rounding. */
  private static final double THRESHOLD = 0.02;

  /** Stands for a pivot that is exactly zero; relative, as the matrix is scaled. */
  private static final double VANISHING = 1e-18;

  /**
   * One or two eliminated unknowns.
   *
   * @param inverse of the pivot block
   * @param columns for each of them, the multiples of its row that were taken from the others
   */
  record Pivot(
      int[] unknowns, double[][] inverse, int[] others, double[][] columns, int negatives) {
    /** Of the pivot block's magnitude. */
    double logDeterminant() {
      double[] first = inverse[0];
      return -Math.log(
          Math.abs(first.length == 1 ? first[0] : first[0] * inverse[1][1] - first[1] * first[1]));
    }
  }

  final int[] unknowns;
  private final double[][] lower;
  private int size;

  PivotingFront(int[] unknowns) {
    this.unknowns = unknowns;
    this.size = unknowns.length;
    this.lower = new double[size][];
    Arrays.setAll(lower, i -> new double[i + 1]);
  }

  int size() {
    return size;
  }

  double get(int i, int j) {
    return i >= j ? lower[i][j] : lower[j][i];
  }

  void set(int i, int j, double value) {
    lower[Math.max(i, j)][Math.min(i, j)] = value;
  }

  /** Eliminates those of the complete unknowns that give a safe pivot; the rest wait. */
  void eliminate(IntPredicate complete, List<Pivot> pivots) {
    for (int before = -1; before != size; ) {
      before = size;
      for (int p = size - 1; p >= 0; p = Math.min(p, size) - 1) {
        if (complete.test(unknowns[p])) {
          tryPivot(p, complete, pivots);
        }
      }
    }
  }

  private void tryPivot(int p, IntPredicate complete, List<Pivot> pivots) {
    double a = lower[p][p];
    if (Math.abs(a) >= THRESHOLD * largestBeside(p, p)) {
      swap(p, size - 1);
      pivots.add(take(new double[][] {{1 / (a == 0 ? VANISHING : a)}}, a < 0 ? 1 : 0));
      return;
    }
    int q = -1;
    double b = 0;
    for (int k = 0; k < size; k++) {
      if (k != p && Math.abs(get(p, k)) > Math.abs(b) && complete.test(unknowns[k])) {
        q = k;
        b = get(p, k);
      }
    }
    if (q < 0) {
      return;
    }
    double c = lower[q][q];
    double determinant = a * c - b * b;
    double mine = largestBeside(p, q);
    double theirs = largestBeside(q, p);
    double growth =
        Math.max(
            Math.abs(c) * mine + Math.abs(b) * theirs, Math.abs(b) * mine + Math.abs(a) * theirs);
    if (Math.abs(determinant) > THRESHOLD * Math.max(growth, b * b)) {
      swap(q, size - 1);
      swap(p == size - 1 ? q : p, size - 2);
      double[][] inverse = {
        {c / determinant, -b / determinant}, {-b / determinant, a / determinant}
      };
      pivots.add(take(inverse, determinant < 0 ? 1 : a < 0 ? 2 : 0));
    }
  }

  private double largestBeside(int row, int skipped) {
    double largest = 0;
    for (int k = 0; k < size; k++) {
      double entry = Math.abs(get(row, k));
      if (entry > largest && k != row && k != skipped) {
        largest = entry;
      }
    }
    return largest;
  }

  private void swap(int p, int q) {
    if (p == q) {
      return;
    }
    for (int k = 0; k < size; k++) {
      if (k != p && k != q) {
        double kept = get(p, k);
        set(p, k, get(q, k));
        set(q, k, kept);
      }
    }
    double diagonal = lower[p][p];
    lower[p][p] = lower[q][q];
    lower[q][q] = diagonal;
    int unknown = unknowns[p];
    unknowns[p] = unknowns[q];
    unknowns[q] = unknown;
  }

  /** Eliminates the last one or two unknowns. */
  private Pivot take(double[][] inverse, int negatives) {
    int count = inverse.length;
    size -= count;
    int[] touched = new int[size];
    int n = 0;
    for (int i = 0; i < size; i++) {
      if (lower[size][i] != 0 || lower[size + count - 1][i] != 0) {
        touched[n++] = i;
      }
    }
    int[] others = new int[n];
    double[][] columns = new double[count][n];
    for (int k = 0; k < n; k++) {
      int i = touched[k];
      others[k] = unknowns[i];
      double[] row = lower[i];
      for (int r = 0; r < count; r++) {
        double multiple = 0;
        for (int s = 0; s < count; s++) {
          multiple += inverse[r][s] * lower[size + s][i];
        }
        columns[r][k] = multiple;
        double[] source = lower[size + r];
        for (int j = 0; j <= i; j++) {
          row[j] -= multiple * source[j];
        }
      }
    }
    return new Pivot(
        Arrays.copyOfRange(unknowns, size, size + count), inverse, others, columns, negatives);
  }
}
