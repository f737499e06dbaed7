package org.telaio.mechanics.rod;

import org.telaio.algebra.linear.DoubleVectors;

/** How many times the constant loads and the variable loads act. */
public record LoadLevel(double constant, double variable) {
  public static final LoadLevel NONE = new LoadLevel(0, 0);
  public static final LoadLevel CONSTANT = new LoadLevel(1, 0);
  public static final LoadLevel VARIABLE = new LoadLevel(0, 1);

  /** Blends the constant and the variable part of something. */
  double of(double[] parts) {
    return constant * parts[0] + variable * parts[1];
  }

  double[] of(double[][] parts) {
    return DoubleVectors.plus(DoubleVectors.scaled(constant, parts[0]), variable, parts[1]);
  }

  public LoadLevel plus(double factor, LoadLevel other) {
    return new LoadLevel(constant + factor * other.constant, variable + factor * other.variable);
  }
}
