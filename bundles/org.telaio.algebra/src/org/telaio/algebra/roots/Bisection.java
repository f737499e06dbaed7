package org.telaio.algebra.roots;

import java.util.function.DoubleUnaryOperator;

/** Finds where a function changes sign, to the last bit. */
public final class Bisection {
  private static final int MOST_HALVINGS = 120;

  private Bisection() {}

  /** The function is negative at exactly one of the two ends. */
  public static double crossing(DoubleUnaryOperator function, double one, double other) {
    boolean oneIsNegative = function.applyAsDouble(one) < 0;
    double negative = oneIsNegative ? one : other;
    double positive = oneIsNegative ? other : one;
    for (int i = 0; i < MOST_HALVINGS; i++) {
      double middle = (negative + positive) / 2;
      if (middle == negative || middle == positive) {
        break;
      }
      double value = function.applyAsDouble(middle);
      if (value == 0) {
        return middle;
      }
      negative = value < 0 ? middle : negative;
      positive = value < 0 ? positive : middle;
    }
    return positive;
  }
}
