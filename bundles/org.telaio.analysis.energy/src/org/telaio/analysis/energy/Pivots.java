package org.telaio.analysis.energy;

import java.util.Arrays;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.numeric.Real;

/** Eliminates the first unknowns of a symmetric matrix, which is given by its lower triangle. */
final class Pivots {
  private final double[][] lower;
  private final int eliminated;
  private int negatives;

  /** Works in place. The order is kept, so that zeros far from the diagonal cost nothing. */
  Pivots(double[][] lower, int eliminated) {
    this.lower = lower;
    this.eliminated = eliminated;
    double[] column = new double[lower.length];
    for (int p = 0; p < eliminated; p++) {
      Cancellation.check();
      double largest = Double.MIN_NORMAL;
      for (int i = p + 1; i < lower.length; i++) {
        column[i] = lower[i][p];
        largest = Math.max(largest, Math.abs(column[i]));
      }
      double pivot = lower[p][p] == 0 ? Real.EPSILON * largest : lower[p][p];
      negatives += pivot < 0 ? 1 : 0;
      for (int i = p + 1; i < lower.length; i++) {
        double[] row = lower[i];
        double multiple = column[i] / pivot;
        row[p] = multiple;
        for (int j = multiple == 0 ? i + 1 : p + 1; j <= i; j++) {
          row[j] -= multiple * column[j];
        }
      }
    }
  }

  /** By Sylvester's law, the number of negative eigenvalues of the eliminated block. */
  int negatives() {
    return negatives;
  }

  /** An entry of the matrix that is left for the other unknowns. */
  double left(int i, int j) {
    return lower[eliminated + Math.max(i, j)][eliminated + Math.min(i, j)];
  }

  /** The eliminated unknowns that make the quadratic form stationary, given the others. */
  double[] following(double[] others) {
    double[] all = new double[lower.length];
    System.arraycopy(others, 0, all, eliminated, others.length);
    for (int p = eliminated - 1; p >= 0; p--) {
      for (int i = p + 1; i < lower.length; i++) {
        all[p] -= lower[i][p] * all[i];
      }
    }
    return Arrays.copyOf(all, eliminated);
  }
}
