package org.telaio.algebra;

import java.util.Optional;
import org.telaio.algebra.expr.Expr;

/**
 * An immutable real number of some {@link Field}: a double, or a closed form. Operands must be of
 * the same field. Plug-ins use scalars and do not implement them.
 */
public interface Scalar {
  Field field();

  Scalar plus(Scalar other);

  Scalar times(Scalar other);

  /** Throws {@link UndefinedException} if the divisor is zero. */
  Scalar over(Scalar other);

  Scalar negate();

  /** Throws {@link UndefinedException} outside the function's domain. */
  Scalar apply(Elementary function);

  /** Whether a closed form is identically zero, or a double is lost in its own rounding error. */
  boolean isZero();

  /** The sign at the params' values. */
  int signum();

  /** The value at the params' values. */
  double doubleValue();

  /** The value as a fraction, if it is known to be one whatever the params are. */
  Optional<Rational> asRational();

  /** The number, or the formula as a person would write it. */
  Expr toExpr();

  /** The same value in its shortest form. Worth calling on what goes into long computations. */
  default Scalar simplified() {
    return this;
  }

  default Scalar minus(Scalar other) {
    return plus(other.negate());
  }

  default Scalar times(long factor) {
    return times(field().of(factor));
  }

  default Scalar over(long divisor) {
    return over(field().of(divisor));
  }

  default Scalar sqrt() {
    return apply(Elementary.SQRT);
  }

  /** The order at the params' values. */
  default int compareTo(Scalar other) {
    return minus(other).signum();
  }

  default Scalar pow(int exponent) {
    if (exponent < 0) {
      return field().one().over(this).pow(-exponent);
    }
    if (exponent <= 1) {
      return exponent == 0 ? field().one() : this;
    }
    Scalar half = pow(exponent / 2);
    return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
  }

  default Scalar pow(Scalar exponent) {
    Optional<Rational> fraction = exponent.asRational().filter(r -> r.bitLength() <= 16);
    if (fraction.isPresent() && fraction.get().denominator().intValue() <= 2) {
      return (fraction.get().isInteger() ? this : sqrt())
          .pow(fraction.get().numerator().intValue());
    }
    if (isZero() && exponent.signum() > 0) {
      return this;
    }
    if (signum() <= 0) {
      throw new UndefinedException("only a positive number can be raised to this power");
    }
    return apply(Elementary.LN).times(exponent).apply(Elementary.EXP);
  }
}
