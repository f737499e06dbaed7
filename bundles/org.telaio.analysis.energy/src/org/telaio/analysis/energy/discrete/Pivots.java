package org.telaio.analysis.energy.discrete;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Real;

/** Eliminates the first unknowns of a symmetric matrix, which is given by its lower triangle. */
final class Pivots {
  /** A pivot this far below its column, both scaled, would swamp what is left with rounding. */
  private static final double WEAK = 1e-3;

  /** A share of one unknown that was passed to a later one, to make a pivot strong. */
  private record Blend(int later, double share) {}

  private final double[][] lower;
  private final int eliminated;
  private final Map<Integer, Blend> blends = new HashMap<>();
  private int negatives;

  /**
   * Works in place. The order is kept, so that zeros far from the diagonal cost nothing.
   *
   * @param scales for each unknown to eliminate, an amount that stores about a unit of energy
   */
  Pivots(double[][] lower, double[] scales) {
    this.lower = lower;
    this.eliminated = scales.length;
    double[] column = new double[lower.length];
    for (int p = 0; p < eliminated; p++) {
      Cancellation.check();
      strengthen(p, scales);
      for (int i = p + 1; i < lower.length; i++) {
        column[i] = lower[i][p];
      }
      double pivot = lower[p][p] == 0 ? Real.EPSILON / (scales[p] * scales[p]) : lower[p][p];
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

  /** A change of unknowns, which leaves the inertia as it is. */
  private void strengthen(int p, double[] scales) {
    int r = p;
    double greatest = Math.abs(lower[p][p]) * scales[p] / WEAK;
    for (int i = p + 1; i < eliminated; i++) {
      if (Math.abs(lower[i][p]) * scales[i] > greatest) {
        greatest = Math.abs(lower[i][p]) * scales[i];
        r = i;
      }
    }
    if (r > p) {
      double share = Math.copySign(scales[r] / scales[p], lower[r][p] * lower[r][r]);
      lower[p][p] += share * (2 * lower[r][p] + share * lower[r][r]);
      for (int i = p + 1; i < lower.length; i++) {
        lower[i][p] += share * lower[Math.max(i, r)][Math.min(i, r)];
      }
      blends.put(p, new Blend(r, share));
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
      Blend blend = blends.get(p);
      if (blend != null) {
        all[blend.later] += blend.share * all[p];
      }
    }
    return Arrays.copyOf(all, eliminated);
  }
}
