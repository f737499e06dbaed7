package org.telaio.algebra.sparse;

/** How far forces and displacements, in one vector, are from meeting a {@link MixedSystem}. */
record Residuals(Packed b, Packed f) {
  /** Equilibrium holds to these, relative to the forces at one place and to the greatest. */
  private static final double LOCAL_BALANCE = 1e-10;

  private static final double GLOBAL_BALANCE = 1e-13;

  /** Summed in twice the precision, and rounded once. */
  double[] of(double[] rightSide, double[] x) {
    double[] high = rightSide.clone();
    double[] low = new double[high.length];
    for (int i = 0; i < b.rows(); i++) {
      addForce(i, x, high, low);
    }
    for (int i = 0; i < high.length; i++) {
      high[i] += low[i];
    }
    return high;
  }

  private void addForce(int i, double[] x, double[] high, double[] low) {
    for (int k = b.starts()[i]; k < b.starts()[i + 1]; k++) {
      int j = b.rows() + b.columns()[k];
      accumulate(high, low, i, -b.values()[k], x[j]);
      accumulate(high, low, j, -b.values()[k], x[i]);
      low[i] -= b.tails()[k] * x[j];
      low[j] -= b.tails()[k] * x[i];
    }
    for (int k = f.starts()[i]; k < f.starts()[i + 1]; k++) {
      accumulate(high, low, i, f.values()[k], x[f.columns()[k]]);
    }
  }

  /** Adds a product, keeping in {@code low} exactly what rounding drops. */
  private static void accumulate(double[] high, double[] low, int i, double factor, double value) {
    double product = factor * value;
    double sum = high[i] + product;
    double taken = sum - high[i];
    low[i] += high[i] - (sum - taken) + (product - taken) + Math.fma(factor, value, -product);
    high[i] = sum;
  }

  /** For each equation, what the rounding of its data and its flexibilities may amount to. */
  double[] uncertainty(double[] ofData, double[] x) {
    double[] errors = ofData.clone();
    for (int i = 0; i < f.rows(); i++) {
      for (int k = f.starts()[i]; k < f.starts()[i + 1]; k++) {
        errors[i] += f.tails()[k] * Math.abs(x[f.columns()[k]]);
      }
    }
    return errors;
  }

  boolean areBalanced(double[] rightSide, double[] x) {
    double[] residual = of(rightSide, x);
    double[] totals = new double[x.length];
    double greatest = 0;
    for (int i = 0; i < b.rows(); i++) {
      for (int k = b.starts()[i]; k < b.starts()[i + 1]; k++) {
        int j = b.rows() + b.columns()[k];
        totals[j] += Math.abs(b.values()[k] * x[i]);
        greatest = Math.max(greatest, totals[j]);
      }
    }
    for (int j = b.rows(); j < x.length; j++) {
      if (!(Math.abs(residual[j]) <= LOCAL_BALANCE * totals[j] + GLOBAL_BALANCE * greatest)) {
        return false;
      }
    }
    return true;
  }
}
