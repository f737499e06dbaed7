package org.telaio.algebra.eigen;

import java.util.BitSet;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.algebra.sparse.SparseLdl;

/**
 * A {@link BlockMatrix} factorised, with a count of negative eigenvalues that holds past a critical
 * load.
 */
public final class Factorisation {
  private final BlockMatrix matrix;
  private final double[] scales;
  private final SparseLdl factors;

  /**
   * Factorises the matrix without the held unknowns.
   *
   * @param scales what each row and column is multiplied by, to make the entries pure numbers
   */
  public Factorisation(BlockMatrix matrix, BlockPattern pattern, double[] scales, BitSet held) {
    this.matrix = matrix;
    this.scales = pattern.active(scales, held);
    this.factors = pattern.factorise(matrix, this.scales);
  }

  /** False if the entries overflowed, so that some unknowns found no pivot. */
  public boolean isComplete() {
    return factors.isComplete();
  }

  /** The inertia of the matrix without its held unknowns. */
  public int negativeEigenvalues() {
    return factors.negativeEigenvalues();
  }

  /** Of the scaled matrix's magnitude. */
  public double logDeterminant() {
    return factors.logDeterminant();
  }

  /** The solution, corrected once for its own rounding. Held unknowns are zero. */
  public double[] solve(double[] rightSide) {
    double[] x = solveRoughly(rightSide);
    return DoubleVectors.plus(
        x, 1, solveRoughly(DoubleVectors.plus(rightSide, -1, matrix.times(x))));
  }

  /** The solution, with no correction. Held unknowns are zero. */
  public double[] solveRoughly(double[] rightSide) {
    return scaled(factors.solve(scaled(rightSide)));
  }

  private double[] scaled(double[] vector) {
    double[] product = new double[scales.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = scales[i] == 0 ? 0 : vector[i] * scales[i];
    }
    return product;
  }
}
