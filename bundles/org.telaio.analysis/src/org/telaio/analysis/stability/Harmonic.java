package org.telaio.analysis.stability;

import java.util.Arrays;
import java.util.List;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;

/**
 * A function of the variables q of a {@link FiniteKinematics}. Every displacement of a linkage is
 * one, and so is the work of a load that keeps its direction.
 *
 * @param constant its value at rest
 * @param coefficients for each variable in turn, those of cos q − 1, sin q and q
 */
public record Harmonic(Scalar constant, Scalar[] coefficients) {
  static Harmonic zero(Field field, int variables) {
    return new Harmonic(field.zero(), Columns.of(3 * variables, i -> field.zero()));
  }

  /** This plus a multiple of another. */
  public Harmonic plus(Scalar factor, Harmonic other) {
    return new Harmonic(
        constant.plus(factor.times(other.constant)),
        Columns.plus(coefficients, factor, other.coefficients));
  }

  Harmonic plus(int variable, Scalar cosine, Scalar sine, Scalar plain) {
    Scalar[] changed = coefficients.clone();
    Scalar[] added = {cosine, sine, plain};
    for (int part = 0; part < 3; part++) {
      changed[3 * variable + part] = changed[3 * variable + part].plus(added[part]);
    }
    return new Harmonic(constant, changed);
  }

  /** Whether it vanishes in every position. */
  public boolean isZero() {
    return constant.isZero() && Arrays.stream(coefficients).allMatch(Scalar::isZero);
  }

  /** The value in a position. Entries beyond the variables are not read. */
  public Scalar at(Scalar[] position) {
    return new Trajectory(coefficients.length / 3, 0, List.<Scalar[]>of(position)).of(this).term(0);
  }

  /** The partial derivative by one variable. */
  public Harmonic derivative(int variable) {
    Scalar sine = coefficients[3 * variable + 1];
    Field field = sine.field();
    return new Harmonic(
            sine.plus(coefficients[3 * variable + 2]),
            zero(field, coefficients.length / 3).coefficients)
        .plus(variable, sine, coefficients[3 * variable].negate(), field.zero());
  }
}
