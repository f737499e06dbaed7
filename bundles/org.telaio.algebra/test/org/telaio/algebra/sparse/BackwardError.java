package org.telaio.algebra.sparse;

/** The greatest residual of a solution, relative to the terms of its own equation. */
final class BackwardError {
  private BackwardError() {}

  static double of(SymmetricMatrix matrix, double[] x, double[] rightSide) {
    double worst = 0;
    for (int i = 0; i < matrix.size(); i++) {
      double residual = rightSide[i];
      double size = Math.abs(residual);
      for (int k = matrix.starts()[i]; k < matrix.starts()[i + 1]; k++) {
        residual -= matrix.values()[k] * x[matrix.columns()[k]];
        size += Math.abs(matrix.values()[k] * x[matrix.columns()[k]]);
      }
      worst = Math.max(worst, Math.abs(residual) / size);
    }
    return worst;
  }
}
