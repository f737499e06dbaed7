package org.telaio.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;

/**
 * A number that can decide whether it is zero: an exact fraction while it is one of moderate size,
 * and otherwise 80 digits, where a sum that cancels 50 of them is zero.
 */
public sealed interface Precise extends Scalar {
  Field FIELD = new Numbers();

  BigDecimal decimal();

  static Precise of(Rational value) {
    return value.bitLength() <= Fraction.MOST_BITS
        ? new Fraction(value)
        : of(value.toDecimal(Series.DIGITS));
  }

  static Precise of(BigDecimal value) {
    if (value.signum() == 0) {
      return new Fraction(Rational.ZERO);
    }
    if (Math.abs(Series.magnitude(value)) > Digits.GREATEST_MAGNITUDE) {
      throw new UndefinedException("a number is too large or too small to compute with");
    }
    return new Digits(value);
  }

  @Override
  default Field field() {
    return FIELD;
  }

  @Override
  default Scalar plus(Scalar other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (this instanceof Fraction a && other instanceof Fraction b) {
      return of(a.value.plus(b.value));
    }
    BigDecimal term = decimal();
    return of(Series.unlessCancelled(term.add(((Precise) other).decimal(), Series.DIGITS), term));
  }

  @Override
  default Scalar times(Scalar other) {
    if (this instanceof Fraction a && other instanceof Fraction b) {
      return of(a.value.times(b.value));
    }
    return of(decimal().multiply(((Precise) other).decimal(), Series.DIGITS));
  }

  @Override
  default Scalar over(Scalar other) {
    if (other.isZero()) {
      throw UndefinedException.divisionByZero();
    }
    if (this instanceof Fraction a && other instanceof Fraction b) {
      return of(a.value.over(b.value));
    }
    return of(decimal().divide(((Precise) other).decimal(), Series.DIGITS));
  }

  @Override
  default Scalar apply(Elementary function) {
    return switch (function) {
      case ABS -> signum() < 0 ? negate() : this;
      case SQRT -> squareRoot();
      case SIN -> of(Series.sin(decimal()));
      case COS -> isZero() ? FIELD.one() : of(Series.cos(decimal()));
      case ATAN -> of(Series.atan(decimal()));
      case EXP -> isZero() ? FIELD.one() : of(Series.exp(decimal()));
      case LN -> logarithm();
      default -> Identities.derived(function, this);
    };
  }

  private Scalar squareRoot() {
    if (signum() < 0) {
      throw new UndefinedException("the square root of a negative number");
    }
    if (this instanceof Fraction fraction) {
      Rational root =
          Rational.of(
              Series.floorRoot(fraction.value.numerator()),
              Series.floorRoot(fraction.value.denominator()));
      if (root.times(root).equals(fraction.value)) {
        return of(root);
      }
    }
    return of(Series.sqrt(decimal()));
  }

  private Scalar logarithm() {
    if (signum() <= 0) {
      throw new UndefinedException("the logarithm of a number that is not positive");
    }
    return compareTo(FIELD.one()) == 0 ? FIELD.zero() : of(Series.ln(decimal()));
  }

  @Override
  default boolean isZero() {
    return signum() == 0;
  }

  @Override
  default Expr toExpr() {
    return new Expr.Decimal(doubleValue());
  }

  /** An exact value. */
  record Fraction(Rational value) implements Precise {
    private static final int MOST_BITS = 400;

    @Override
    public BigDecimal decimal() {
      return value.isInteger() ? new BigDecimal(value.numerator()) : value.toDecimal(Series.DIGITS);
    }

    @Override
    public Scalar negate() {
      return new Fraction(value.negate());
    }

    @Override
    public int signum() {
      return value.signum();
    }

    @Override
    public double doubleValue() {
      return value.doubleValue();
    }

    @Override
    public Optional<Rational> asRational() {
      return Optional.of(value);
    }
  }

  /** A rounded value, never zero. */
  record Digits(BigDecimal decimal) implements Precise {
    private static final int GREATEST_MAGNITUDE = 100_000;

    @Override
    public Scalar negate() {
      return new Digits(decimal.negate());
    }

    @Override
    public int signum() {
      return decimal.signum();
    }

    @Override
    public double doubleValue() {
      return decimal.round(MathContext.DECIMAL128).doubleValue();
    }

    @Override
    public Optional<Rational> asRational() {
      return Optional.empty();
    }
  }

  /** The field of precise numbers. */
  final class Numbers implements Field {
    private Numbers() {}

    @Override
    public Scalar of(Rational value) {
      return Precise.of(value);
    }

    @Override
    public Scalar approximately(double value) {
      return Precise.of(Rational.of(new BigDecimal(value)));
    }

    @Override
    public Scalar pi() {
      return Precise.of(Series.pi());
    }
  }
}
