package org.telaio.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** An exact fraction, in lowest terms with a positive denominator. */
public final class Rational {
  public static final Rational ZERO = new Rational(0, 1, null);
  public static final Rational ONE = new Rational(1, 1, null);

  /** Up to this many bits are kept in longs, so that a sum of two cannot overflow. */
  private static final int SHORT_BITS = 62;

  private static final long EXACT_IN_DOUBLE = 1L << 53;

  private record Wide(BigInteger numerator, BigInteger denominator) {}

  private final long top;
  private final long bottom;

  /** Takes the place of the two longs exactly where they would not do. */
  private final @Nullable Wide wide;

  private Rational(long top, long bottom, @Nullable Wide wide) {
    this.top = top;
    this.bottom = bottom;
    this.wide = wide;
  }

  public static Rational of(long value) {
    return of(value, 1);
  }

  public static Rational of(BigInteger value) {
    return inLowestTerms(value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    if (denominator == 0 || bits(numerator) > SHORT_BITS || bits(denominator) > SHORT_BITS) {
      return reduced(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
    if (denominator == 1 || numerator == 0) {
      return new Rational(numerator, 1, null);
    }
    long common = gcd(Math.abs(numerator), Math.abs(denominator)) * Long.signum(denominator);
    return new Rational(numerator / common, denominator / common, null);
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    return isShort(numerator) && isShort(denominator)
        ? of(numerator.longValue(), denominator.longValue())
        : reduced(numerator, denominator);
  }

  public static Rational of(BigDecimal value) {
    return value.scale() <= 0
        ? of(value.toBigIntegerExact())
        : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  private static Rational reduced(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw UndefinedException.divisionByZero();
    }
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    BigInteger common = numerator.gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    return inLowestTerms(numerator.divide(common), denominator.divide(common));
  }

  private static Rational inLowestTerms(BigInteger numerator, BigInteger denominator) {
    return isShort(numerator) && isShort(denominator)
        ? new Rational(numerator.longValue(), denominator.longValue(), null)
        : new Rational(numerator.signum(), 0, new Wide(numerator, denominator));
  }

  private static boolean isShort(BigInteger value) {
    return value.bitLength() < Long.SIZE && bits(value.longValue()) <= SHORT_BITS;
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
  }

  private static boolean productFits(long a, long b) {
    return bits(a) + bits(b) <= SHORT_BITS;
  }

  private static long gcd(long first, long second) {
    long a = first >> Long.numberOfTrailingZeros(first);
    for (long b = second; b != 0; ) {
      b >>= Long.numberOfTrailingZeros(b);
      long difference = Math.abs(b - a);
      a = Math.min(a, b);
      b = difference;
    }
    return a << Long.numberOfTrailingZeros(first | second);
  }

  public BigInteger numerator() {
    Wide value = wide;
    return value == null ? BigInteger.valueOf(top) : value.numerator;
  }

  public BigInteger denominator() {
    Wide value = wide;
    return value == null ? BigInteger.valueOf(bottom) : value.denominator;
  }

  public Rational plus(Rational other) {
    if (wide == null && other.wide == null) {
      if (bottom == other.bottom) {
        return of(top + other.top, bottom);
      }
      long common = gcd(bottom, other.bottom);
      long mine = other.bottom / common;
      long theirs = bottom / common;
      if (productFits(top, mine) && productFits(other.top, theirs) && productFits(bottom, mine)) {
        return of(top * mine + other.top * theirs, bottom * mine);
      }
    }
    if (denominator().equals(other.denominator())) {
      return of(numerator().add(other.numerator()), denominator());
    }
    return of(
        numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
        denominator().multiply(other.denominator()));
  }

  public Rational times(Rational other) {
    return wide == null
            && other.wide == null
            && productFits(top, other.top)
            && productFits(bottom, other.bottom)
        ? of(top * other.top, bottom * other.bottom)
        : of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
  }

  public Rational over(Rational other) {
    return wide == null
            && other.wide == null
            && productFits(top, other.bottom)
            && productFits(bottom, other.top)
        ? of(top * other.bottom, bottom * other.top)
        : of(numerator().multiply(other.denominator()), denominator().multiply(other.numerator()));
  }

  public Rational negate() {
    Wide value = wide;
    return new Rational(
        -top, bottom, value == null ? null : new Wide(value.numerator.negate(), value.denominator));
  }

  public int signum() {
    return Long.signum(top);
  }

  public boolean isInteger() {
    return wide == null ? bottom == 1 : denominator().equals(BigInteger.ONE);
  }

  /** The length in bits of the longer of numerator and denominator. */
  public int bitLength() {
    return wide == null
        ? bits((top < 0 ? ~top : top) | bottom)
        : Math.max(numerator().bitLength(), denominator().bitLength());
  }

  public BigDecimal toDecimal(MathContext digits) {
    return new BigDecimal(numerator()).divide(new BigDecimal(denominator()), digits);
  }

  public double doubleValue() {
    if (wide == null && Math.abs(top) <= EXACT_IN_DOUBLE && bottom <= EXACT_IN_DOUBLE) {
      return (double) top / bottom;
    }
    // Enough bits to round once; the last one stands for any remainder.
    int shift = SHORT_BITS - 2 - numerator().bitLength() + denominator().bitLength();
    BigInteger[] quotient =
        numerator()
            .abs()
            .shiftLeft(Math.max(shift, 0))
            .divideAndRemainder(denominator().shiftLeft(Math.max(-shift, 0)));
    return signum() * Math.scalb((double) (quotient[0].longValue() | quotient[1].signum()), -shift);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && top == that.top
        && bottom == that.bottom
        && Objects.equals(wide, that.wide);
  }

  @Override
  public int hashCode() {
    return 31 * numerator().hashCode() + denominator().hashCode();
  }

  @Override
  public String toString() {
    return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
  }
}
