package org.telaio.analysis.buckling;

/** How many times the constant loads and the variable loads act. */
record Level(double constant, double variable) {
  static final Level NONE = new Level(0, 0);
  static final Level CONSTANT = new Level(1, 0);
  static final Level VARIABLE = new Level(0, 1);

  /** Blends the constant and the variable part of something. */
  double of(double[] parts) {
    return constant * parts[0] + variable * parts[1];
  }

  double[] of(double[][] parts) {
    return Vectors.plus(Vectors.scaled(constant, parts[0]), variable, parts[1]);
  }

  Level plus(double factor, Level other) {
    return new Level(constant + factor * other.constant, variable + factor * other.variable);
  }
}
