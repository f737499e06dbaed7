package org.telaio.algebra.sparse;

import java.util.BitSet;

/**
 * Eliminates a front of an indefinite matrix, with pivots of order one and two that are large
 * enough beside their columns. Each is first moved to the end of the rows that are left.
 */
final class SafePivots {
  /** A pivot is at least this share of its column, which bounds the growth of rounding. */
  private static final double THRESHOLD = 0.02;

  /** Stands for a pivot that is exactly zero; relative, as the matrix is scaled. */
  private static final double VANISHING = 1e-18;

  private final double[][] rows;
  private final int[] positions;
  private final int border;
  private final BitSet pairs;
  private int left;

  /** The rows before the border are not complete, and give no pivot. */
  SafePivots(double[][] rows, int[] positions, int border, BitSet pairs) {
    this.rows = rows;
    this.positions = positions;
    this.border = border;
    this.pairs = pairs;
    this.left = rows.length;
  }

  /** Gives how many rows are left. */
  int eliminate() {
    for (int before = -1; before != left; ) {
      before = left;
      for (int p = left - 1; p >= border; p = Math.min(p, left) - 1) {
        tryPivot(p);
      }
    }
    return left;
  }

  /** Solves with the pivot of the rows p and p − 1, in that order. */
  static double[] solvePair(double[][] rows, int p, double upper, double lower) {
    double a = rows[p][p];
    double b = rows[p][p - 1];
    double c = rows[p - 1][p - 1];
    double determinant = a * c - b * b;
    return new double[] {
      (c * upper - b * lower) / determinant, (a * lower - b * upper) / determinant
    };
  }

  private double get(int i, int j) {
    return i >= j ? rows[i][j] : rows[j][i];
  }

  private void set(int i, int j, double value) {
    rows[Math.max(i, j)][Math.min(i, j)] = value;
  }

  private void tryPivot(int p) {
    double a = rows[p][p];
    if (Math.abs(a) >= THRESHOLD * largestBeside(p, p)) {
      rows[p][p] = a == 0 ? VANISHING : a;
      swap(p, left - 1);
      takeOne();
      return;
    }
    int q = -1;
    double b = 0;
    for (int k = border; k < left; k++) {
      if (k != p && Math.abs(get(p, k)) > Math.abs(b)) {
        q = k;
        b = get(p, k);
      }
    }
    if (q < 0) {
      return;
    }
    double c = rows[q][q];
    double mine = largestBeside(p, q);
    double theirs = largestBeside(q, p);
    double growth =
        Math.max(
            Math.abs(c) * mine + Math.abs(b) * theirs, Math.abs(b) * mine + Math.abs(a) * theirs);
    if (Math.abs(a * c - b * b) > THRESHOLD * Math.max(growth, b * b)) {
      swap(q, left - 1);
      swap(p == left - 1 ? q : p, left - 2);
      takeTwo();
    }
  }

  private double largestBeside(int row, int skipped) {
    double largest = 0;
    for (int k = 0; k < left; k++) {
      double entry = Math.abs(get(row, k));
      if (entry > largest && k != row && k != skipped) {
        largest = entry;
      }
    }
    return largest;
  }

  /** In the rows that are eliminated too, whose columns must stay with their unknowns. */
  private void swap(int p, int q) {
    if (p == q) {
      return;
    }
    for (int k = 0; k < rows.length; k++) {
      if (k != p && k != q) {
        double entry = get(p, k);
        set(p, k, get(q, k));
        set(q, k, entry);
      }
    }
    double diagonal = rows[p][p];
    rows[p][p] = rows[q][q];
    rows[q][q] = diagonal;
    int position = positions[p];
    positions[p] = positions[q];
    positions[q] = position;
  }

  private void takeOne() {
    left--;
    double[] pivot = rows[left];
    for (int i = 0; i < left; i++) {
      if (pivot[i] != 0) {
        Front.subtract(rows[i], i + 1, pivot[i] / pivot[left], pivot);
      }
    }
  }

  private void takeTwo() {
    left -= 2;
    pairs.set(left + 1);
    for (int i = 0; i < left; i++) {
      if (rows[left + 1][i] != 0 || rows[left][i] != 0) {
        double[] both = solvePair(rows, left + 1, rows[left + 1][i], rows[left][i]);
        Front.subtract(rows[i], i + 1, both[0], rows[left + 1]);
        Front.subtract(rows[i], i + 1, both[1], rows[left]);
      }
    }
  }
}
