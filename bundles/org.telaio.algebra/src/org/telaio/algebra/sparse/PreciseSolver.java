package org.telaio.algebra.sparse;

import java.util.Arrays;
import java.util.List;
import org.telaio.algebra.Field;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;

/** Solves a {@link MixedSystem} of doubles by elimination in high precision. */
final class PreciseSolver {
  private static final Field FIELD = Precise.FIELD;

  private final List<SparseRow> matrix;
  private final Elimination elimination;

  PreciseSolver(MixedSystem system) {
    this.matrix = system.matrix(entry -> FIELD.approximately(entry.doubleValue()));
    this.elimination = new Elimination(FIELD, matrix, system.size());
  }

  double[] solve(double[] rightSide) {
    return rounded(solve(precise(rightSide)));
  }

  /**
   * What one more step would add to the solution. Pivots are not chosen by size, so it may be much.
   */
  double[] error(double[] rightSide) {
    Scalar[] residual = precise(rightSide);
    Scalar[] x = solve(residual);
    for (int i = 0; i < x.length; i++) {
      residual[i] = residual[i].minus(matrix.get(i).dot(x, FIELD));
    }
    return rounded(solve(residual));
  }

  /** Whether no pivot has been lost to rounding. */
  boolean isRegular() {
    return elimination.rank() == matrix.stream().filter(row -> row.size() > 0).count();
  }

  private Scalar[] solve(Scalar[] rightSide) {
    return elimination.solve(rightSide, i -> FIELD.zero());
  }

  private static Scalar[] precise(double[] vector) {
    return Arrays.stream(vector).mapToObj(FIELD::approximately).toArray(Scalar[]::new);
  }

  private static double[] rounded(Scalar[] vector) {
    return Arrays.stream(vector).mapToDouble(Scalar::doubleValue).toArray();
  }
}
