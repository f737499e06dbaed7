package org.telaio.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;

/**
 * A double with a running bound on its rounding error, its noise. A sum that is no greater than its
 * noise is zero, so "is this zero?" needs no tolerance and does not depend on units.
 */
public record Real(double value, double noise) implements Scalar {
  public static final Field FIELD = new Doubles();

  /** The spacing of doubles, relative. */
  public static final double EPSILON = Math.ulp(1.0);

  private static final Real ZERO = new Real(0, 0);
  private static final Real ONE = new Real(1, 0);
  private static final MathContext TRUSTED_DIGITS = new MathContext(14);
  private static final int SHORT_DIGITS = 10;

  /** A computed value, whose operands brought the given noise. */
  public static Real of(double value, double inherited) {
    if (!Double.isFinite(value)) {
      throw new UndefinedException("a number is too large to compute with");
    }
    double size = Math.abs(value);
    return size <= inherited ? new Real(0, inherited) : new Real(value, inherited + EPSILON * size);
  }

  @Override
  public Field field() {
    return FIELD;
  }

  @Override
  public Scalar plus(Scalar other) {
    Real that = (Real) other;
    return that == ZERO ? this : this == ZERO ? that : of(value + that.value, noise + that.noise);
  }

  @Override
  public Scalar times(Scalar other) {
    Real that = (Real) other;
    if (this == ZERO || that == ZERO) {
      return ZERO;
    }
    return of(value * that.value, Math.abs(value) * that.noise + Math.abs(that.value) * noise);
  }

  @Override
  public Scalar over(Scalar other) {
    Real that = (Real) other;
    if (that.isZero()) {
      throw UndefinedException.divisionByZero();
    }
    double quotient = value / that.value;
    return of(quotient, (noise + Math.abs(quotient) * that.noise) / Math.abs(that.value));
  }

  @Override
  public Scalar negate() {
    return value == 0 ? this : new Real(-value, noise);
  }

  @Override
  public Scalar apply(Elementary function) {
    boolean atDomainEnd =
        (function == Elementary.ASIN || function == Elementary.ACOS)
            && Math.abs(Math.abs(value) - 1) <= noise;
    double x = atDomainEnd ? Math.signum(value) : value;
    double y = function.applyTo(x);
    if (!Double.isFinite(y)) {
      throw new UndefinedException(function.spelling() + " has no value here");
    }
    double spread = 0;
    for (double beside : new double[] {function.applyTo(x - noise), function.applyTo(x + noise)}) {
      spread = Double.isFinite(beside) ? Math.max(spread, Math.abs(beside - y)) : spread;
    }
    return of(y, spread);
  }

  @Override
  public boolean isZero() {
    return value == 0;
  }

  @Override
  public int signum() {
    return (int) Math.signum(value);
  }

  @Override
  public double doubleValue() {
    return value;
  }

  @Override
  public Optional<Rational> asRational() {
    double halves = Math.rint(2 * value);
    boolean whole = Math.abs(halves - 2 * value) <= 2 * noise && Math.abs(halves) < 1e9;
    return whole ? Optional.of(Rational.of((long) halves, 2)) : Optional.empty();
  }

  /** Gives 3.75 for 3.7499999999999996: the long tail is rounding, and would mislead. */
  @Override
  public Expr toExpr() {
    BigDecimal rounded = new BigDecimal(value).round(TRUSTED_DIGITS).stripTrailingZeros();
    return new Expr.Decimal(rounded.precision() <= SHORT_DIGITS ? rounded.doubleValue() : value);
  }

  private static final class Doubles implements Field {
    @Override
    public Scalar of(Rational value) {
      return approximately(value.doubleValue());
    }

    @Override
    public Scalar of(long value) {
      return value == 0 ? ZERO : new Real(value, 0);
    }

    @Override
    public Scalar zero() {
      return ZERO;
    }

    @Override
    public Scalar one() {
      return ONE;
    }

    @Override
    public Scalar approximately(double value) {
      return value == 0 ? ZERO : Real.of(value, 0);
    }

    @Override
    public Scalar pi() {
      return approximately(Math.PI);
    }

    @Override
    public Field deciding() {
      return Precise.FIELD;
    }

    @Override
    public Scalar from(Scalar decided) {
      return approximately(decided.doubleValue());
    }
  }
}
